"""A browser that holds the released site takes today's, which it knows only as a built folder."""

import json

import pytest
from playwright.sync_api import expect

from tests.support.apple import IPHONE
from tests.support.building import released_site
from tests.support.storing import LINK, accept_update, caches, come_back, cut_off, expect_offline, store

RECORDS = {f"hamcore:{name}" for name in ("settings", "favourites", "recent", "practice", "practice-mode")}
# 1/(2π·√(2,2 µH · 56 pF)) is 14,34 MHz, and 1/(2π·√(1 mH · 1 nF)) is 159,2 kHz.
TASK = "practice/?formula=resonance&find=f0&L=2,2+µH&C=56+pF"
OTHER_TASK = "practice/?formula=resonance&find=f0&L=1+mH&C=1+nF"


@pytest.fixture
def visitor(new_visitor, host):
    host.folder = released_site()
    return new_visitor(service_workers="allow", color_scheme="light", **IPHONE)


def records(visitor):
    return {name: json.loads(text) for name, text in visitor.page.evaluate("({...localStorage})").items()}


def release(html):
    return json.loads(html.split('<script id="site" type="application/json">')[1].split("</script>")[0])["release"]


def answer(visitor, text):
    visitor.field("answer").tap()
    visitor.page.keyboard.type(text)
    visitor.page.locator("[data-check]").tap()
    expect(visitor.page.locator("[data-region=feedback]")).to_contain_text("Richtig")


def test_the_update_keeps_every_record_and_both_stored_languages(visitor, host, site_folder):
    page = store(visitor, "fr/").page
    store(visitor, "formulas/swr/")
    page.locator("[data-favourite]").tap()
    page.locator("[data-theme-button]").tap()
    visitor.follow(TASK)
    page.locator("[name=mode][value=type]").tap()
    answer(visitor, "14,3 MHz")
    visitor.follow(LINK)
    before, released_assets = records(visitor), {f"assets/{file.name}" for file in host.folder.glob("assets/*")}
    assert set(before) == RECORDS

    today = release((site_folder / "index.html").read_text("utf-8"))
    assert release(page.content()) != today
    host.folder = site_folder
    come_back(visitor)
    page.wait_for_selector("[data-update]")
    cut_off(visitor, host)
    accept_update(visitor)

    assert release(page.content()) == today
    expect(visitor.result("f0")).to_have_text("14,34 MHz")
    expect_offline(visitor, "ready")
    assert {name: records(visitor).get(name) for name in RECORDS} == before
    expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")
    visitor.follow("")
    for name, paths in (("favourites", ["formulas/swr/"]), ("recent", ["formulas/resonance/", "formulas/swr/"])):
        links = page.locator(f"[data-list={name}] a").evaluate_all("all => all.map(link => link.href)")
        assert links == [host.url + path for path in paths]
    visitor.follow(OTHER_TASK)
    expect(page.locator("[name=mode][value=type]")).to_be_checked()
    answer(visitor, "159 kHz")
    expect(page.locator("[data-answers]")).to_have_attribute("data-answers", "2")
    assert records(visitor)["hamcore:practice"]["formulas"]["resonance"]["right"] == 2

    expect(store(visitor, "fr/" + LINK).result("f0")).to_have_text("14,34 MHz")
    assert release(page.content()) == today
    gone = [path for path in released_assets if not (site_folder / path).exists()]
    assert [key for keys in caches(visitor).values() for key in keys if any(path in key for path in gone)] == []


def test_a_page_of_today_gets_on_with_the_released_worker(visitor, host, site_folder):
    store(visitor, "en/offline/")
    host.folder = site_folder
    store(visitor, LINK)
    cut_off(visitor, host)
    expect(store(visitor, "en/" + LINK).result("f0")).to_have_text("14.34 MHz")
    assert release(visitor.page.content()) == release((site_folder / "index.html").read_text("utf-8"))
