"""Later launches start from a snapshot of Python's memory, and do without it whenever it fails."""

from playwright.sync_api import expect

from tests.support.storing import LINK, RESTORED, cut_off, limit_storage, store, wait_for_snapshot

# `change` gets the snapshot's bytes; with `sign` its digest is made to fit them again.
TAMPER = """async ([change, sign]) => {
    const [cache, key] = [await caches.open("hamcore / v1"), "/sw.js?snapshot"];
    window.kept ??= await cache.match(key);
    const [headers, bytes] = [new Headers(kept.headers), new Uint8Array(await kept.clone().arrayBuffer())];
    ({bit: () => bytes[bytes.length - 1] ^= 1, memory: () => bytes.fill(0, 100_000), none() {}})[change]();
    if (sign) headers.set("X-SHA-256", new Uint8Array(await crypto.subtle.digest("SHA-256", bytes)).join());
    await cache.put(key, new Response(bytes, {headers}));
}"""


def test_later_launches_use_it_and_fall_back(visitor, host):
    other = store(visitor, LINK).context.new_page()
    page = visitor.page
    wait_for_snapshot(page, "saved")
    cut_off(visitor, host)
    other.goto(host.url + "offline/")

    expect(visitor.open("formulas/ohms-law/?U=12&R=50").result("I")).to_have_text("240 mA")
    assert page.evaluate(RESTORED)
    expect(visitor.follow("tools/number-bases/").page.locator("[data-result]").first).to_be_visible()
    # A crash is blamed on the snapshot.
    other.evaluate(TAMPER, ["none", False])
    page.workers[0].evaluate("() => { self.onmessage = () => { throw new Error('crash') } }")
    expect(visitor.follow(LINK).result("f0")).to_have_text("14,34 MHz")
    wait_for_snapshot(page, "given up")

    for change, sign in (("bit", False), ("memory", True)):
        other.evaluate(TAMPER, [change, sign])
        expect(visitor.open(LINK).result("f0")).to_have_text("14,34 MHz")
        assert not page.evaluate(RESTORED)
        wait_for_snapshot(page, "given up")


def test_it_gives_way_to_files(visitor):
    page = store(visitor, LINK).page
    wait_for_snapshot(page, "saved")
    limit_storage(visitor, page.evaluate("navigator.storage.estimate().then(found => found.usage)") + 1_000_000)
    store(visitor, "en/offline/")
    wait_for_snapshot(page, "absent")
