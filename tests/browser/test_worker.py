"""A worker that starts slowly or on Apple's devices, crashes, hangs or answers late."""

import pytest
from playwright.sync_api import expect

from tests.other_browsers.waiting import wait_for
from tests.support.apple import IPHONE, MAC, on_an_ipad
from tests.support.storing import COUNT_WORKER_MESSAGES, trickle

LINK = "formulas/ohms-law/?U=12&R=50"
# Counts the modules with `ref.test` (0xFB 0x14), an instruction of WebAssembly's garbage collection. Pyodide has two.
COUNT_COMPILED = """
self.compiled = 0;
{
    const count = (bytes) => (self.compiled += `,${new Uint8Array(bytes)},`.includes(",251,20,"), bytes);
    for (const name of ["compile", "Module"]) {
        WebAssembly[name] = new Proxy(WebAssembly[name], {
            apply: (target, _, [bytes]) => target(count(bytes)),
            construct: (target, [bytes]) => new target(count(bytes)),
        });
    }
}
"""


@pytest.mark.parametrize(("device", "compiled"), [("iPhone", 0), ("iPad", 0), ("Mac", 2)])
def test_python_avoids_the_garbage_collector_that_crashes_on_ios(new_visitor, device, compiled):
    visitor = on_an_ipad(new_visitor) if device == "iPad" else new_visitor(**{"iPhone": IPHONE, "Mac": MAC}[device])
    visitor.context.route(
        "**/worker.*.js", lambda route: route.fulfill(response=(got := route.fetch()), body=COUNT_COMPILED + got.text())
    )
    visitor.open("formulas/ohms-law/?U=12")
    (visitor.field("R").click if device == "Mac" else visitor.field("R").tap)()
    visitor.page.keyboard.type("100")
    expect(visitor.result("I")).to_have_text("120 mA")
    assert visitor.page.workers[0].evaluate("self.compiled") == compiled


def test_the_start_fails_when_nothing_arrives_but_not_for_being_slow(new_visitor, host):
    visitor = new_visitor(**IPHONE)
    page, calculator = visitor.page, visitor.page.locator("[data-calculator]")
    page.clock.install()
    page.add_init_script(COUNT_WORKER_MESSAGES)
    host.held = ["/worker."]
    page.goto(visitor.base_url + LINK)
    page.clock.fast_forward(61_000)
    expect(calculator).to_have_attribute("data-state", "failed")

    host.held, host.let_through = [], {".wasm": 0}
    page.locator("[data-retry]").tap()
    trickle(visitor, host, minutes=6)
    expect(calculator).to_have_attribute("data-state", "loading")
    host.let_through = {}
    expect(visitor.result("I")).to_have_text("240 mA")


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


def parts_beside_the_core(host, lang):
    names = [file.name for file in host.folder.glob("assets/hamcore.*.bin")]
    return [name for name in names if name.split(".")[1:-2] not in (["core"], ["core", lang])]


def test_a_formula_page_needs_only_its_own_parts_and_a_later_page_waits_for_the_others(visitor, host):
    host.held = others = parts_beside_the_core(host, "en")
    visitor.open("en/" + LINK)
    expect(visitor.result("I")).to_have_text("240 mA")

    visitor.page.locator(".menu a[href$='tools/colour-code/']").dispatch_event("click")
    tool = visitor.page.locator("[data-calculator=colour-code]")
    expect(tool).to_have_attribute("data-state", "loading")
    host.broken, host.held = ["/hamcore.tools."], []
    expect(tool).to_have_attribute("data-state", "failed")
    expect(visitor.page.get_by_role("alert").first).to_have_text("The calculator could not be loaded.")
    host.broken = []
    visitor.page.locator("[data-retry]").click()
    expect(tool).to_have_attribute("data-state", "ready")
    assert len(visitor.page.workers) == 1
    # The rest follows unasked.
    wait_for(lambda: set(others) <= {path.rpartition("/")[2] for path in host.requests}, "all parts")


def test_a_part_that_nobody_foresaw_is_waited_for_until_nothing_arrives(visitor, host):
    page, calculator = visitor.page, visitor.page.locator("[data-calculator]")
    page.clock.install()
    page.add_init_script(COUNT_WORKER_MESSAGES)
    host.held = parts_beside_the_core(host, "de")
    # An option may be named in any language, and only this text makes Python look at the French words.
    visitor.open("formulas/wavelength/?f=100+MHz")
    page.evaluate("window.heard = 0")
    page.locator("[name=constants]").first.evaluate(
        """control => {
            control.selectedOptions[0].value = "inconnu";
            control.dispatchEvent(new Event("input", {bubbles: true}));
        }"""
    )
    page.wait_for_function("() => window.heard > 0")
    page.clock.fast_forward(50_000)
    expect(calculator).to_have_attribute("data-state", "loading")
    page.clock.fast_forward(11_000)
    expect(page.get_by_role("alert").first).to_have_text("Der Rechner konnte nicht geladen werden.")
    host.held = []
    page.locator("[data-retry]").click()
    expect(visitor.message("constants")).to_contain_text("inconnu")


def test_the_home_page_starts_python_before_the_sites_script_has_arrived(visitor, host):
    host.held = [next(host.folder.glob("assets/site.*.js")).name]
    visitor.page.goto(visitor.base_url, wait_until="commit")
    visitor.page.wait_for_function("() => window.earlyPython?.heard.some(event => event.data.ready)")
    (worker,) = visitor.page.workers
    host.held = []
    visitor.page.wait_for_load_state()
    expect(visitor.follow(LINK).result("I")).to_have_text("240 mA")
    assert visitor.page.workers == [worker]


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
