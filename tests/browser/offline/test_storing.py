"""One visit stores a language, and then the server is really stopped."""

import re
from collections import Counter

import pytest
from playwright.sync_api import expect

from tests.support.apple import IPHONE, on_an_ipad
from tests.support.storing import LINK, caches, come_back, cut_off, expect_offline, limit_storage, store
from website.rendering.policy import CONTENT_SECURITY_POLICY

FETCH_ALL = (
    "urls => Promise.all(urls.map(url => fetch(url).then(r => r.arrayBuffer()).then(b => b.byteLength, () => -1)))"
)
FOOTER_BOXES = "[...document.querySelectorAll('.footer, .footer p, .footer a')].map(e => [e.offsetTop, e.offsetHeight])"


def addresses(folder):
    files = (file for file in folder.rglob("*") if file.is_file() and file.suffix not in (".gz", ".br"))
    # Only other sites show the link previews.
    files = (file for file in files if file.parent.name != "previews" and file.name != "sw.js")
    return {file.relative_to(folder).as_posix().removesuffix("index.html"): file.stat().st_size for file in files}


@pytest.mark.parametrize(("prefix", "language"), [("/", ""), ("/club/ham/", "fr/")])
def test_one_visit_brings_the_whole_language(new_visitor, new_host, site_folder, prefix, language):
    host = new_host(site_folder, prefix)
    # As a header the policy binds the service worker and Python's worker too.
    host.headers = {"Content-Security-Policy": CONTENT_SECURITY_POLICY}
    visitor = store(new_visitor(host.url + language, service_workers="allow"), "offline/")
    page = visitor.page
    cut_off(visitor, host)

    own = (language, "assets/") if language else ""
    files = {path: size for path, size in addresses(site_folder).items() if path.startswith(own)}
    files = {path: size for path, size in files.items() if language or not path.startswith(("fr/", "en/"))}
    assert dict(zip(files, page.evaluate(FETCH_ALL, [host.url + path for path in files]), strict=True)) == files

    visitor.open(LINK)
    expect(visitor.result("f0")).to_have_text("14,34 MHz")
    expect_offline(visitor, "ready")
    assert page.evaluate("document.fonts.load('1em \"hamcore math\"').then(all => all.map(f => f.status))") == [
        "loaded"
    ]
    plot = page.locator(".plot svg[role=img]")
    drawn = plot.inner_html()
    visitor.enter(C="14 pF")
    expect(visitor.result("f0")).to_have_text("28,68 MHz")
    assert plot.inner_html() != drawn
    page.locator("[data-search-button]").click()
    page.locator(".search-dialog input").fill("SWR")
    page.locator(".search-dialog a[href$='formulas/swr/']").click()
    page.wait_for_selector("[data-calculator=swr][data-state=ready]")

    pages = [path.removeprefix(language) for path in files if path.endswith("/") and "missing" not in path]
    for path in {(path.split("/")[0], path.count("/")): path for path in sorted(pages)}.values():
        visitor.follow(path)
        expect(page.locator("h1")).to_be_visible()
        expect(page.locator("[data-state=failed], [data-missing-language], [data-not-found]")).to_have_count(0)

    for spelling in ("offline?a=1#b", "offline/index.html?a=1#b"):
        visitor.open(spelling)
        assert page.url == visitor.base_url + "offline/?a=1#b"
    assert page.goto(visitor.base_url + "index.html").url == visitor.base_url


def test_a_missing_language_and_a_wrong_address_each_get_their_page(visitor, host, new_host):
    page = store(visitor).page
    cut_off(visitor, host)
    assert page.goto(host.url + "formulas/resonanse/").status == 404
    expect(page.locator("h1:visible")).to_have_text("Seite nicht gefunden")
    expect(page.locator(".link-list a[href$='formulas/resonance/']")).to_be_visible()

    visitor.open("en/")
    expect(page.locator("h1")).to_have_text("English is not stored yet")
    visitor.open("fr/" + LINK)
    expect(page.locator("h1")).to_have_text("Le français n’est pas encore enregistré")
    expect_offline(visitor, "interrupted")
    expect(page.locator("main a:visible")).to_have_text(["Ouvrir en allemand"])
    page.get_by_role("link", name="Ouvrir en allemand").click()
    expect(visitor.result("f0")).to_have_text("14,34 MHz")

    visitor.open("fr/" + LINK)
    host = new_host(host.folder, port=host.port)
    page.get_by_role("button", name="Réessayer").click()
    expect(visitor.result("f0")).to_have_text("14,34 MHz")
    expect_offline(visitor, "ready")
    assert [path for path in host.requests if not path.startswith(("/fr/", "/sw.js"))] == []
    cut_off(visitor, host)
    expect(visitor.open("fr/offline/").page.locator("h1")).to_have_text("Installer et utiliser hors ligne")


