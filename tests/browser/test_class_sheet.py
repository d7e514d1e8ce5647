"""The formulas of a class, on screen and on paper."""

import re

from playwright.sync_api import expect

from hamcore.study.classes import CLASSES


def test_a_class_prints_its_formulas_on_one_or_two_sheets(new_visitor):
    # A4 less the margins, in CSS pixels. French has the longest labels.
    page = new_visitor(viewport={"width": 718, "height": 1047}).open("fr/sheets/class/?class=HB3").page
    expect(page.locator("h1")).to_have_text("Formules de la classe HB3", use_inner_text=True)
    for name, most_sheets in (("N", 1), ("E", 1), ("A", 2), ("HB9", 2)):
        page.emulate_media(media="screen")
        page.locator(f"[data-class-chooser] [value={name}]").click()
        page.wait_for_url(f"**/?class={name}")
        page.emulate_media(media="print")
        shown = page.locator(".sheet-entry:visible")
        links = shown.locator("h3 a").evaluate_all("all => all.map(link => link.pathname.split('/').at(-2))")
        assert links == CLASSES[name].formulas
        too_wide = "all => all.filter(each => each.scrollWidth > each.clientWidth + 1).map(each => each.textContent)"
        assert shown.evaluate_all(too_wide) == []
        assert len(re.findall(rb"/MediaBox", page.pdf(prefer_css_page_size=True))) <= most_sheets, name
