"""A beginner's way to the readiness figure, on a phone, with the server stopped before any of it was opened."""

import json
import re
from urllib.parse import parse_qsl, urlsplit

from playwright.sync_api import expect

from hamcore.study.classes import CLASSES
from hamcore.study.practice.choosing import linked_exercise
from hamcore.study.practice.drawing import draw
from hamcore.study.practice.link import read_link
from tests.support.layout import layout_faults
from tests.support.practising import answering, press, stored
from tests.support.storing import cut_off, store

# Only the calendar moves; timers keep their pace.
DAYS_LATER = """days => {
    window.RealDate ??= Date;
    const noon = new RealDate().setHours(12 + 24 * days);
    window.Date = class extends RealDate { constructor(...given) { super(...(given.length ? given : [noon])); } };
}"""


def tap(visitor, selector, arrives_at):
    visitor.page.locator(selector).locator("visible=true").tap()
    visitor.page.wait_for_selector(arrives_at)
    visitor.settle()


def answer_rightly(visitor, after=None):
    """The address holds the task, a moment after it is shown. Returns the address and the task."""
    page = visitor.page
    page.wait_for_url(lambda url: url != after and re.search(r"\b(seed|find)=", url))
    exercise = linked_exercise(read_link(parse_qsl(urlsplit(page.url).query), "de").task, "de")
    page.locator("[data-option]").nth(exercise.right_position).tap()
    expect(page.locator("[data-region=feedback]")).to_contain_text("Richtig")
    return page.url, exercise


def answer_twice(visitor):
    """Two picked answers are a day's step, if they are to different tasks."""
    address, tasks = None, set()
    while len(tasks) < 2:
        if address:
            press(visitor, "next")
        address, exercise = answer_rightly(visitor, after=address)
        tasks.add(exercise.identity)


def figure(visitor):
    shown = visitor.page.locator("[data-readiness]")
    return tuple(int(shown.get_attribute(f"data-{name}")) for name in ("readiness", "secure", "begun"))


def test_from_choosing_class_n_to_the_readiness_figure(new_visitor, host):
    visitor = new_visitor(service_workers="allow", has_touch=True)
    cut_off(store(visitor), host)
    page = visitor.open("").page

    # Three taps to a first task of the class.
    tap(visitor, "[data-home] a[href$='learn/']", "[data-learn]")
    tap(visitor, "[data-class-chooser] [value=N]", "[data-next-step=start]")
    assert figure(visitor) == (0, 0, 0) and layout_faults(page) == []
    expect(page.locator("[data-next-step]")).to_be_in_viewport()
    tap(visitor, "[data-next-step]", "[data-option]")
    _, first = answer_rightly(visitor)
    assert first.item in CLASSES["N"].items

    page.go_back()
    tap(visitor, "[data-chapters] a[href$='ohm/']", "[data-written-task]")
    task = page.locator("#written-task-2")
    # 9 V across 18 Ω.
    task.get_by_role("textbox").fill("0,5 A")
    task.get_by_role("button", name="Prüfen").tap()
    expect(task.get_by_role("status")).to_contain_text("Richtig")
    page.go_back()
    expect(page.locator("[data-region='lesson:ohms-law']:visible")).not_to_have_text(re.compile("^(neu)?$"))
    begun_before = figure(visitor)[2]
    assert begun_before > 0

    tap(visitor, "[data-gain='kind:band_edges']", "[data-option]")
    answer_twice(visitor)
    page.go_back()
    tap(visitor, ".learn .actions a[href*='trial/']", "[data-trial]")
    press(visitor, "start")
    for place in range(5):
        expect(page.locator("[data-place]")).to_contain_text(f"{place + 1} von 25")
        expect(visitor.field("answer").first).to_be_visible()
        slip = json.loads(stored(visitor, "trial"))["test"]["tasks"][place]
        visitor.field("answer").nth(draw(slip["item"], slip["seed"], "de", "N").right_position).check()
        press(visitor, "next")
    answering(visitor, accept=True)
    press(visitor, "hand-in")
    expect(page.locator("[data-score]")).to_contain_text("5 von 25")
    tap(visitor, "[data-to-readiness]", "[data-readiness]")
    percent, secure, begun = figure(visitor)
    assert (percent, secure) == (0, 0) and begun >= begun_before + 14

    for days in (1, 3):
        page.evaluate(DAYS_LATER, days)
        visitor.follow("practice/?kind=band_edges")
        answer_twice(visitor)
    visitor.follow("learn/")
    # VD709 to VD722 ask for a band's edges, and class N has 140 calculations.
    expect(page.locator(".readiness")).to_contain_text(re.compile(r"10\s% sicher für Klasse N.*14 von 140"))
    assert layout_faults(page) == []
