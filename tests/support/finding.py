"""The core uses of find/ and exam/. Each takes a visitor who has a German page open, and so runs offline as well."""

from playwright.sync_api import expect


def hit(visitor, calculators):
    return visitor.page.locator(f'[data-hit="{calculators}"]')


def banner(visitor):
    return visitor.page.locator("[data-exam-banner]")


def arrive(visitor, calculator):
    visitor.page.wait_for_selector(f'[data-calculator="{calculator}"][data-state=ready]')


def type_number(visitor, text):
    visitor.field("number").fill(text)
    visitor.field("number").press("Enter")


def answer(visitor):
    return visitor.page.locator("[data-region=answer] [data-found]").first


def find_a_formula_and_open_it(visitor):
    visitor.follow("find/").enter(text="Auf welcher Frequenz schwingen 10µH und 1nF?")
    expect(answer(visitor)).to_contain_text("1,592 MHz")
    visitor.page.locator(".question__stage a.button").click()
    arrive(visitor, "resonance")
    expect(visitor.field("L")).to_have_value("10 µH")
    expect(visitor.result("f0")).to_have_text("1,592 MHz")


def look_up_a_question_in_two_steps(visitor):
    type_number(visitor.follow("exam/"), "ad 105")
    # 2π · 1 MHz · 100 µH, and the root of its square and that of 100 Ω
    expect(visitor.page.locator("[data-question=AD105] [data-answer=Z]")).to_have_text("636,2 Ω")
    expect(visitor.page.locator(".question__stage").first).to_contain_text("628,3 Ω")
    visitor.page.reload()
    visitor.page.locator(".question__stage a.button").last.click()
    arrive(visitor, "impedance")
    expect(visitor.result("Z")).to_have_text("636,2 Ω")


def be_led_to_the_finder_by_a_number_that_we_lack(visitor):
    type_number(visitor.follow("exam/"), "AD-999")
    visitor.page.locator("[data-outcome=lacking] a").click()
    visitor.page.wait_for_selector("[data-finder][data-state=ready]")
