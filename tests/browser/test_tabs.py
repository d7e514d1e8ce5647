import re

from playwright.sync_api import expect

from tests.support.docs import read_docs

PAGE = """
# Klub

[Hin](#ofen)

=== "Sommer"
    Draußen.

=== "Winter"
    Drinnen, bei den Quellen.

    ??? note "Heizung"
        Der *Ofen*{#ofen} ist alt.
"""


def test_an_anchor_and_a_search_open_the_tab_that_holds_their_text(visitor, site_folder, tmp_path):
    # In place of a built page that a search for "Quellen" finds, which spares a build.
    (tmp_path / "de").mkdir()
    (tmp_path / "de/club.md").write_text(PAGE, "utf-8")
    body, frame = read_docs(tmp_path).pages[0].body, (site_folder / "about/index.html").read_text("utf-8")
    html = re.sub(r'<div class="written".*</article>', lambda _: f"{body}</article>", frame, flags=re.DOTALL)
    visitor.page.route("**/about/", lambda route: route.fulfill(body=html, content_type="text/html"))

    page = visitor.open("about/#ofen").page
    expect(page.locator("#ofen")).to_be_visible()
    page.get_by_text("Sommer", exact=True).click()
    expect(page.locator("#ofen")).to_be_hidden()
    page.get_by_role("link", name="Hin", exact=True).click()
    expect(page.locator("#ofen")).to_be_visible()

    visitor.open("")
    page.locator("[data-home] [data-search] input").fill("Quellen")
    page.locator("[data-home] .search__results a[href$='about/']").click()
    expect(page.get_by_text("Drinnen")).to_be_visible()
    page.locator("footer a[href$='about/']").click()
    expect(page.get_by_text("Draußen")).to_be_visible()
