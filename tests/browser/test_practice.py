"""The practice page, its progress, and the favourites."""

import json

from playwright.sync_api import expect

from tests.support import practising
from tests.support.layout import layout_faults
from tests.support.practising import RESONANCE, SAMPLE, answering, expect_answers, import_file, plant, press, stored

BLOCK_STORAGE = "Object.defineProperty(window, 'localStorage', {get() { throw new DOMException('', 'SecurityError') }})"
# Each of Python's answers waits in `held` while `holding` is set.
HOLD_ANSWERS = """
window.held = [];
const post = Worker.prototype.postMessage;
Worker.prototype.postMessage = function (message) {
    if (window.holding) held.push(() => post.call(this, message));
    else post.call(this, message);
};"""


def test_typing_choosing_progress_and_favourites(visitor):
    visitor.open("")
    practising.check_favourites(visitor)
    practising.check_typing(visitor)
    practising.check_choosing(visitor)
    practising.check_export_reset_and_import(visitor)


def test_a_task_survives_a_change_of_language_and_counts_once(new_visitor):
    visitor = new_visitor(viewport={"width": 360, "height": 740}).open("practice/?topic=lines&sheet=bakom")
    page = visitor.page
    expect(visitor.field("topic")).to_have_value("lines")

    def figures():
        return [text.replace(",", ".") for text in page.locator("[data-option]").all_inner_texts()]

    before = figures()
    press(visitor, "reveal")
    page.locator(".languages summary").click()
    page.locator("[data-language][hreflang=fr]").click()
    page.wait_for_selector("html[lang=fr] [data-state=ready]")
    assert figures() == before
    expect(visitor.field("sheet")).to_have_value("bakom")
    press(visitor, "reveal")
    expect_answers(visitor, 1)

    visitor.follow("fr/" + RESONANCE)
    page.locator("[data-option]", has_not_text="14,3 MHz").first.click()
    expect(page.locator("[data-mark=right]")).to_contain_text("14,3 MHz")
    expect(page.locator("[data-mistake]")).to_be_visible()
    press(visitor, "hint")
    assert layout_faults(page) == []
    visitor.enter(topic="noise")
    page.wait_for_url("**topic=noise*")
    expect(page.locator("[data-region=feedback]")).to_be_empty()

    visitor.follow("fr/practice/?formula=resonance&find=f0&L=<i>")
    expect(page.locator("[data-region=problems]")).to_contain_text("<i>")
    expect(page.locator("[data-option]")).to_have_count(4)


def test_an_exam_question_s_kind_and_the_stored_class(new_visitor):
    visitor = new_visitor(viewport={"width": 360, "height": 740}).open("exam/EB409/")
    page = visitor.page
    page.locator("[data-practise]").click()
    expect(page.locator(".task__picture svg")).to_be_visible()
    page.locator("[name=mode][value=type]").check()
    press(visitor, "reveal")
    expect(page.locator("[data-region=solution] .steps")).to_be_visible()
    assert layout_faults(page) == []
    press(visitor, "next")
    expect(page.locator(".task__text")).to_contain_text("Oszilloskop")

    visitor.enter(**{"class": "N", "topic": "basics", "type": "rearrange"})
    # These can only be chosen, though typing is preferred.
    expect(page.locator("[data-option] math").first).to_be_visible()
    assert layout_faults(page) == []
    visitor.follow("practice/")
    expect(visitor.field("class")).to_have_value("N")
    expect(visitor.field("answer")).to_be_visible()


def test_what_cannot_be_read_changes_nothing(visitor):
    page, sample = visitor.open("").page, SAMPLE.read_bytes()
    newer = sample.decode().replace('"version":1', '"version":3')
    for number, (text, reason) in enumerate([("{broken", "nicht lesbar"), (newer, "neueren Version")]):
        plant(visitor, "practice", text)
        visitor.follow(RESONANCE + "&repeat=1" * number)
        expect(page.locator("[data-storage-problem]")).to_contain_text(reason)
        press(visitor, "reveal")
        expect_answers(visitor, 1)
        assert stored(visitor, "practice") == practising.export_file(visitor).decode() == text

    answering(visitor, accept=True)
    expect(import_file(visitor, sample)).to_have_text("Lernstand importiert.")
    expect(page.locator("[data-storage-problem]")).to_be_empty()
    expect(page.locator("[data-region=overview] a")).to_contain_text("Resonanzfrequenz")
    saved = stored(visitor, "practice")
    assert json.loads(saved) == json.loads(sample)
    for data, reason in [
        (sample[:50], "beschädigt"),
        (b"[" * 50_000, "beschädigt"),
        (b'{"version": 1}', "kein Lernstand"),
        (newer.encode(), "neueren Version"),
        (b" " * 2_000_000, "zu groß"),
    ]:
        expect(import_file(visitor, data)).to_contain_text(reason)
    assert stored(visitor, "practice") == saved


def test_lists_are_shared_by_the_languages_and_never_lost(visitor):
    page = visitor.open("").page
    later = '{"version":2,"paths":[]}'
    plant(visitor, "favourites", '{"version":1,"paths":["formulas/a-later-one/"]}')
    plant(visitor, "recent", later)
    visitor.follow("formulas/period/")
    press(visitor, "favourite")
    assert json.loads(stored(visitor, "favourites"))["paths"] == ["formulas/a-later-one/", "formulas/period/"]
    visitor.context.route("**/*.wasm", lambda route: route.abort())
    page.goto(visitor.base_url + "fr/")
    expect(page.locator("[data-list=favourites] a")).to_have_text(["Période"])
    assert stored(visitor, "recent") == later
    answering(visitor, accept=True)
    page.locator("[data-list=recent] [data-discard]").click()
    assert stored(visitor, "recent") is None


def test_blocked_storage_a_failed_start_and_a_late_answer(visitor):
    page = visitor.page
    page.add_init_script(BLOCK_STORAGE)
    page.add_init_script(HOLD_ANSWERS)
    visitor.context.route("**/hamcore.practice.*", lambda route: route.abort())
    visitor.open(RESONANCE)
    expect(page.locator("[role=alert]")).to_have_text("Der Rechner konnte nicht geladen werden.")
    visitor.context.unroute("**/hamcore.practice.*")
    press(visitor, "retry")
    expect(page.locator(".task__text")).to_contain_text("56 pF")

    page.evaluate("holding = true")
    page.locator("[data-option]").first.click()
    page.locator("[data-next]").click()
    page.evaluate("holding = false; held.pop()()")
    visitor.settle()
    expect(page.locator("[data-region=feedback]")).to_be_empty()
    expect(page.locator("[data-option]:enabled")).to_have_count(4)
    press(visitor, "reveal")
    expect_answers(visitor, 2)
    expect(page.locator("[data-storage-problem]")).to_contain_text("speichert deinen Lernstand nicht")
    assert json.loads(practising.export_file(visitor))["answers"] == 2

    visitor.follow("formulas/period/")
    press(visitor, "favourite")
    expect(page.locator(".toast")).to_have_text("Favoriten lassen sich hier nicht speichern.")
