import re
import shutil
from collections import Counter
from math import pi, sqrt

import pytest

from hamcore import catalog
from hamcore.words import LANGUAGES
from tests.support.docs import CLUB, read_docs
from website.assets.theme_styles import used_rules
from website.written.calculator import live_calculator
from website.written.document import WritingError


def write(folder, name, text="Text.", languages=LANGUAGES, **front_matter):
    lines = "".join(f"{key}: {value}\n" for key, value in front_matter.items())
    for lang in languages:
        file = folder / lang / f"{name}.md"
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(f"---\n{lines}---\n\n{text}\n" if lines else f"{text}\n", "utf-8")


def body_of(folder, text, without=None):
    write(folder, "club", text, ["de"])
    return read_docs(folder, without).pages[0].body


def results(html, key):
    return [float(value) for value in re.findall(rf'data-result="{key}" data-value="([^"]+)"', html)]


@pytest.fixture(scope="module")
def club(tmp_path_factory):
    docs = tmp_path_factory.mktemp("docs")
    shutil.copytree(CLUB, docs / "de")
    write(docs, "guide/swr", languages=["de"])
    return read_docs(docs)


def test_a_page_without_front_matter_describes_itself(club):
    page = club.pages[0]
    assert (page.url, page.title, page.group, page.translated) == ("club/", "Unser Klub", "pages", False)
    assert (
        page.description
        == "Wir treffen uns freitags im Wasserturm. Zum Üben gibt es den Leitfaden und die Bandprüfung."
    )
    assert {"Gewitter", "Winter", "Drinnen", "Luftspule", "August"} <= set(page.text.split())
    assert page.body.count("<h1") == 1
    assert club.pictures == {"mast.svg": {"de"}}


def test_links_code_and_the_extensions_own_words(club):
    body = club.pages[0].body
    for part in ('href="../guide/swr/"', 'href="~/tools/band-check/"', ">Warnung<", "Zurück zum Text", "\n    <span"):
        assert part in body
    assert "{{amplifier.g}}" in body


def test_tabs_of_both_kinds_and_calculators_have_ids_of_their_own(club):
    body = club.pages[0].body
    ids = Counter(re.findall(r' id="([^"]+)"', body))
    assert max(ids.values()) == 1
    assert set(" ".join(re.findall(r' (?:for|aria-\w+by)="([^"]+)"', body)).split()) <= set(ids)
    assert Counter(re.findall(r'name="(__tabbed\w+)"', body)) == {"__tabbed_1": 2, "__tabbed_2": 2}


def test_the_calculators_are_worked_out(club):
    body = club.pages[0].body
    expected = [1 / (2 * pi * sqrt(product)) for product in (2.2e-6 * 56e-12, 1e-15)]
    assert results(body, "f0") == pytest.approx(expected)
    assert 'value="2,2 µH"' in body
    assert 'name="R4" value="40 Ω"' in body
    assert results(body, catalog.get("resistors-series").total)[0] == 100


def test_every_calculator_can_be_embedded_with_its_example_given():
    for calculator in catalog.calculators():
        markup = live_calculator(calculator.id, dict(calculator.example), "en", 1, "")
        assert f'data-calculator="{calculator.id}"' in markup
        assert "<h1" not in markup


def test_yaml_does_not_read_the_values(tmp_path):
    body = body_of(tmp_path, "/// calculator | number-bases\n    given:\n      binary: 0101\n///")
    assert results(body, "decimal") == [5]


@pytest.mark.parametrize(
    ("extension", "text", "markup"),
    [
        ("admonition", "!!! note\n    A", 'class="admonition note"'),
        ("pymdownx.details", "??? note\n    A", "<details"),
        ("pymdownx.tabbed", '=== "A"\n    B', "tabbed-set"),
        ("pymdownx.arithmatex", "$x$", "<math>"),
        ("footnotes", "A[^1]\n\n[^1]: B", "footnote-ref"),
    ],
)
def test_the_extensions_are_those_of_mkdocs_yml(tmp_path, extension, text, markup):
    assert markup in body_of(tmp_path, text)
    assert markup not in body_of(tmp_path, text, without=extension)


@pytest.mark.parametrize(
    ("latex", "mathml"),
    [
        (r"\frac{a}{2}", "<mfrac><mrow><mi>a</mi></mrow><mrow><mn>2</mn></mrow></mfrac>"),
        (r"2{,}5", "<mn>,</mn>"),
        ("|x|", 'lspace="0" rspace="0">|</mo>'),
        (r"\mathrm{V}", "<mtext>V</mtext>"),
        (r"\Omega", '<mi mathvariant="normal">Ω</mi>'),
        (r"a = -b", '<mo form="prefix">−</mo>'),
        (r"\text{<b>}", "<mtext>&lt;b&gt;</mtext>"),
    ],
)
def test_latex(tmp_path, latex, mathml):
    assert mathml in body_of(tmp_path, f"So ${latex}$.")


