"""What a chosen class changes, and what it must leave alone."""

import json
import re

from playwright.sync_api import expect

from tests.support.layout import layout_faults
from tests.support.practising import SAMPLE, plant, stored
from tests.support.visitor import DESKTOP

WATCH_SHIFTS = """
window.shifted = 0;
new PerformanceObserver((list) => list.getEntries().forEach((each) => (shifted += each.value)))
    .observe({type: "layout-shift", buffered: true});"""


def choose(visitor, name):
    visitor.page.locator(f"[data-class-chooser] [value={name}]").click()
    visitor.settle()


def basics_in_the_menu(page):
    """As the keyboard meets them, which must be as they stand on the screen."""
    links = page.locator(".menu details[open] > ul a").evaluate_all("all => all.map(a => [a.href, a.offsetTop])")
    assert links == sorted(links, key=lambda link: link[1])
    return [href.split("/")[-2] for href, _ in links]


def test_a_class_fills_in_pages_without_a_query_and_moves_nothing(new_visitor):
    visitor = new_visitor(viewport=DESKTOP)
    page = visitor.page
    page.add_init_script(WATCH_SHIFTS)
    visitor.open("formulas/power/")
    assert basics_in_the_menu(page)[:4] == ["ohms-law", "voltages-sum", "currents-sum", "power"]
    expect(page.locator("[data-needed-by] b")).to_have_text(["N", "E", "A", "HB3", "HB9"])

    choose(visitor.follow("learn/"), "HB9")
    assert json.loads(stored(visitor, "class")) == {"version": 1, "class": "HB9"}
    expect(page.get_by_text("nur die Formelsammlung des BAKOM")).to_be_visible()
    assert basics_in_the_menu(visitor.follow("formulas/power/").page)[:3] == ["ohms-law", "power", "energy"]
    expect(visitor.follow("formulas/wire-resistance/").field("sheet")).to_have_value("bakom")
    page.wait_for_url("**sheet=bakom*")
    expect(visitor.follow("formulas/wire-resistance/?l=10+m").field("sheet")).to_have_value("bnetza")
    visitor.follow("tools/band-check/")
    expect(page.locator("[name=licence]:checked")).to_have_value("HB9")
    page.wait_for_url("**licence=HB9*")
    visitor.follow("tools/band-check/?f=7,1+MHz")
    expect(page.locator("[name=licence]:checked")).to_have_count(0)

    expect(visitor.follow("practice/").field("class")).to_have_value("HB9")
    page.wait_for_url("**class=HB9*")
    expect(visitor.follow("practice/?topic=lines").field("class")).to_have_value("")

    # A link's class is shown, but not stored.
    visitor.follow("learn/?class=e")
    expect(page.locator(".readiness")).to_contain_text("0 von 298")
    assert json.loads(stored(visitor, "class"))["class"] == "HB9"
    choose(visitor, "N")
    page.set_viewport_size({"width": 390, "height": 844})
    visitor.open("learn/")
    expect(page).to_have_url(re.compile(r"learn/\?class=N$"))
    assert page.evaluate("shifted") == 0
    assert layout_faults(page) == []

    plant(visitor, "practice", SAMPLE.read_text("utf-8"))
    choose(visitor, "A")
    expect(page.locator("[data-region=notice]")).to_contain_text("Vorsprung")
    assert stored(visitor, "practice") == SAMPLE.read_text("utf-8")
    choose(visitor, "A")
    expect(page.locator(".readiness")).to_be_hidden()
    assert json.loads(stored(visitor, "class"))["class"] is None

    later = '{"version":2,"class":"E"}'
    plant(visitor, "class", later)
    choose(visitor, "N")
    expect(page.locator(".readiness")).to_contain_text("0 von 140")
    assert stored(visitor, "class") == later
