import re

import pytest
from playwright.sync_api import expect

FOUND_FIRST = {
    "": {
        "SWR": "swr", "Stehwelle": "swr", "stehwellenverhaltnis": "swr", "Stehwellenverhaeltnis": "swr",
        "Thomson": "resonance", "Vorwiderstand": "series-resistor", "dBm Watt": "power-level",
        "wellenlaenge": "wavelength", "Wellenlänge": "wavelength", "Spanungsteiler": "voltage-divider",
        "Farbcode": "colour-code", "ohm": "ohms-law", "Sicherheitsabstand": "safety-distance", "Rufzeichen": "callsign",
    },
    "fr/": {
        "ROS": "swr", "SWR": "swr", "resonance": "resonance", "résonance": "resonance", "Thomson": "resonance",
        "longueur d'onde": "wavelength", "dBm Watt": "power-level", "frequence image": "image-frequency",
    },
    "en/": {"SWR": "swr", "standing wave": "swr", "dBm Watt": "power-level", "Ohm's law": "ohms-law"},
}  # fmt: skip


@pytest.mark.parametrize("language", FOUND_FIRST)
def test_the_words_that_people_use_find_their_page_in_their_language(visitor, language):
    page = visitor.open(language).page
    field, links = page.locator("main [type=search]"), page.locator("main .search__results a")
    found = {}
    for words in FOUND_FIRST[language]:
        field.fill("")
        expect(links).to_have_count(0)
        field.fill(words)
        found[words] = links.first.get_attribute("href").split("/")[-2]
        for address in links.evaluate_all("all => all.map(link => link.pathname)"):
            assert (address[1:4] if address[3] == "/" else "") == language
    assert found == FOUND_FIRST[language]


def test_search_by_keyboard_from_any_page(visitor):
    page = visitor.open("about/").page
    page.keyboard.press("/")
    page.keyboard.type("xyzzyq")
    expect(page.locator("dialog .search__count")).to_contain_text("Nichts gefunden")
    page.locator("dialog [type=search]").fill("thomson")
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_have_text("Resonanzfrequenz")
    expect(page.locator("h1")).to_be_focused()


def tap_first_hit(visitor, query, path):
    page = visitor.follow("").page
    page.locator("main [type=search]").tap()
    page.keyboard.insert_text(query)
    expect(page.locator("main .search__count")).to_contain_text("Treffer")
    first = page.locator("main .search__results a").first
    expect(first).to_have_attribute("href", re.compile(f"/{path}/[?]"))
    # No calculator is listed that would open with its example.
    expect(page.locator("main .search__results a[href$='/']:is([href*=formulas], [href*=tools])")).to_have_count(0)
    first.tap()
    page.wait_for_selector(f"[data-calculator={path}][data-state=ready]")


def test_a_hit_opens_with_what_was_typed(new_visitor):
    visitor = new_visitor(has_touch=True).open("")
    for query, path, key, expected in (
        ("100 W in dBm", "power-level", "p_dBm", 50),
        ("SWR 2,5", "swr", "r", 1.5 / 3.5),
        ("Widerstand 12 V 3 A", "ohms-law", "R", 4),
        ("SMD 102", "smd-code", "R", 1000),
        ("gelb violett orange", "colour-code", "R", 47_000),
        ("jaune, violet et brun", "colour-code", "R", 470),
        ("Farbcode red-red-black-gold", "colour-code", "R", 22),
    ):
        tap_first_hit(visitor, query, path)
        assert float(visitor.results()[key]) == pytest.approx(expected), query
    for query, call in (("DL1ABC", "DL1ABC"), ("Rufzeichen hb9/dl1abc/p", "hb9/dl1abc/p")):
        tap_first_hit(visitor, query, "callsign")
        expect(visitor.field("call")).to_have_value(call)


def test_without_python_values_lead_to_the_finder(visitor):
    visitor.context.route("**/*.wasm", lambda route: route.abort())
    page = visitor.open("").page
    page.locator("main [type=search]").click()
    page.keyboard.type("SWR 2,5\n")
    expect(visitor.field("text")).to_have_value("SWR 2,5")


def test_what_we_lack_leads_to_nothing_misleading(visitor):
    page = visitor.open("").page
    field, count = page.locator("main [type=search]"), page.locator("main .search__count")
    for query, said in {
        "Yoga": "Nichts gefunden",
        "Yoga Diagramm": "Nichts zu „Yoga“",
        "Morse": "Nichts gefunden",
        "Spanungsteiler": "Nichts zu „Spanungsteiler“",
        "µH": "Treffer",
    }.items():
        field.fill(query)
        expect(count).to_have_text(re.compile(f"^{said}"))
    expect(page.locator("main .search__results a[href$='/inductive-reactance/']")).to_be_visible()
    expect(page.locator("main .search__results a[href*=band]")).to_have_count(0)
    field.fill("2u2H")
    expect(page.locator("main .search__results a[href*='/find/']")).to_be_visible()
    expect(page.locator("main .search__results a[href*=callsign]")).to_have_count(0)


def test_enter_belongs_to_an_input_method_while_it_composes(visitor):
    page = visitor.open("").page
    page.evaluate("window.sent = 0; addEventListener('submit', () => sent++)")
    page.locator("main [type=search]").click()
    keyboard = page.context.new_cdp_session(page)
    keyboard.send("Input.imeSetComposition", {"text": "swr", "selectionStart": 3, "selectionEnd": 3})
    page.keyboard.press("Enter")
    assert page.evaluate("sent") == 0
    keyboard.send("Input.insertText", {"text": "swr"})
    page.keyboard.press("Enter")
    expect(page.locator("[data-calculator=swr]")).to_be_visible()
