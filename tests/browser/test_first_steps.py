import json

from playwright.sync_api import expect


def test_a_beginner_answers_a_chapters_tasks_and_goes_on(visitor):
    page = visitor.open("first-steps/ohm/").page
    typed, picked = page.locator("#written-task-2"), page.locator("#written-task-4")
    field, solution = typed.get_by_role("textbox"), typed.locator(".written-task__solution")
    field.fill("2 A")
    field.press("Enter")
    expect(typed.get_by_role("status")).to_contain_text("Zähler und Nenner vertauscht", timeout=60_000)
    expect(solution).to_be_hidden()
    field.fill("0,5 A")
    expect(typed.locator(".message--error")).to_have_count(0)
    typed.get_by_role("button", name="Prüfen").click()
    expect(typed.get_by_role("status")).to_contain_text("Richtig")
    expect(solution).to_contain_text("9 ÷ 18 = 0,5")

    picked.get_by_role("button", name="1,5 A").click()
    expect(picked.locator("[data-mark=right]")).to_contain_text("1,5 A")
    expect(picked.locator(".step__result")).to_have_text("1,5 A")

    page.locator("a[rel=next]").click()
    page.locator("#written-task-1:has-text('Bake')").get_by_role("button", name="Lösung zeigen").click()
    expect(page.locator("#written-task-1 [role=status]")).to_contain_text("6 m")
    counted = json.loads(page.evaluate("localStorage['hamcore:practice']"))["formulas"]
    assert {item: (each["right"], each["wrong"], each["level"]) for item, each in counted.items()} == {
        "ohms-law": (0, 1, 0),
        "power": (1, 0, 1),
    }
