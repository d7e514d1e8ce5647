"""Watching what a visitor's browser stores, and taking the network away."""

from playwright.sync_api import expect

from tests.other_browsers.waiting import wait_for
from tests.support.visitor import PATIENCE_MS

LINK = "formulas/resonance/?L=2,2+µH&C=56+pF"
_CACHES = """async () => Object.fromEntries(await Promise.all((await caches.keys()).map(
    async name => [name, (await (await caches.open(name)).keys()).map(request => request.url)])))"""
SNAPSHOT_STATE = """async () => {
    const stored = await caches.match("/sw.js?snapshot");
    return !stored ? "absent" : stored.headers.has("X-SHA-256") ? "saved" : "given up";
}"""
RESTORED = "performance.getEntriesByName('Python restored').length > 0"
COUNT_WORKER_MESSAGES = """
window.heard = 0;
window.Worker = class extends Worker {
    constructor(...given) {
        super(...given);
        this.addEventListener("message", () => window.heard++);
    }
};
"""


def expect_offline(visitor, state):
    expect(visitor.page.locator("html")).to_have_attribute("data-offline", state, timeout=PATIENCE_MS)


def store(visitor, path=""):
    visitor.open(path)
    expect_offline(visitor, "ready")
    return visitor


def cut_off(visitor, host):
    """Empties the HTTP cache too, which could otherwise stand in for the service worker."""
    host.stop()
    visitor.context.new_cdp_session(visitor.page).send("Network.clearBrowserCache")


def caches(visitor):
    """The keys of each cache, by its name. Python's snapshot, which comes at its own time, is left out."""
    found = visitor.page.evaluate(_CACHES)
    return {name: [key for key in keys if not key.endswith("?snapshot")] for name, keys in found.items()}


def wait_for_snapshot(page, state):
    wait_for(lambda: page.evaluate(SNAPSHOT_STATE) == state, f"the snapshot to be {state}")


def limit_storage(visitor, size):
    """Lasts as long as the returned session; None lifts it."""
    session = visitor.context.new_cdp_session(visitor.page)
    origin = "/".join(visitor.base_url.split("/")[:3])
    session.send("Storage.overrideQuotaForOrigin", {"origin": origin} | ({"quotaSize": size} if size else {}))
    return session


def come_back(visitor):
    """What a phone reports when its signal returns."""
    visitor.page.evaluate("dispatchEvent(new Event('online'))")


def trickle(visitor, host, minutes):
    """Lets a little of the runtime through every half minute of the page's clock. Needs COUNT_WORKER_MESSAGES."""
    for _ in range(2 * minutes):
        visitor.page.clock.fast_forward(30_000)
        visitor.page.evaluate("window.heard = 0")
        host.let_through[".wasm"] += 200_000
        visitor.page.wait_for_function("() => window.heard > 0")


def accept_update(visitor):
    button = visitor.page.locator("[data-update]")
    with visitor.page.expect_event("load"):
        (button.tap if visitor.page.evaluate("navigator.maxTouchPoints") else button.click)()
    visitor.settle()
