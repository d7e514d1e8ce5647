"""The home page's cards, and a formula on paper."""

import re
from collections import defaultdict

from playwright.sync_api import expect

from support.layout import use_wide_font
from support.visitor import DESKTOP


def test_the_cards_of_a_row_are_equally_high(new_visitor):
    page = new_visitor(viewport=DESKTOP).open("fr/").page
    use_wide_font(page)
    rows = defaultdict(set)
    for card in page.locator(".topic > summary").all():
        box = card.bounding_box()
        rows[round(box["y"])].add(round(box["height"]))
    assert len(rows) < page.locator(".topic").count()
    assert [heights for heights in rows.values() if len(heights) > 1] == []

    first, second = page.locator(".topic").all()[:2]
    height = second.bounding_box()["height"]
    first.locator("summary").click()
    expect(first.locator("a").first).to_be_visible()
    assert second.bounding_box()["height"] <= height


def test_a_formula_prints_on_two_sheets_at_most_and_without_buttons(visitor):
    page = visitor.open("fr/").page
    # The usual page, and those with the most fields, tables and text.
    for formula in ("resonance", "swr", "safety-distance", "cable-loss", "resistors-parallel"):
        page.emulate_media(media="screen")
        visitor.follow(f"fr/formulas/{formula}/")
        page.emulate_media(media="print")
        expect(page.locator(":is(button, .button, .chip, .link-list):visible")).to_have_count(0)
        expect(page.locator(".field [data-result]").first).to_be_visible()
        assert len(re.findall(rb"/MediaBox", page.pdf(format="A4"))) <= 2, formula
