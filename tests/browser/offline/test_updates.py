"""From one real build to the next."""

import shutil

import pytest
from playwright.sync_api import expect

from tests.support.apple import IPHONE
from tests.support.building import NEXT_RELEASE, build_next_release
from tests.support.storing import (
    LINK,
    RESTORED,
    accept_update,
    caches,
    come_back,
    cut_off,
    expect_offline,
    limit_storage,
    store,
    wait_for_snapshot,
)
from tests.support.visitor import PATIENCE_MS, Visitor

CHANGED_PAGE = "formulas/rc-filter/"
# Resolves once the browser has tried the host's worker, with the state in which that ended.
TRY_UPDATE = """async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing ?? registration.waiting;
    while (worker?.state === "installing") await new Promise(resolve => setTimeout(resolve, 50));
    return worker?.state ?? "redundant";
}"""
FILL_STORAGE = """async () => {
    const cache = await caches.open("ballast");
    for (let size = 2 ** 24, key = 0; size > 1000; key++) {
        await cache.put(`/${key}`, new Response(new Uint8Array(size))).catch(() => { size /= 2; });
    }
}"""
EMPTY_STORAGE = "caches.open('ballast').then(async c => Promise.all((await c.keys()).map(key => c.delete(key))))"
# As in WebKit at its worst: a page's own check leads nowhere, and the waiting worker's replies get lost.
UNRELIABLE = """
window.lost = 0;
window.losing = true;
ServiceWorkerRegistration.prototype.update = () => {
    window.checkedByPage = true;
    return new Promise(() => {});
};
const post = ServiceWorker.prototype.postMessage;
ServiceWorker.prototype.postMessage = function (...given) {
    if (window.losing && this.state === "installed") window.lost++;
    else post.apply(this, given);
};
"""


@pytest.fixture(scope="module")
def next_folder(site_folder, tmp_path_factory):
    return build_next_release(tmp_path_factory.mktemp("next"))


def is_new(visitor):
    """Whether the page and Python are of the next release; they must agree."""
    visitor.follow(CHANGED_PAGE).enter(R="?")
    expect(visitor.message("R")).to_contain_text("keine lesbare Zahl")
    python_is_new = NEXT_RELEASE in visitor.message("R").inner_text()
    visitor.enter(R="1k")
    assert (NEXT_RELEASE in visitor.page.locator("main").text_content()) == python_is_new
    return python_is_new


def bundle(folder, name="hamcore.core.de"):
    (file,) = (file for file in folder.glob(f"assets/{name}.*") if file.suffix != ".br")
    return f"/assets/{file.name}"


def changed_scripts(folder):
    """Both workers list the part with the changed message."""
    return {"/sw.js", bundle(folder, "worker"), bundle(folder)}


def test_builds_in_other_places_differ_only_by_what_was_changed(site_folder, next_folder):
    def files(folder):
        return {file.relative_to(folder): file.read_bytes() for file in folder.rglob("*") if file.is_file()}

    old, new = files(site_folder), files(next_folder)
    changed = {f"/{path}" for path in new if new[path] != old.get(path) and path.suffix not in (".html", ".gz", ".br")}
    series = {f"/{root}exam/series.json" for root in ("", "fr/", "en/")}
    assert changed == changed_scripts(next_folder) | series


def test_an_update_is_small_offered_and_keeps_inputs_languages_and_tabs(visitor, host, next_folder):
    home = store(Visitor(visitor.context, host.url), "fr/")
    home.page.locator("main [data-search] input").fill("Thomson")
    page = store(visitor, LINK).page
    wait_for_snapshot(page, "saved")
    old_bundle, old_worker = bundle(host.folder), bundle(host.folder, "worker")
    host.folder, host.requests = next_folder, []
    come_back(visitor)
    expect(page.locator(".update")).to_contain_text("Eine neue Version", timeout=PATIENCE_MS)
    expect(home.page.locator(".update")).to_contain_text("Une nouvelle version")
    assert set(host.requests) == changed_scripts(next_folder) | {f"/{CHANGED_PAGE}"}

    cut_off(visitor, host)
    page.locator("[data-update-later]").click()
    expect(page.locator(".update")).to_be_empty()
    assert not is_new(visitor.open(LINK))

    visitor.follow("formulas/resonance/").enter(L="2,2u")
    expect(page.locator("[data-update]")).to_be_visible()
    with page.expect_event("load"), home.page.expect_event("load"):
        # In one go, so that the address has not caught up with the field.
        visitor.field("C").evaluate(
            """field => {
                field.value = "56p";
                field.dispatchEvent(new Event("input", {bubbles: true}));
                document.querySelector("[data-update]").click();
            }"""
        )
    expect(visitor.result("f0")).to_have_text("14,34 MHz")
    expect(home.page.locator("main [data-search] input")).to_have_value("Thomson")
    expect(home.page.locator("main .search__results a").first).to_be_visible()
    for tab in (visitor, home):
        expect_offline(tab, "ready")
        expect(tab.page.locator(".update")).to_be_empty()
    assert is_new(visitor)
    assert not page.evaluate(RESTORED)
    made_for = "caches.match('/sw.js?snapshot').then(stored => stored?.headers.get('X-Made-For') ?? '')"
    assert old_worker.removeprefix("/assets/") not in page.evaluate(made_for)
    expect(home.open("fr/" + LINK).result("f0")).to_have_text("14,34 MHz")
    (keys,) = caches(visitor).values()
    assert [key for key in keys if old_bundle in key] == []
    assert len([key for key in keys if f"/{CHANGED_PAGE}" in key]) == 2


