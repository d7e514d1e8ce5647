import re
from math import pi, sqrt

import pytest
from playwright.sync_api import expect

from tests.support.docs import CLUB, read_docs
from website.generator.links import resolve_links


def test_the_calculators_of_a_written_page_work_side_by_side(visitor, site_folder, tmp_path):
    # The club's page in the frame of a built one, which spares a build.
    (tmp_path / "de").mkdir()
    blocks = re.findall(r"/// calculator.*?\n///", (CLUB / "club.md").read_text("utf-8"), re.DOTALL)
    (tmp_path / "de/club.md").write_text("\n\n".join(blocks), "utf-8")
    built = {f"{path.parent.relative_to(site_folder)}/" for path in site_folder.rglob("index.html")}
    body = resolve_links(read_docs(tmp_path).pages[0].body, "de", "../", built)
    frame = (site_folder / "about/index.html").read_text("utf-8")
    html = re.sub(r'<div class="written".*</article>', lambda _: f"{body}</article>", frame, flags=re.DOTALL)
    visitor.page.route("**/club/*", lambda route: route.fulfill(body=html, content_type="text/html"))

    page = visitor.open("club/?L=1+H").page
    expect(page.locator("[data-state=ready]")).to_have_count(4)
    first, second, series, _ = page.locator("[data-calculator]").all()
    second.locator("[name=L]").fill("4 µH")
    second.locator("[name=C]").fill("25 pF")
    series.locator("[data-add-part]").click()
    series.get_by_label(re.compile(r"5$")).and_(page.locator("input")).fill("50")
    visitor.settle()

    def frequencies():
        return [float(each.locator("[data-result=f0]").get_attribute("data-value")) for each in (first, second)]

    expected = pytest.approx([1 / (2 * pi * sqrt(2.2e-6 * 56e-12)), 1e8 / (2 * pi)])
    assert frequencies() == expected
    assert series.locator("[name=R5]").get_attribute("id") == "field-3-R5"
    assert page.url.endswith("club/?L=1+H")
    assert second.locator("[data-own-page]").get_attribute("href").endswith("/resonance/?L=4+%C2%B5H&C=25+pF")
    page.reload()
    visitor.settle()
    assert frequencies() == expected

    # The author's coil stays for the reader's capacitor, and both outlast a visit to the calculator's own page.
    first.locator("[name=C]").fill("100 pF")
    visitor.settle()
    first.locator("[data-own-page]").click()
    expect(page.locator("[data-calculator]")).to_have_count(1)
    page.go_back()
    expect(page.locator("[data-state=ready]")).to_have_count(4)
    assert frequencies() == pytest.approx([1 / (2 * pi * sqrt(2.2e-6 * 100e-12)), 1e8 / (2 * pi)])