def test_the_theme_and_the_font_keep_what_the_pages_use(club):
    theme = ':root{--md-a-icon:url("a");--md-b-icon:url("b")}.tip{mask:var(--md-a-icon)}.bug{mask:var(--md-b-icon)}'
    assert used_rules(theme, club.classes) == ':root{--md-a-icon:url("a");}.tip{mask:var(--md-a-icon)}'
    assert "∑" in club.signs


def test_front_matter_and_a_worked_example(tmp_path):
    text = "## Gain\n\nIt is {{amplifier.g}} from 4 W.\n\n/// worked-example | amplifier\nHow *much*?\n///"
    write(tmp_path, "notes/first", text, title="First", description="About it.", search="one, two")
    (page,) = read_docs(tmp_path).of("de")
    assert (page.path, page.description, page.keywords, page.text) == ("notes/first/", "About it.", "one, two", "Gain")
    assert "It is 11,76\u00a0dB from 4\u00a0W." in page.body
    assert "How <em>much</em>?" in page.body
    assert "pager" not in page.body
    assert page.translated


def test_the_pages_of_a_group_link_to_their_neighbours_in_order(tmp_path):
    for order, name in enumerate(["course/index", "course/b", "course/a"]):
        write(tmp_path, name, group="guide", order=order)
    pages = read_docs(tmp_path).of("en")
    assert {page.path: re.findall(r'rel="(\w+)" href="~/([^"]+)"', page.body) for page in pages} == {
        "course/": [("next", "course/b/")],
        "course/b/": [("prev", "course/"), ("next", "course/a/")],
        "course/a/": [("prev", "course/b/")],
    }


@pytest.mark.parametrize("lacking", LANGUAGES)
def test_a_missing_translation_fails(tmp_path, lacking):
    write(tmp_path, "notes/first", languages=[lang for lang in LANGUAGES if lang != lacking])
    with pytest.raises(WritingError, match=f"first.md: its translation is missing in {lacking}"):
        read_docs(tmp_path)


def test_a_page_with_front_matter_must_declare_that_it_is_alone(tmp_path):
    write(tmp_path, "club", languages=["fr"], title="Club")
    with pytest.raises(WritingError, match=r"missing in de, en.*'translated: false'"):
        read_docs(tmp_path)
    write(tmp_path, "club", languages=["fr"], title="Club", translated="false")
    assert [(page.url, page.translated) for page in read_docs(tmp_path).pages] == [("fr/club/", False)]
    write(tmp_path, "club", languages=["en"])
    with pytest.raises(WritingError, match="but exists in en, fr"):
        read_docs(tmp_path)


@pytest.mark.parametrize("french", [{"text": "## More"}, {"text": "/// shortcuts\n///"}, {"order": 2}])
def test_a_translation_with_another_outline_fails(tmp_path, french):
    write(tmp_path, "first", title="First")
    write(tmp_path, "first", languages=["fr"], title="First", **french)
    with pytest.raises(WritingError, match=r"fr/first\.md: it has a different"):
        read_docs(tmp_path)


def resonance(options):
    return f"/// calculator | resonance\n    {options}\n///"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("/// picture\n///", "'/// picture' is not understood"),
        ("/// calculator | resonanse\n///", "did you mean 'resonance'"),
        ("/// calculator | resonance\n\nText.", "must end with"),
        ("/// calculator | resonance\ngiven: {L: 1 µH}\n///", "indented by four"),
        (resonance("gives: {L: 1 µH}"), "is not understood"),
        (resonance("given: {L: 1 µH"), "is not understood"),
        (resonance("given: 1 µH"), "a text for each key"),
        (resonance("given: {L: 2,2 µH, C: 56 pF}"), "comma needs quotes"),
        (resonance("given: {L: 1 µH, D: 56 pF}"), "no key 'D'"),
        (resonance("given: {L: viel, C: 56 pF}"), "resonance': L: "),
        (resonance("given: {L: 1 µH}"), "too few"),
        (resonance("given: {L: 1.500 µH, C: 56 pF}"), "1.?500"),
        (resonance("given: {L: 1 µH, C: 1 pF, f0: 7 MHz}"), "does not agree"),
        ("/// worked-example | none\n///", "no such example"),
        ("/// table | none\n///", "no table 'none'"),
        ("/// shortcuts\nText.\n///", "takes no text"),
        ("{{none.g}}", "no example"),
        ("{{amplifier.x}}", "no value"),
        (r"$\foo$", "foo is unknown"),
        (r"$\frac{1}$", "argument is missing"),
        ("$x^{2$", "braces"),
        ("![A](https://example.org/a.png)", "other hosts"),
        ("---\ntitel: A\n---\n", "did you mean 'title'"),
        ("---\ntitle: A: B\n---\n", "not valid YAML"),
        ("---\ngroup: club\n---\n", "no group 'club'"),
        ("---\norder: first\n---\n", "whole number"),
    ],
)
def test_a_slip_is_named_with_its_file(tmp_path, text, message):
    with pytest.raises(WritingError, match=rf"^docs/de/club\.md: .*{message}"):
        body_of(tmp_path, text)
