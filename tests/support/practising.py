"""Practice, progress and favourites as a visitor uses them. Each `check_` function also works offline.

They expect a visitor with a fresh profile who has a German page open.
"""

import json
import re
from pathlib import Path

from playwright.sync_api import expect

# 1/(2π·√(2,2 µH · 56 pF)) is 14,339 MHz, and 90,09 MHz without the 2π.
RESONANCE = "practice/?formula=resonance&find=f0&L=2,2+µH&C=56+pF"
SAMPLE = Path(__file__).parents[1] / "hamcore/study/practice/progress-version-1.json"


def press(visitor, name):
    visitor.page.locator(f"[data-{name}]").click()
    visitor.settle()


def type_answer(visitor, text):
    """Returns the feedback."""
    visitor.page.locator("[name=mode][value=type]").check()
    visitor.field("answer").fill(text)
    visitor.field("answer").press("Enter")
    visitor.settle()
    return visitor.page.locator("[data-region=feedback]")


def stored(visitor, name):
    return visitor.page.evaluate("name => localStorage.getItem('hamcore:' + name)", name)


def plant(visitor, name, text):
    visitor.page.evaluate("([name, text]) => localStorage.setItem('hamcore:' + name, text)", [name, text])


def answering(visitor, accept):
    """Answers the next question that the page asks."""
    visitor.page.once("dialog", lambda dialog: dialog.accept() if accept else dialog.dismiss())


def import_file(visitor, data):
    """Returns the message."""
    with visitor.page.expect_file_chooser() as chooser:
        press(visitor, "import")
    chooser.value.set_files({"name": "progress.json", "mimeType": "application/json", "buffer": data})
    return visitor.page.locator("[data-file-message]")


def export_file(visitor):
    with visitor.page.expect_download() as download:
        press(visitor, "export")
    return Path(download.value.path()).read_bytes()


def expect_answers(visitor, count):
    expect(visitor.page.locator("[data-answers]")).to_have_attribute("data-answers", str(count))


def check_typing(visitor):
    page = visitor.follow(RESONANCE).page
    expect(page.locator(".task__text")).to_contain_text("Die Induktivität beträgt 2,2 µH")
    expect(type_answer(visitor, "<b>viel")).to_contain_text("„<b>viel“")
    expect(type_answer(visitor, "14,3")).to_contain_text("Die Einheit fehlt")
    assert stored(visitor, "practice") is None
    expect(type_answer(visitor, "90 mhz")).to_contain_text("ohne den Faktor 2π")
    expect(page.locator("[data-region=solution]")).to_be_hidden()
    press(visitor, "hint")
    expect(page.locator("[data-region=hint] msqrt")).to_be_visible()
    expect(type_answer(visitor, "14,3 mhz")).to_have_text("Richtig: 14,34 MHz")
    expect(page.locator("[data-next]")).to_be_focused()
    expect(page.locator("[data-region=solution] .step__result")).to_have_text("14,34 MHz")
    expect_answers(visitor, 1)
    page.locator("[data-region=solution] a").click()
    expect(visitor.result("f0")).to_have_text("14,34 MHz")


def check_choosing(visitor):
    """From a formula's page, through tasks whose answers are worked out here."""
    page = visitor.follow("formulas/ohms-law/").page
    page.locator("[data-practise]").click()
    page.locator("[name=mode][value=choose]").check()
    visitor.enter(type="calculate")
    for _ in range(3):
        expect(page.get_by_text("Ohmsches Gesetz").locator("visible=true")).to_have_count(0)
        stated = re.findall(r"[\d,]+\s\w?[VAΩ]\b", page.locator(".task__text").inner_text())
        known = {text[-1]: _value(text) for text in stated}
        wanted = known["V"] / known.get("Ω", known.get("A")) if "V" in known else known["Ω"] * known["A"]
        options = page.locator("[data-option]")
        [right] = [each for each in options.all() if abs(_value(each.inner_text()) / wanted - 1) < 0.02]
        right.click()
        expect(page.locator("[data-region=feedback]")).to_contain_text("Richtig")
        press(visitor, "next")
    assert json.loads(stored(visitor, "practice"))["formulas"]["ohms-law"]["wrong"] == 0


def _value(text):
    number, unit = text.split()
    return float(number.replace(",", ".")) * {"n": 1e-9, "µ": 1e-6, "m": 1e-3, "k": 1e3, "M": 1e6}.get(unit[0], 1)


def check_export_reset_and_import(visitor):
    visitor.follow(RESONANCE)
    press(visitor, "reveal")
    saved, exported = stored(visitor, "practice"), export_file(visitor)
    assert json.loads(exported)["formulas"]["resonance"]["wrong"] >= 1
    answering(visitor, accept=False)
    press(visitor, "reset")
    assert stored(visitor, "practice") == saved
    answering(visitor, accept=True)
    press(visitor, "reset")
    expect(visitor.page.locator("[data-region=overview]")).to_have_text("Noch keine Aufgabe beantwortet.")
    assert stored(visitor, "practice") is None
    expect(import_file(visitor, (exported.decode() + "\r\n").encode("utf-16"))).to_have_text("Lernstand importiert.")
    assert stored(visitor, "practice") == saved


def check_favourites(visitor):
    page = visitor.follow("formulas/swr/").page
    press(visitor, "favourite")
    expect(page.locator("[data-favourite]")).to_have_attribute("aria-pressed", "true")
    visitor.follow("formulas/ohms-law/").follow("")
    expect(page.locator("[data-list=recent] a").first).to_have_text("Ohmsches Gesetz")
    page.locator("[data-list=favourites] a").click()
    expect(page.locator("[data-calculator=swr] [data-favourite]")).to_have_attribute("aria-pressed", "true")
    press(visitor, "favourite")
    visitor.follow("")
    expect(page.locator("[data-list=favourites]")).to_be_hidden()
