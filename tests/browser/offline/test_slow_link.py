"""A runtime that takes longer to arrive than the five minutes that Chromium grants one event of a service worker."""

import pytest
from playwright.sync_api import expect

from tests.support.storing import COUNT_WORKER_MESSAGES, LINK, caches, cut_off, expect_offline, trickle

# Put before the worker's script, so that a test can move its clock and see which events it is waiting in.
INSTRUMENTS = """
self.late = 0;
const now = Date.now;
Date.now = () => now() + self.late;
self.waits = [];
const waitUntil = ExtendableEvent.prototype.waitUntil;
ExtendableEvent.prototype.waitUntil = function (promise) {
    const index = self.waits.push("open") - 1;
    promise.finally(() => { self.waits[index] = "ended"; });
    waitUntil.call(this, promise);
};
"""


@pytest.fixture
def storing_slowly(visitor, host, site_folder, tmp_path):
    """The visitor, while the first megabyte of the runtime has been sent."""
    for each in site_folder.iterdir():
        if each.name != "sw.js":
            (tmp_path / each.name).symlink_to(each)
    (tmp_path / "sw.js").write_text(f"{{{INSTRUMENTS}}}" + (site_folder / "sw.js").read_text("utf-8"), "utf-8")
    host.folder, host.let_through, host.headers = tmp_path, {".wasm": 1_000_000}, {"Cache-Control": "no-store"}
    expect_offline(visitor.open("offline/"), "storing")
    until(visitor, lambda: any(path.endswith(".wasm") for path in host.requests))
    return visitor


def until(visitor, condition):
    for _ in range(200):
        if condition():
            return
        visitor.page.wait_for_timeout(100)
    raise AssertionError("It never happened")


def test_no_event_waits_for_the_whole_download_and_a_stopped_worker_asks_only_for_the_rest(storing_slowly, host):
    visitor = storing_slowly
    (worker,) = visitor.context.service_workers
    begun = worker.evaluate("waits.length")
    until(visitor, lambda: "open" not in worker.evaluate("waits")[:begun])
    assert "open" in worker.evaluate("waits")

    def saves_after_another_minute():
        worker.evaluate("self.late += 61_000")
        host.let_through[".wasm"] += 50_000
        return any("begun" in key for keys in caches(visitor).values() for key in keys)

    until(visitor, saves_after_another_minute)
    session = visitor.context.new_cdp_session(visitor.page)
    session.send("ServiceWorker.enable")
    session.send("ServiceWorker.stopAllWorkers")
    expect_offline(visitor, "ready")
    assert len(host.ranges) == 1
    assert host.ranges[0] > 0
    assert len([path for path in host.requests if path.endswith(".wasm")]) == 2
    assert [key for keys in caches(visitor).values() for key in keys if "begun" in key] == []
    cut_off(visitor, host)
    expect(visitor.open(LINK).result("f0")).to_have_text("14,34 MHz")


def test_python_sees_the_runtime_arrive_while_it_is_being_stored(storing_slowly, host):
    visitor = storing_slowly
    visitor.page.clock.install()
    visitor.page.add_init_script(COUNT_WORKER_MESSAGES)
    visitor.page.goto(host.url + LINK)
    trickle(visitor, host, minutes=6)
    host.let_through = {}
    expect(visitor.result("f0")).to_have_text("14,34 MHz")
    assert len([path for path in host.requests if path.endswith(".wasm")]) == 1
