"""From an address or the menu to a live answer, in real Chromium with real Pyodide."""

import pytest
from playwright.sync_api import expect

from tests.support.building import build_site
from tests.support.server import Host
from tests.support.visitor import DESKTOP

LANGUAGES = pytest.mark.parametrize(
    ("language", "shown"), [("", "14,34 MHz"), ("fr/", "14,34 MHz"), ("en/", "14.34 MHz")]
)
LINK = "formulas/resonance/?L=2,2+µH&C=56+pF"


@pytest.fixture(scope="module")
def below_a_path(tmp_path_factory):
    host = Host(build_site(tmp_path_factory.mktemp("site"), "https://example.org/club/ham"), "/club/ham/")
    yield host
    host.stop()


@LANGUAGES
@pytest.mark.parametrize("where", ["host", "below_a_path"])
def test_by_link_and_through_the_menu(request, new_visitor, where, language, shown):
    host = request.getfixturevalue(where)
    visitor = new_visitor(host.url + language)
    page, asked, workers = visitor.page, [], []
    page.context.on("request", lambda each: asked.append(each.url))
    page.on("worker", lambda worker: workers.append(worker))
    visitor.open(LINK)
    expect(page.locator("[data-calculator=resonance]")).to_have_attribute("data-state", "ready")
    expect(visitor.result("f0")).to_have_text(shown)
    assert float(visitor.results()["f0"]) == pytest.approx(14.3389e6, rel=1e-5)

    visitor.follow("formulas/ohms-law/")
    page.locator("[data-menu-button]").first.click()
    page.locator(".menu details:has(> ul a[href$='formulas/resonance/']) > summary").click()
    page.locator(".menu a[href$='formulas/resonance/']").click()
    page.wait_for_selector("[data-calculator=resonance]")
    visitor.enter(L="2,2 µH", C="56 pF")
    expect(visitor.result("f0")).to_have_text(shown)
    assert len(workers) == 1
    assert [url for url in asked if not url.startswith(host.url)] == []


def test_a_wrong_address_suggests_the_right_one_in_its_language(new_visitor, below_a_path):
    visitor = new_visitor(below_a_path.url).open("fr/formula/resonanse/?L=1m&C=1n")
    expect(visitor.page.locator("h1:visible")).to_have_text("Page introuvable")
    visitor.page.locator(".link-list a[href*='/fr/formulas/resonance/']").click()
    expect(visitor.result("f0")).to_have_text("159,2 kHz")


def test_the_example_is_there_without_javascript(new_visitor):
    visitor = new_visitor(java_script_enabled=False)
    visitor.page.goto(visitor.base_url + "formulas/resonance/")
    expect(visitor.result("f0")).to_have_text("7,341 MHz")
    expect(visitor.page.locator(".steps math").first).to_be_visible()
    expect(visitor.page.locator("noscript p")).to_be_visible()


@pytest.mark.parametrize("late", ["**/site.*.js", "**/*.wasm"])
def test_what_is_typed_while_loading_is_kept_and_answered(visitor, late):
    held = []
    visitor.context.route(late, lambda route: held.append(route))
    visitor.page.goto(visitor.base_url + "formulas/resonance/", wait_until="commit")
    visitor.field("L").fill("2,2u")
    visitor.field("C").fill("56p")
    if "wasm" in late:
        expect(visitor.page.locator("[data-result]")).to_have_count(0)
        expect(visitor.page.locator(".summary__waiting")).to_be_visible()
    while not held:
        visitor.page.wait_for_timeout(50)
    held[0].continue_()
    expect(visitor.result("f0")).to_have_text("14,34 MHz")
    expect(visitor.field("L")).to_have_value("2,2u")


@pytest.mark.parametrize("file", [".wasm", "asm.js", "stdlib.", "/hamcore.core.", "/hamcore.core.de.", "/worker."])
def test_a_failed_download_is_said_and_can_be_retried(visitor, host, file):
    host.broken = [file]
    visitor.open(LINK)
    expect(visitor.page.locator("[data-calculator]")).to_have_attribute("data-state", "failed")
    expect(visitor.page.get_by_role("alert").first).to_have_text("Der Rechner konnte nicht geladen werden.")
    assert visitor.results() == {}
    host.broken = []
    visitor.page.locator("[data-retry]").click()
    expect(visitor.result("f0")).to_have_text("14,34 MHz")


def test_the_language_switch_keeps_page_and_inputs(new_visitor):
    visitor = new_visitor(viewport=DESKTOP).open("")
    visitor.follow("formulas/wavelength/").enter(f="145,125 mhz", constants="exact")
    visitor.page.locator(".languages summary").click()
    visitor.page.get_by_role("link", name="English").click()
    expect(visitor.result("wavelength")).to_have_text("2.066 m")
    expect(visitor.page.locator("html")).to_have_attribute("lang", "en")
    expect(visitor.page.locator("[data-warning]")).to_have_count(0)


def test_the_theme_follows_the_device_until_it_is_switched(new_visitor):
    visitor = new_visitor(color_scheme="dark").open("")
    body = visitor.page.locator("body")
    expect(body).to_have_attribute("data-md-color-scheme", "slate")
    visitor.page.locator("[data-theme-button]").click()
    visitor.open("fr/")
    expect(body).to_have_attribute("data-md-color-scheme", "default")
    assert visitor.page.evaluate("JSON.parse(localStorage['hamcore:settings'])") == {"version": 1, "theme": "light"}