def test_storing_waits_for_the_answer_shows_its_progress_and_outlasts_the_browser(profile_visitor, host, site_folder):
    visitor = profile_visitor()
    page, status = visitor.page, visitor.page.locator("[data-offline-status]")
    host.held = [".wasm", "formulas/swr/"]
    page.goto(host.url + LINK)
    expect_offline(visitor, "absent")
    page.wait_for_timeout(500)
    assert [path for path in host.requests if "sw.js" in path or "search.json" in path] == []

    host.held = ["formulas/swr/"]
    visitor.settle()
    expect(status).to_have_text(re.compile(r"Wird offline gespeichert: 9\d\s% von \d+\sMB"))
    expect(status.locator("progress")).to_be_visible()
    boxes = page.evaluate(FOOTER_BOXES)
    host.held = []
    expect_offline(visitor, "ready")
    assert page.evaluate(FOOTER_BOXES) == boxes
    # The exam's pages are stored as one file.
    size = sum(size for path, size in addresses(site_folder).items() if not re.match("fr/|en/|exam/[A-Z]", path))
    shown = re.fullmatch(r"Offline bereit · (\d+)\sMB", status.inner_text())
    assert int(shown[1]) == pytest.approx(size / 1e6, abs=0.7)
    assert len([path for path in host.requests if path.endswith(".wasm")]) == 1
    assert visitor.context.new_cdp_session(page).send("Page.getInstallabilityErrors")["installabilityErrors"] == []

    cut_off(visitor, host)
    visitor.context.close()
    expect(profile_visitor().open(LINK).result("f0")).to_have_text("14,34 MHz")


def test_a_calculator_opened_while_storing_shares_the_runtime_download(visitor, host):
    host.held, host.headers = [".wasm"], {"Cache-Control": "no-store"}
    visitor.open("offline/")
    expect_offline(visitor, "storing")
    with visitor.page.expect_worker():
        visitor.page.goto(host.url + LINK)
    host.held = []
    expect(visitor.result("f0")).to_have_text("14,34 MHz")
    expect_offline(visitor, "ready")
    assert len([path for path in host.requests if path.endswith(".wasm")]) == 1


def test_storing_resumes_after_an_interruption_and_after_the_cache_is_cleared(visitor, host):
    host.broken, host.headers = ["formulas/swr/"], {"Cache-Control": "no-store"}
    visitor.open("en/offline/")
    expect_offline(visitor, "interrupted")
    expect(visitor.page.locator("[data-offline-status]")).to_contain_text("interrupted")
    host.broken = []
    expect_offline(visitor, "ready")
    repeated = {path for path, count in Counter(host.requests).items() if count > 1}
    assert {path for path in repeated if path.endswith(("/", ".wasm"))} == {"/en/formulas/swr/", "/en/offline/"}

    before = caches(visitor)
    visitor.page.evaluate("name => caches.delete(name)", *before)
    store(visitor, "en/")
    assert [set(keys) for keys in caches(visitor).values()] == [set(keys) for keys in before.values()]


def test_full_storage_is_said_and_the_site_works_online(visitor):
    limit_storage(visitor, 2_000_000)
    visitor.open("offline/")
    expect_offline(visitor, "full")
    expect(visitor.page.locator("[data-offline-status]")).to_contain_text("Der Speicher ist voll")
    expect(visitor.open(LINK).result("f0")).to_have_text("14,34 MHz")
    expect_offline(visitor, "full")
    limit_storage(visitor, 500_000_000)
    come_back(visitor)
    expect_offline(visitor, "ready")


def test_blocked_storage_is_said_and_the_site_works_online(profile_visitor):
    visitor = profile_visitor({"profile": {"default_content_setting_values": {"cookies": 2}}})
    expect(visitor.open(LINK).result("f0")).to_have_text("14,34 MHz")
    expect_offline(visitor, "blocked")
    expect(visitor.page.locator("[data-offline-status]")).to_contain_text("erlaubt kein Speichern")
    assert visitor.faults == []


def test_the_install_link_installs_where_it_can_and_explains_elsewhere(new_visitor):
    page = new_visitor().open("en/").page
    page.evaluate(
        """() => {
            const prompt = async () => { document.title = "asked"; };
            dispatchEvent(Object.assign(new Event("beforeinstallprompt"), {prompt}));
        }"""
    )
    page.get_by_role("link", name="Install as an app").click()
    expect(page).to_have_title("asked")
    page.get_by_role("link", name="Install as an app").click()
    expect(page.locator("section", has_text="iPhone")).to_contain_text("Add to Home Screen")


def test_a_wrong_content_type_of_the_runtime_does_no_harm(new_visitor, host):
    host.types = {".wasm": "application/octet-stream"}
    visitor = store(new_visitor(service_workers="allow", **IPHONE), LINK)
    expect(visitor.result("f0")).to_have_text("14,34 MHz")
    cut_off(visitor, host)
    (runtime,) = {path for path in host.requests if path.endswith(".wasm")}
    served = visitor.page.evaluate("path => fetch(path).then(r => r.headers.get('Content-Type'))", runtime)
    assert served == "application/wasm"
    expect(visitor.open(LINK).result("f0")).to_have_text("14,34 MHz")


def test_an_ipad_is_told_when_safari_deletes_progress_and_that_the_app_has_its_own(new_visitor):
    page = on_an_ipad(new_visitor).open("en/practice/").page
    expect(page.locator("[data-progress]")).to_contain_text(re.compile("favourites, after about a week.*of its own"))
    page.get_by_role("link", name="Install as an app").tap()
    expect(page.locator(".install")).to_contain_text("the installed app starts empty")
