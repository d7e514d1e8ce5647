"""What-if on a formula's page and on its own, and the plain page of a tool."""

from playwright.sync_api import expect

from tests.support.layout import layout_faults

COUNT_REQUESTS = """() => {
    const post = Worker.prototype.postMessage;
    window.whatIfs = 0;
    Worker.prototype.postMessage = function (message) {
        window.whatIfs += String(message).includes('"what_if"');
        post.call(this, message);
    };
}"""


def test_section_tool_and_plain_page(visitor):
    page = visitor.open("formulas/power/?U=10+V&R=50+Ω").page
    page.evaluate(COUNT_REQUESTS)
    visitor.enter(U="20 V")
    assert page.evaluate("window.whatIfs") == 0
    page.click("[data-what-if] summary")
    verdict = page.locator(".what-if__verdict")
    expect(verdict).to_contain_text("danach 32 W")
    visitor.enter(U="5 V")
    expect(verdict).to_contain_text("danach 2 W")
    page.select_option("[data-menu=change]", "R")
    page.fill("[data-by]", "+25 %")
    expect(verdict).to_contain_text("danach 400 mW")
    assert layout_faults(page) == []
    page.fill("[data-by]", "25 %")
    expect(page.locator("#what-if-error")).to_contain_text("+25 %")
    expect(verdict).to_have_count(0)

    visitor.follow("tools/what-if/").enter(formula="resonance")
    for key, text in (("change", "C"), ("watch", "f0"), ("by", "größer")):
        page.click(f'[data-field={key}] [data-preset="{text}"]')
        visitor.settle()
    assert visitor.results()["direction"] == "falls"

    visitor.follow("tools/junction-bias/").enter(part="diode", U_A="-4,3", U_K="-5")
    expect(visitor.field("U_B")).to_be_hidden()
    expect(page.locator("[data-field=U_BE]")).to_be_hidden()
    assert visitor.results()["conducts"] == "true"
