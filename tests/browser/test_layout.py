"""The home page's cards, long titles, a loading page, and a formula on paper."""

import re
from collections import defaultdict

import pytest
from playwright.sync_api import expect

from tests.support.building import ROOT
from tests.support.layout import use_wide_font
from tests.support.visitor import DESKTOP


def test_the_cards_of_a_row_are_equally_high(new_visitor):
    page = new_visitor(viewport=DESKTOP).open("fr/").page
    use_wide_font(page)
    rows = defaultdict(set)
    for card in page.locator(".group-card > summary").all():
        box = card.bounding_box()
        rows[round(box["y"])].add(round(box["height"]))
    assert len(rows) < page.locator(".group-card").count()
    assert [heights for heights in rows.values() if len(heights) > 1] == []

    first, second = page.locator(".group-card").all()[:2]
    height = second.bounding_box()["height"]
    first.locator("summary").click()
    expect(first.locator("a").first).to_be_visible()
    assert second.bounding_box()["height"] <= height


def test_a_formula_prints_on_one_sheet_and_without_buttons(visitor):
    page = visitor.open("fr/").page
    # The usual page, and those with the most fields, tables and text.
    for formula in ("resonance", "swr", "safety-distance", "erp-eirp", "cable-loss", "resistors-parallel"):
        page.emulate_media(media="screen")
        visitor.follow(f"fr/formulas/{formula}/")
        page.emulate_media(media="print")
        expect(page.locator(":is(button, .button, .chip, .link-list):visible")).to_have_count(0)
        expect(page.locator(".field [data-result]").first).to_be_visible()
        assert len(re.findall(rb"/MediaBox", page.pdf(format="A4"))) == 1, formula


@pytest.mark.parametrize("query", ["", "?L=2,2+µH&C=56+pF"])
def test_nothing_moves_while_a_formula_loads_however_late_a_font_comes(visitor, query):
    page, held = visitor.page, []
    visitor.context.route("**/*.woff2", lambda route: held.append(route))
    page.add_init_script(path=ROOT / "website/benchmark/probes.js")
    page.goto(f"{visitor.base_url}formulas/resonance/{query}", wait_until="domcontentloaded")
    page.evaluate("probe.firstAnswer")
    for route in held:
        route.continue_()
    page.evaluate("document.fonts.ready.then(() => new Promise(requestAnimationFrame))")
    page.screenshot()
    assert page.evaluate("probe.shift") == 0


def test_a_long_title_breaks_between_syllables(new_visitor):
    page = new_visitor(viewport={"width": 360, "height": 740}).open("formulas/transistor-ac/").page
    use_wide_font(page)
    # As in a browser without a dictionary.
    page.add_style_tag(content="h1 { hyphens: manual !important }")
    letters = page.locator("h1").evaluate(
        """title => {
            const text = document.createTreeWalker(title, NodeFilter.SHOW_TEXT).nextNode();
            return [...text.data].map((letter, at) => {
                const range = new Range();
                range.setStart(text, at);
                range.setEnd(text, at + 1);
                return [letter, range.getBoundingClientRect().bottom];
            });
        }"""
    )
    last_line = "".join(letter for letter, bottom in letters if bottom == letters[-1][1] and letter.isalpha())
    assert last_line in ("kung", "stärkung", "verstärkung")
