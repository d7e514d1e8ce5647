"""A worksheet on another device, and on paper."""

import re

from playwright.sync_api import expect

from hamcore.study.paper import check_of
from hamcore.study.practice.drawing import draw


def sheets(page):
    return len(re.findall(rb"/MediaBox", page.pdf(prefer_css_page_size=True)))


def test_a_worksheet_comes_back_from_its_link_and_its_solutions_print_alone(visitor):
    visitor.page.add_init_script("Math.random = () => 0.5")
    page = visitor.open("worksheet/?class=N&count=2").page
    page.wait_for_url("**&tasks=*")
    query = page.url.partition("?")[2]
    code = page.locator("[data-about]").first.inner_text()[-4:]
    # The browser's Python draws what this one does.
    for item, seed, check in re.findall(r"([\w:-]+)\.(\d+)\.(\w+)", query.replace("%3A", ":")):
        assert check_of(draw(item, int(seed), "en", "N")) == check

    page.evaluate("""localStorage["hamcore:class"] = '{"version": 1, "class": "HB9"}'""")
    visitor.open(f"fr/worksheet/?{query}")
    expect(page.locator("[data-about]")).to_have_text([f"Classe N · Fiche {code}"] * 2)
    expect(page.locator(".paper > ol > li")).to_have_count(4)
    expect(page.locator(".message--warning:visible")).to_have_count(0)
    assert sheets(page) == 2

    page.locator("[name=show][value=solutions]").check()
    page.wait_for_url("**&show=solutions&tasks=*")
    page.emulate_media(media="print")
    expect(page.locator(":is(h1, h2, button, select):visible")).to_have_text(["Corrigé"])
    assert sheets(page) == 1

    page.emulate_media(media="screen")
    visitor.enter(topic="basics", count="7")
    expect(page.locator(".paper:visible > ol > li")).to_have_count(7)
