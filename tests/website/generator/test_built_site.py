"""What every built page must have."""

import re
from collections import Counter

import pytest
from PIL import Image

from hamcore import catalog
from hamcore.words import LANGUAGES
from tests.support.docs import written_pages
from website.generator.links import resolve_links
from website.generator.translations import check_translations

ROOTS = {"de": "", "fr": "fr/", "en": "en/"}


@pytest.fixture(scope="module")
def pages(site_folder):
    """The pages that search engines may list, by address."""
    found = {
        path.relative_to(site_folder).as_posix().removesuffix("index.html"): path.read_text("utf-8")
        for path in site_folder.rglob("index.html")
    }
    return {address: html for address, html in found.items() if 'content="noindex"' not in html}


def language_of(address):
    return address[:2] if address[:3] in ("fr/", "en/") else "de"


def test_each_page_has_its_own_title_and_description(pages):
    for pattern in (r"<title>(.+?)</title>", r'<meta name="description" content="(.+?)"'):
        texts = Counter((language_of(address), re.search(pattern, html)[1]) for address, html in pages.items())
        assert [text for text, count in texts.items() if count > 1] == []


def test_each_page_names_its_address_and_its_translations(pages):
    for address, html in pages.items():
        path = address.removeprefix(ROOTS[language_of(address)])
        assert f'<html lang="{language_of(address)}"' in html
        assert f'<link rel="canonical" href="https://example.org/{address}"' in html
        alone = address in {page.url for page in written_pages(language_of(address)) if not page.translated}
        for lang, root in ROOTS.items():
            assert (root + path in pages) == (not alone or root + path == address)
            assert (f'hreflang="{lang}" href="https://example.org/{root}{path}"' in html) != alone


def test_each_page_has_a_link_preview_in_its_language(pages, site_folder):
    pictures = {}
    for address, html in pages.items():
        tags = dict(re.findall(r'<meta property="og:([\w:]+)" content="([^"]+)"', html))
        assert f"<title>{tags['title']} – hamcore</title>" in html
        assert f'<meta name="description" content="{tags["description"]}"' in html
        assert (tags["url"], tags["locale"][:3]) == (f"https://example.org/{address}", f"{language_of(address)}_")
        pictures[tags["image"].removeprefix("https://example.org/")] = tags["image:width"], tags["image:height"]
    assert len(pictures) == len(LANGUAGES)
    for path, size in pictures.items():
        picture = Image.open(site_folder / path)
        assert tuple(map(str, picture.size)) == size
        # The last line of text is there, and within the middle square.
        lettering = picture.getchannel("R").crop((0, 480, 1200, 540)).point(lambda red: red > 128).getbbox()
        assert 285 < lettering[0] < lettering[2] < 915
        assert (site_folder / path).stat().st_size < 60_000
        assert path not in (site_folder / "sw.js").read_text("utf-8")


def test_the_sitemap_lists_exactly_these_pages(pages, site_folder):
    listed = re.findall("<loc>https://example.org/(.*?)</loc>", (site_folder / "sitemap.xml").read_text("utf-8"))
    assert sorted(listed) == sorted(pages)


def test_no_page_has_leftovers_of_its_making(pages):
    for address, html in pages.items():
        text = re.sub(r"<script.*?</script>|<code.*?</code>|<style.*?</style>", "", html, flags=re.DOTALL)
        assert not re.search(r'="~|\$\w|\{\w+}', text), address
        ids = Counter(re.findall(r' id="([^"]+)"', text))
        assert [name for name, count in ids.items() if count > 1] == [], address


def test_a_formula_page_has_its_parts_in_order(pages):
    html = pages["en/formulas/wire-resistance/"]
    parts = ["<h1>", 'class="lead"', 'class="equations"', '<form class="calculator"', 'class="steps"', 'class="legend"']
    parts += ["<h2>Tables", 'class="explanation"', 'class="sources"', "<h2>Related"]
    positions = [html.index(part) for part in parts]
    assert positions == sorted(positions)


def test_no_prose_is_shared_between_pages():
    for lang in LANGUAGES:
        parts = ("purpose", "use", "limits", "mistake", "example")
        texts = Counter(each.words(lang)[part] for each in catalog.calculators() for part in parts)
        assert [text for text, count in texts.items() if count > 1] == []


def test_a_link_to_nowhere_fails_the_build():
    assert resolve_links('<a href="~/a/?x=1">', "fr", "../", {"fr/a/"}) == '<a href="../fr/a/?x=1">'
    with pytest.raises(ValueError, match="fr/b/"):
        resolve_links('<a href="~/b/">', "fr", "../", {"fr/a/"})


@pytest.mark.parametrize(
    ("french", "fault"),
    [("", "missing in fr"), ('hello = " "', "missing in fr"), ('hello = "{nom}"', "different slots")],
)
def test_a_missing_translation_fails_the_build(tmp_path, french, fault):
    for lang in LANGUAGES:
        (tmp_path / lang).mkdir()
        (tmp_path / lang / "greeting.toml").write_text(french if lang == "fr" else 'hello = "{name}"')
    with pytest.raises(ValueError, match=fault):
        check_translations(tmp_path)
    (tmp_path / "fr/greeting.toml").unlink()
    with pytest.raises(ValueError, match=r"write \w+/fr/greeting\.toml$"):
        check_translations(tmp_path)
