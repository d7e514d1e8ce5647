import pytest
from playwright.sync_api import expect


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
