"""A worker that crashes, hangs or answers late."""

from playwright.sync_api import expect

LINK = "formulas/ohms-law/?U=12&R=50"


def test_a_crashed_worker_is_replaced_and_the_inputs_are_kept(visitor):
    visitor.open(LINK)
    (worker,) = visitor.page.workers
    worker.evaluate("() => { self.onmessage = () => { throw new Error('crash') } }")
    visitor.enter(R="100")
    expect(visitor.result("I")).to_have_text("120 mA")
    expect(visitor.field("U")).to_have_value("12")
    assert worker not in visitor.page.workers


def test_a_hanging_worker_is_replaced_and_shows_no_stale_result_meanwhile(visitor):
    visitor.page.clock.install()
    visitor.open(LINK)
    visitor.page.workers[0].evaluate("() => { self.onmessage = () => {} }")
    visitor.field("R").fill("100")
    expect(visitor.page.locator(".summary__waiting")).to_be_visible()
    expect(visitor.page.get_by_text("240 mA").filter(visible=True)).to_have_count(0)
    visitor.page.clock.fast_forward(20_000)
    visitor.settle()
    expect(visitor.result("I")).to_have_text("120 mA")


def test_a_late_answer_never_overwrites_a_newer_one(visitor):
    visitor.open(LINK)
    visitor.page.workers[0].evaluate(
        """() => {
            const answer = self.onmessage;
            self.onmessage = (event) => {
                self.onmessage = answer;
                self.release = () => answer(event);
            };
        }"""
    )
    visitor.page.evaluate(
        """() => {
            window.shown = [];
            document.querySelector("[data-calculator]").addEventListener("calculator:answered", () =>
                shown.push(document.querySelector("[data-result=I]").textContent));
        }"""
    )
    for text in ("1", "10", "100"):
        visitor.field("R").fill(text)
    visitor.page.workers[0].evaluate("self.release()")
    visitor.settle()
    assert visitor.page.evaluate("shown") == ["120 mA"]


def test_the_policy_lets_nothing_reach_another_origin(visitor, host):
    visitor.open("")
    # The same test server under another name is another origin.
    other = host.url.replace("127.0.0.1", "localhost") + "elsewhere"
    assert (
        visitor.page.evaluate("url => fetch(url, {mode: 'no-cors'}).then(() => 'sent', () => 'blocked')", other)
        == "blocked"
    )
    assert "/elsewhere" not in host.requests
    visitor.context.close()
    visitor.faults.clear()
