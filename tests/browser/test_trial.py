"""The trial test, from its start to the progress."""

import json

from playwright.sync_api import expect

from hamcore.study.practice.drawing import draw
from tests.support.layout import layout_faults
from tests.support.practising import answering, plant, press, stored

MINUTE_MS = 60_000


def stored_test(visitor):
    return json.loads(stored(visitor, "trial"))["test"]


def answer(visitor, place, right):
    test = stored_test(visitor)
    exercise = draw(test["tasks"][place]["item"], test["tasks"][place]["seed"], "en", test["class"])
    visitor.page.locator(f"[data-go-to='{place}']").click()
    visitor.field("answer").nth((exercise.right_position + (not right)) % len(exercise.options)).check()


def change_stored(visitor, change):
    """While the page is elsewhere, and with Python still running."""
    visitor.follow("en/about/")
    test = stored_test(visitor)
    change(test)
    plant(visitor, "trial", json.dumps({"version": 1, "test": test, "later": "kept"}))
    visitor.follow("en/trial/")


def test_a_test_survives_a_reload_and_a_release_and_counts_once(visitor):
    visitor.page.add_init_script("Math.random = () => 0.5")
    page = visitor.open("trial/?class=N").page
    visitor.field("timed").check()
    press(visitor, "start")
    for place, right in ((0, True), (1, False), (2, True), (24, True)):
        answer(visitor, place, right)
    expect(page.locator(".message:visible, .steps")).to_have_count(0)
    assert stored(visitor, "practice") is None
    assert layout_faults(page) == []

    press(visitor, "open-aids")
    for path, text in (
        ("sheets/bnetza/", "Ohmsches Gesetz"),
        ("tools/band-check/", "135,7"),
        ("tools/callsign/", "DO"),
    ):
        page.locator(f".aids [value='{path}']").click()
        expect(page.locator(".aids__page")).to_contain_text(text)
        expect(page.locator(".aids__page :is(form, a[href]:not([href^='#']))")).to_have_count(0)
    page.keyboard.press("Escape")

    visitor.open("en/trial/?class=A")
    expect(page.locator("h1")).to_have_text("Trial test N")
    expect(page.locator("[data-place]")).to_have_text("Task 25 of 25")
    expect(page.locator("[name=answer]:checked")).to_have_count(1)

    def as_after_a_release_and_half_an_hour(test):
        test["tasks"][2]["check"] = "00000000"
        test["started"] -= 30 * MINUTE_MS

    change_stored(visitor, as_after_a_release_and_half_an_hour)
    expect(page.locator("[data-notice]")).to_contain_text("open again")
    expect(page.locator("[data-answered]")).to_have_text("3 of 25 answered")
    assert 10 <= int(page.locator("[data-clock]").inner_text().partition(":")[0]) <= 14

    answering(visitor, accept=True)
    press(visitor, "hand-in")
    expect(page.locator("[data-score]")).to_have_text("2 of 25 right")
    expect(page.locator("[data-outcome=wrong] .message--error")).to_be_visible()
    expect(page.locator("[data-outcome=wrong] [data-mark=wrong]")).to_be_visible()
    assert layout_faults(page) == []
    progress = json.loads(stored(visitor, "practice"))
    assert (progress["answers"], sum(each["wrong"] for each in progress["formulas"].values())) == (3, 1)
    assert json.loads(stored(visitor, "trial"))["later"] == "kept"

    # Neither does it count again once the progress has forgotten it, nor does a later release change its score.
    page.evaluate("localStorage.removeItem('hamcore:practice')")
    change_stored(visitor, lambda test: test["tasks"][0].update(check="00000000"))
    press(visitor, "last-result")
    expect(page.locator("[data-score]")).to_have_text("2 of 25 right")
    assert stored(visitor, "practice") is None
    assert page.locator("[data-to-readiness]").get_attribute("href").endswith("en/learn/?class=N")


def test_time_runs_out_and_a_record_that_cannot_be_read_is_left_alone(visitor):
    visitor.page.add_init_script("Math.random = () => 0.5")
    page = visitor.open("en/trial/?class=HB3").page
    expect(page.get_by_text("no question catalogue").locator("visible=true")).to_have_count(1)
    visitor.field("timed").check()
    press(visitor, "start")
    answer(visitor, 0, right=True)
    sound = stored_test(visitor)
    change_stored(visitor, lambda test: test.update(started=test["started"] - 61 * MINUTE_MS))
    expect(page.locator("[data-details]")).to_contain_text("Time ran out. Unanswered: 24.")
    expect(page.locator("[data-score]")).to_have_text("1 of 25 right")

    damaged = [{"version": 1, "test": sound | change} for change in ({"place": 25}, {"tasks": [None]}, {"class": "X"})]
    for text in ("{", *map(json.dumps, damaged), json.dumps({"version": 2, "test": sound})):
        plant(visitor, "trial", text)
        visitor.follow("en/trial/?class=N")
        expect(page.locator("[data-notice]")).to_contain_text("left untouched")
    press(visitor, "start")
    visitor.field("answer").first.check()
    assert stored(visitor, "trial") == text
    answering(visitor, accept=True)
    press(visitor, "delete")
    assert stored_test(visitor)["tasks"][0]["answer"] == 0
