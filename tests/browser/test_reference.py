import re

import pytest
from playwright.sync_api import expect

from website.tables import TABLES
from website.words import entry


@pytest.mark.parametrize(("language", "lang"), [("", "de"), ("fr/", "fr"), ("en/", "en")])
def test_search_finds_the_tables_by_each_ones_words(visitor, language, lang):
    page = visitor.open(language).page
    field, links = page.locator("main [type=search]"), page.locator("main .search__results a")
    for name in TABLES:
        field.fill("")
        expect(links).to_have_count(0)
        field.fill(entry(lang, f"site.tables.{name}.search").split(",")[0])
        expect(page.locator('main .search__results a[href$="/tables/"]')).to_have_count(1)


def test_a_symbol_leads_to_the_pages_of_one_meaning(visitor):
    page = visitor.open("en/symbols/").page
    page.locator('main a[href$="#b"]').click()
    meaning = page.locator("dd", has=page.locator("summary > span", has_text=re.compile("^DC current gain")))
    expect(meaning).to_be_in_viewport()
    meaning.locator("summary").click()
    meaning.locator("a").last.click()
    expect(page.locator("[data-calculator]")).to_have_attribute("data-calculator", "transistor-bias")


@pytest.mark.parametrize("path", ["sheets/bnetza/", "fr/sheets/bakom/"])
def test_a_sheet_prints_on_a_few_a4_pages_with_nothing_cut_off(new_visitor, path):
    # A4 less the margins, in CSS pixels.
    page = new_visitor(viewport={"width": 703, "height": 1032}, color_scheme="dark").open(path).page
    page.emulate_media(media="print")
    too_wide = "all => all.filter(each => each.scrollWidth > each.clientWidth + 1).map(each => each.textContent)"
    assert page.locator(".sheet-entry").evaluate_all(too_wide) == []
    expect(page.locator("header:visible, nav:visible, summary:visible")).to_have_count(0)
    assert max(map(int, re.findall(r"\d+", page.locator("h1").evaluate("h1 => getComputedStyle(h1).color")))) < 80
    sizes = re.findall(rb"/MediaBox \[0 0 (\d+)[.\d]* (\d+)", page.pdf(prefer_css_page_size=True))
    assert 3 <= len(sizes) <= 6
    assert {(round(int(width), -1), round(int(height), -1)) for width, height in sizes} <= {(590, 840), (600, 840)}


def test_a_formula_opened_from_the_bakom_sheet_uses_its_values(new_visitor, host):
    visitor = new_visitor(host.url + "fr/", has_touch=True).open("sheets/bakom/")
    visitor.page.locator(".sheet a[href*=wire-resistance]").first.tap()
    expect(visitor.field("sheet")).to_have_value("bakom")
    visitor.enter(l="100 m", A="1 mm²", material="iron")
    # The BAKOM prints 0,17 Ω·mm²/m for iron, and the BNetzA 0,1.
    assert float(visitor.results()["R"]) == pytest.approx(17)
    for language in ("", "fr/", "en/"):
        html = visitor.context.request.get(f"{host.url}{language}sheets/bakom/").text()
        content = html[html.index('class="sheet"') :]
        assert set(re.findall(r'wire-resistance/([^"]*)"', content)) == {"?sheet=bakom"}
