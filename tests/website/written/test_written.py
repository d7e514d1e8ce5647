import re

import pytest

from hamcore.words import LANGUAGES
from website.written.page import pages


def write(folder, name, text="Text.", languages=LANGUAGES, **more):
    front_matter = {"title": name, "description": "About it.", "search": "one, two", **more}
    lines = "".join(f"{key}: {value}\n" for key, value in front_matter.items())
    for lang in languages:
        file = folder / lang / f"{name}.md"
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(f"---\n{lines}---\n\n{text}", "utf-8")


def test_a_file_becomes_a_page(tmp_path):
    write(tmp_path, "notes/first", "## Gain\n\nIt is {{amplifier.g}} from 4 W.\n\n::: example amplifier\nHow *much*?")
    (page,) = pages("de", tmp_path)
    assert (page.path, page.description, page.keywords, page.text) == ("notes/first/", "About it.", "one, two", "Gain")
    assert "It is 11,76\u00a0dB from 4\u00a0W." in page.body
    assert "How <em>much</em>?" in page.body
    assert "pager" not in page.body


def test_the_pages_of_a_group_link_to_their_neighbours_in_order(tmp_path):
    for order, name in enumerate(["course/index", "course/b", "course/a"]):
        write(tmp_path, name, group="guide", order=order)
    links = {page.path: re.findall(r'rel="(\w+)" href="~/([^"]+)"', page.body) for page in pages("en", tmp_path)}
    assert links == {
        "course/": [("next", "course/b/")],
        "course/b/": [("prev", "course/"), ("next", "course/a/")],
        "course/a/": [("prev", "course/b/")],
    }


@pytest.mark.parametrize("lacking", LANGUAGES)
def test_a_missing_translation_fails(tmp_path, lacking):
    write(tmp_path, "notes/first", languages=[lang for lang in LANGUAGES if lang != lacking])
    with pytest.raises(ValueError, match=f"first.md is missing in {lacking}"):
        list(pages("en", tmp_path))


@pytest.mark.parametrize("french", [{"text": "## More"}, {"text": "::: example feeder"}, {"order": 2}])
def test_a_translation_with_another_outline_fails(tmp_path, french):
    write(tmp_path, "first")
    write(tmp_path, "first", languages=["fr"], **french)
    with pytest.raises(ValueError, match=r"first\.md has a different"):
        list(pages("en", tmp_path))


@pytest.mark.parametrize(
    ("fault", "message"), [({"text": "::: picture"}, "unknown block 'picture'"), ({"titel": "x"}, "needs front matter")]
)
def test_a_slip_in_a_file_is_named(tmp_path, fault, message):
    write(tmp_path, "first", **fault)
    with pytest.raises(ValueError, match=message):
        list(pages("en", tmp_path))
