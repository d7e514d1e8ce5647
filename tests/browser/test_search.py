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
