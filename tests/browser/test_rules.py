"""The band check, the band plans and the call signs, through their controls."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.layout import layout_faults

NARROW = {"width": 360, "height": 740}


def summary(visitor):
    return visitor.page.locator(".summary__main")


def tap(visitor, role, name):
    visitor.page.get_by_role(role, name=name, exact=True).first.click()
    visitor.settle()


def open_folds(visitor):
    return visitor.page.locator("[data-fold][open]").evaluate_all("all => all.map(each => each.dataset.fold)")


def test_band_check(new_visitor):
    visitor = new_visitor(viewport=NARROW).open("en/tools/band-check/")
    page = visitor.page
    assert open_folds(visitor) == []

    # The common question: a frequency and a class.
    visitor.enter(f="433,5 mhz")
    visitor.field("f").press("Enter")
    expect(visitor.field("f")).not_to_be_focused()
    expect(summary(visitor)).to_have_text("Yes, up to 6.1 W ERP")
    expect(page.locator(".summary__detail")).to_contain_text("10 W EIRP")
    expect(visitor.result("iaru_usage")).to_have_text("FM calling")
    bar, marker = (page.locator(part).bounding_box() for part in (".strip__bar", ".strip__marker"))
    assert (marker["x"] - bar["x"]) / bar["width"] == pytest.approx(0.35, abs=0.01)
    for licence, limit in [("A", "750 W PEP"), ("E", "75 W PEP"), ("HB3", "50 W PEP"), ("N", "6.1 W ERP")]:
        page.locator(f".countries label:has([value={licence}])").click(position={"x": 8, "y": 22})
        expect(summary(visitor)).to_have_text(f"Yes, up to {limit}")

    # An ERP limit stays undecided until the antenna is known.
    page.get_by_text("Power and antenna").click()
    visitor.enter(P_tx="5")
    expect(summary(visitor)).to_have_text("Undecided")
    tap(visitor, "button", "λ/2 dipole")
    assert visitor.results()["allowed"] == "true"
    visitor.enter(g_i="10")
    assert visitor.results()["reasons"] == "too-much-power"
    expect(page.locator("[data-warning=too-much-power]")).to_contain_text("6.1 W ERP (10 W EIRP)")
    page.get_by_text("Power and antenna").click()
    expect(page.locator("[data-fold=power] summary")).to_contain_text("5 W · 10 dBi")

    # A link shows what it sets.
    visitor.follow("en/tools/band-check/?f=1900+kHz&licence=A&contest=true")
    assert open_folds(visitor) == ["operation"]
    assert visitor.results()["reasons"] == "contest-at-weekends"
    page.get_by_role("group", name="At the weekend").get_by_label("Yes").check()
    expect(summary(visitor)).to_have_text("Yes, up to 750 W PEP")
    expect(page).to_have_url(re.compile("weekend=true"))
    visitor.enter(f="50.2 MHz", polarisation="vertical", site="fixed")
    assert visitor.results()["reasons"] == "horizontal-only"

    # A forgotten unit is supplied, and bad input leaves no verdict standing.
    visitor.enter(f="145,999")
    expect(visitor.message("f")).to_contain_text("145.999 MHz")
    page.get_by_text("Bandwidth and emission").click()
    tap(visitor, "button", "12 kHz")
    assert visitor.results()["reasons"] == "over-edge"
    assert layout_faults(page) == []
    visitor.enter(bandwidth="wide")
    expect(visitor.message("bandwidth")).to_contain_text("wide")
    assert visitor.results() == {}

    # A row of the table, and a segment of a band plan, open in the check.
    page.get_by_role("link", name="5351.5–5366.5 kHz").first.click()
    expect(page.locator(".all-classes td")).to_have_text(["9.14 W ERP", "no", "no", "15 W EIRP", "no"])
    visitor.follow("en/rules/band-plans/")
    expect(page.get_by_role("img", name="The segments of")).to_have_count(14)
    assert layout_faults(page) == []
    page.get_by_role("link", name="432.491–432.493 *").click()
    expect(visitor.field("f")).to_have_value("432.4920 MHz")
    tap(visitor, "radio", "E")
    expect(page.locator("[data-warning=segment-corrected]")).to_contain_text("432.191")


def test_callsign(new_visitor):
    visitor = new_visitor(viewport=NARROW).open("fr/tools/callsign/")
    page, call = visitor.page, visitor.field("call")
    visitor.enter(call="dløabc")
    expect(summary(visitor)).to_have_text("Classe A")
    expect(page.locator(".anatomy b")).to_have_text(["DL", "0", "ABC"])

    # Whichever is tapped first, /T comes first; and one place replaces another.
    for addition, expected in [("/p", "DL0ABC/p"), ("/T", "DL0ABC/Tp"), ("/mm", "DL0ABC/Tmm"), ("/T", "DL0ABC/mm")]:
        tap(visitor, "button", addition)
        expect(call).to_have_value(expected)
    expect(page.locator("[aria-pressed=true][data-addition]")).to_have_text(["/mm"])
    assert visitor.results()["additions"] == "mm"

    tap(visitor, "button", "DL/HB9ABC")
    assert visitor.results()["time_limit"] == "3-months"
    assert layout_faults(page) == []
    visitor.enter(call="OE5XYZ")
    expect(summary(visitor)).to_have_text("Hors du plan allemand")
    visitor.enter(call="DL1SOS")
    assert visitor.results() == {"valid": "false", "reason": "forbidden-group"}
    visitor.enter(call="<img src=x>")
    expect(page.locator("[data-warning=characters]")).to_contain_text("<")
    expect(page.get_by_role("button", name="/p", exact=True)).to_be_disabled()
