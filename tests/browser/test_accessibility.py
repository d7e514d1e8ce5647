"""axe-core on every kind of page, the layout of the pages without a calculator, and the keyboard."""

import pytest
from playwright.sync_api import expect

from hamcore import catalog
from tests.support.building import ROOT
from tests.support.docs import written_pages
from tests.support.layout import layout_faults
from tests.support.visitor import DESKTOP, PHONE
from website.generator.site import all_pages

AXE = (ROOT / "node_modules/axe-core/axe.min.js").read_text("utf-8")
LISTED = [page.path for page in all_pages("en", written_pages("en")) if page.listed and page.translated]
WRITTEN = [path for path in LISTED if not path.startswith(("formulas/", "tools/"))]
# Without its tasks in the link, a worksheet would be another on each run.
SHEET = (ROOT / "tests/website/worksheet/published-links.txt").read_text("utf-8").splitlines()[2]
WRITTEN[WRITTEN.index("worksheet/")] += f"?{SHEET}"
# One question with a calculator, and one that is looked up in the rules.
WRITTEN += ["exam/AD105/", "exam/VD709/"]
# Readings in place of an answer.
WRITTEN += ["find/?text=100+W+4+W+20+m"]
# The guide's chapters share one template, and so do the first steps and the two sheets.
ALIKE = [path for path in WRITTEN if path.startswith("guide/") and path not in ("guide/", "guide/meters/")]
ALIKE += [f"first-steps/{name}/" for name in ("ohm", "waves", "powers-of-ten", "rearranging")]
ONE_OF_EACH_KIND = [path for path in WRITTEN if path not in (*ALIKE, "sheets/bnetza/")]
FORMULA_STATES = [
    "learn/?class=N",
    "station/?v=1&licence=A&1.antenna=dipole&1.bands=40m;2m&1.P_tx=100&1.distance=2&2.bands=2m&antennas=2",
    "formulas/resonance/",
    "formulas/cable-loss/",
    "formulas/resistors-parallel/?R1=1&R2=x&R3=1.500&nonsense=1",
    "formulas/ohms-law/?U=12&R=50&I=1",
    "formulas/safety-distance/?P_tx=100&g_i=0&f=3,6M",
    "formulas/image-frequency/?f_rx=28M&f_if=9M",
]


def violations(page):
    if not page.evaluate("'axe' in window"):
        page.evaluate(AXE)
    found = page.evaluate("axe.run({resultTypes: ['violations']}).then(report => report.violations)")
    return [f"{page.url} {each['id']}: {each['nodes'][0]['html'][:150]}" for each in found]


@pytest.mark.parametrize(("scheme", "viewport"), [("light", PHONE), ("dark", DESKTOP)], ids=["light", "dark"])
def test_axe_finds_no_violation(new_visitor, scheme, viewport):
    visitor = new_visitor(color_scheme=scheme, viewport=viewport).open("no-such-page/")
    page = visitor.page
    found = violations(page)
    visitor.open("")
    for path in [*ONE_OF_EACH_KIND, *(f"tools/{tool.id}/" for tool in catalog.tools()), *FORMULA_STATES]:
        found += violations(visitor.follow(path).page)
    page.locator("[data-more]:visible").first.click()
    page.locator(".languages summary").click()
    found += violations(page)
    page.locator("[data-search-button]").click()
    page.keyboard.type("swr")
    page.wait_for_selector("dialog .search__results a")
    assert found + violations(page) == []


# German and French have the longest words.
@pytest.mark.parametrize("language", ["", "fr/"])
def test_the_other_pages_fit_a_small_phone(new_visitor, host, language):
    visitor = new_visitor(host.url + language, viewport={"width": 360, "height": 740}).open("")
    faults = []
    for path in WRITTEN:
        visitor.follow(path).page.evaluate(
            "for (const each of document.querySelectorAll('main details')) each.open = true"
        )
        faults += [f"{path}: {fault}" for fault in layout_faults(visitor.page)]
    assert faults == []


def test_menu_and_calculator_work_by_keyboard_alone(visitor):
    page = visitor.open("en/formulas/ohms-law/").page
    for key in ("Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    expect(page.locator(".menu__close")).to_be_focused()
    assert violations(page) == []
    page.keyboard.press("Escape")
    expect(page.locator(".menu")).to_be_hidden()
    for key in ("Shift+Tab", "Enter", "Tab", "Tab"):
        page.keyboard.press(key)
    expect(visitor.field("U")).to_be_focused()
    page.keyboard.type("12\n4k7")
    expect(page.locator("[data-spoken]")).to_have_text("Current: 2.553 mA.")
