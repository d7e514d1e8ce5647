"""A calculator in the frame of another site."""

from math import pi, sqrt

import pytest
from playwright.sync_api import expect

from hamcore import catalog
from tests.support.server import Host

# As in a browser that denies storage to the frames of other sites.
NO_STORAGE = """if (top !== self) {
    const deny = {get() { throw new DOMException("denied", "SecurityError"); }};
    for (const name of ["localStorage", "caches", "indexedDB"]) Object.defineProperty(self, name, deny);
    Object.defineProperty(navigator, "serviceWorker", deny);
}"""


@pytest.fixture
def club(tmp_path):
    club = Host(tmp_path)
    (tmp_path / "404.html").touch()
    yield club
    club.stop()


def test_the_snippet_shows_the_calculator_with_its_inputs_on_another_site(visitor, club):
    page = visitor.open("en/formulas/resonance/").page
    page.locator("[data-embed-snippet] summary").click()
    visitor.enter(L="4 µH", C="25 pF")
    expect(page.locator("[data-embed-snippet] code")).to_contain_text("C=25+pF&amp;embed=1")
    (club.folder / "index.html").write_text(page.locator("[data-embed-snippet] code").inner_text(), "utf-8")

    visitor.context.add_init_script(NO_STORAGE)
    page.goto(club.url.replace("127.0.0.1", "localhost"))
    frame = page.frame_locator("iframe")
    frame.locator("[data-state=ready]").wait_for()
    assert float(frame.locator("[data-result=f0]").get_attribute("data-value")) == pytest.approx(1e8 / (2 * pi))
    expect(frame.locator(":is(header, footer, nav, .explanation, .legend, .message, .embed):visible")).to_have_count(0)

    frame.locator("[name=C]").fill("100 pF")
    page.frames[1].wait_for_url("**/resonance/?L=4+%C2%B5H&C=100+pF&embed=1")
    frame.locator("[data-state=ready]").wait_for()
    found = float(frame.locator("[data-result=f0]").get_attribute("data-value"))
    assert found == pytest.approx(1 / (2 * pi * sqrt(4e-6 * 100e-12)))
    assert frame.locator("[data-whole-page]").get_attribute("href").endswith("/resonance/?L=4+%C2%B5H&C=100+pF")

    frame.locator("[data-field=f0] [data-more]").click()
    with visitor.context.expect_page() as opened:
        frame.locator(".result-menu a").first.click()
    expect(opened.value.locator(".md-header")).to_be_visible()
    assert page.frames[1].url.endswith("embed=1")


def test_a_tool_shown_alone_stores_nothing(new_visitor, host):
    visitor = new_visitor(service_workers="allow").open("tools/band-check/?embed=1")
    page = visitor.page
    expect(page.locator(".band-table:visible, .md-header:visible, [data-link-problems] *")).to_have_count(0)
    visitor.enter(f="7,1 MHz")
    page.wait_for_url("**/band-check/?*f=7,1+MHz*&embed=1")
    assert page.evaluate("localStorage.length") == 0
    assert [path for path in host.requests if "sw.js" in path] == []
    expect(visitor.open("about/?embed=1").page.locator(".md-header")).to_be_visible()


def test_no_calculator_has_a_key_named_embed():
    assert [each.id for each in catalog.calculators() if "embed" in each.fields] == []
