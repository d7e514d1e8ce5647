import pytest
from playwright.sync_api import expect

from hamcore.words import LANGUAGES
from sitegen.pages.written import pages


def test_a_tap_on_an_example_gives_the_same_result_live(visitor):
    page = visitor.open("fr/guide/swr/").page
    page.locator("a[rel=next]").click()
    card = page.locator("#example-power-limit")
    expect(card.locator("[data-result=P_tx]")).to_have_text("3,846 W")
    card.get_by_role("link", name="Ouvrir dans le calculateur").click()
    page.wait_for_selector('[data-calculator="erp-eirp"][data-state="ready"]')
    expect(visitor.field("P_eirp")).to_have_value("10 W")
    expect(visitor.result("P_tx")).to_have_text("3,846 W")
    assert float(visitor.results()["P_tx"]) == pytest.approx(10 * 10**-0.415)


@pytest.mark.parametrize("lang", LANGUAGES)
def test_written_pages_fit_a_narrow_phone(new_visitor, lang):
    visitor = new_visitor(viewport={"width": 360, "height": 740}, java_script_enabled=False)
    too_wide = "all => all.filter(each => each.scrollWidth > each.clientWidth).map(each => each.id || each.tagName)"
    for written in pages(lang):
        visitor.page.goto(visitor.base_url + written.url)
        assert visitor.page.locator("html, .written, .worked").evaluate_all(too_wide) == [], written.url