def test_a_failed_update_leaves_the_old_release_working(visitor, host, new_host, next_folder, tmp_path):
    limit_storage(visitor, 50_000_000)
    old_folder, page = host.folder, store(visitor).page
    half_deployed = shutil.copytree(next_folder, tmp_path / "half")
    shutil.copy(old_folder / CHANGED_PAGE / "index.html", half_deployed / CHANGED_PAGE)

    page.evaluate(FILL_STORAGE)
    host.folder, host.headers = next_folder, {"Cache-Control": "no-store"}
    assert page.evaluate(TRY_UPDATE) == "redundant"
    expect(page.locator("[data-offline-status]")).to_contain_text("Für die neue Version fehlt Speicherplatz")
    host.broken = [bundle(next_folder)]
    page.evaluate(EMPTY_STORAGE)
    assert page.evaluate(TRY_UPDATE) == "redundant"
    # This also leaves the old page in the HTTP cache, for a long time.
    host.folder, host.broken, host.headers = half_deployed, [], {"Cache-Control": "max-age=9999"}
    assert page.evaluate(TRY_UPDATE) == "redundant"

    host.stop()
    assert not is_new(store(visitor, LINK))
    expect(page.locator(".update")).to_be_empty()

    host = new_host(next_folder, port=host.port)
    come_back(visitor)
    accept_update(visitor)
    assert set(host.requests) == {"/sw.js", f"/{CHANGED_PAGE}"}
    cut_off(visitor, host)
    assert is_new(visitor)


@pytest.mark.parametrize("other_tab", [False, True])
def test_a_language_first_opened_after_a_release_is_of_that_release(visitor, host, next_folder, other_tab):
    store(Visitor(visitor.context, host.url) if other_tab else visitor, "en/offline/")
    host.folder = next_folder
    assert is_new(visitor.open(LINK))
    if other_tab:
        # Taking over would reload the other tab, so it needs the visitor's word.
        expect_offline(visitor, "outdated")
        accept_update(visitor)
    expect_offline(visitor, "ready")
    assert "R=1" in visitor.page.evaluate("document.querySelector('[data-language]').search")
    cut_off(visitor, host)
    assert is_new(visitor.open(LINK))
    expect(store(visitor, "en/offline/").page.locator("h1")).to_have_text("Install and use offline")


def test_only_this_sites_old_caches_go(visitor, host, site_folder, next_folder, tmp_path):
    for name, folder in (("old", site_folder), ("new", next_folder)):
        shutil.copytree(folder, tmp_path / name)
        (tmp_path / name / "club").symlink_to(site_folder)
    host.folder = tmp_path / "old"
    store(visitor, "offline/")
    store(visitor, "club/offline/")
    visitor.open("offline/").page.evaluate(
        """async () => {
            for (const name of ["logbook", "hamcore / v0"]) await (await caches.open(name)).put("/x", new Response());
        }"""
    )
    before = caches(visitor)
    host.folder = tmp_path / "new"
    come_back(visitor)
    accept_update(visitor)
    after = caches(visitor)
    assert set(before) - set(after) == {"hamcore / v0"}
    assert [name for name in after if after[name] != before[name]] == ["hamcore / v1"]
    cut_off(visitor, host)
    expect(store(visitor, "club/" + LINK).result("f0")).to_have_text("14,34 MHz")


def test_the_worker_finds_an_update_and_lost_replies_only_delay_the_offer(new_visitor, host, next_folder):
    visitor = store(new_visitor(service_workers="allow", **IPHONE), "offline/")
    page = visitor.page
    page.clock.install()
    page.add_init_script(UNRELIABLE)
    store(visitor, "offline/")
    host.folder = next_folder
    come_back(visitor)
    page.wait_for_function("() => window.lost > 0")
    assert not page.evaluate("window.checkedByPage")

    def let_time_pass(steps):
        for _ in range(steps):
            page.wait_for_timeout(100)
            page.clock.fast_forward(16_000)

    let_time_pass(12)
    expect(page.locator(".update")).to_be_empty()
    page.evaluate("window.losing = false")
    # Far short of the hourly check.
    for _ in range(100):
        if not page.locator("[data-update]").count():
            let_time_pass(1)
    accept_update(visitor)
    assert is_new(visitor)


def test_trying_again_on_a_page_whose_assets_are_gone_brings_the_new_release(new_visitor, host, next_folder):
    visitor = new_visitor(**IPHONE)
    page = visitor.page
    # The page stays in the browser's cache, and its bundle does not.
    host.headers, host.broken = {"Cache-Control": "max-age=600"}, [bundle(host.folder)]
    visitor.open("formulas/resonance/?L=2,2u")
    host.folder, host.broken = next_folder, []
    visitor.field("C").tap()
    page.keyboard.type("56p")
    expect(page.locator("[data-calculator]")).to_have_attribute("data-state", "failed")
    page.locator("[data-retry]").tap()
    expect(visitor.result("f0")).to_have_text("14,34 MHz")
    assert is_new(visitor)
