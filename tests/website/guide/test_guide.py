import re
from html import unescape
from math import log10, pi, sqrt
from urllib.parse import parse_qsl, urlsplit

import pytest

from hamcore import solve
from hamcore.words import LANGUAGES
from tests.support.docs import written_pages
from website.guide.card import card, worked
from website.guide.displays import screens
from website.guide.examples import EXAMPLES, Example
from website.guide.shortcuts import shortcuts

EXPECTED = {
    "radio-path": {"a": 160},
    "amplifier": {"g": 10 * log10(15)},
    "preamplifier": {"g": 10 * log10(15**2)},
    "factors": {"power_ratio": 10**1.4, "voltage_ratio": 10**0.7},
    "feeder": {"P_out": 50 * 10**-0.18},
    "transmit-chain": {"g": 23, "P_out": 0.2 * 10**2.3},
    "receive-chain": {"g": 10 * log10(9.6) + 11, "power_ratio": 9.6 * 10**1.1, "s_units": (10 * log10(9.6) + 11) / 6},
    "portable": {"p_dBm": 10 * log10(8000), "p_dBW": 30 * log10(2)},
    "antenna-voltage": {"u_dBuV": 20 * log10(350), "u_dBV": 20 * log10(350) - 120},
    "milliwatt": {"U": sqrt(0.05), "u_dBuV": 90 + 10 * log10(50)},
    "generator": {"U": 0.4e-6, "p_dBm": 10 * log10(0.4e-6**2 / 50) + 30},
    "harmonic": {"a_c": 10 * log10(62_500)},
    "phase-noise": {"a_hz": 10 * log10(10**8.5 * 500)},
    "report": {"U": sqrt(50 * 10**-12.7), "difference": 12, "power_ratio": 10**1.2},
    "preselector": {"Q": 146},
    "speech": {"f_arithmetic": 1500, "f_geometric": 200 * sqrt(14)},
    "cw-filter": {"shape": 2.2},
    "narrowing": {"dp": 10 * log10(9)},
    "weak-signal": {"snr": 10 * log10(36 / 16), "snr_total": 10 * log10((36 + 16) / 16)},
    "sensitivity": {"sinad": 10 * log10(106.7 / 6.7)},
    "wattmeter": {"s": 5 / 3, "return_loss": 10 * log10(16)},
    "mismatch": {"reflected": 1 / 9, "mismatch_loss": 10 * log10(9 / 8)},
    "two-loads": {"R_high": 80, "R_low": 31.25},
    "long-cable": {"s_in": (10**0.3 + 0.6) / (10**0.3 - 0.6)},
    "brochure": {"g_d": 8.85, "G_d": 10**0.885},
    "comparison": {"g_i": 6 + 20 * log10(2.25)},
    "station": {"P_erp": 25 * sqrt(10), "P_eirp": 25 * 10**0.715},
    "power-limit": {"P_tx": 10 * 10**-0.415},
    "neighbour": {"E": sqrt(120 * pi * 75 * 10**0.6 / (4 * pi * 15**2))},
    "density": {"S": 25 / (120 * pi), "H": 5 / (120 * pi)},
    "yagi": {"d": sqrt(30 * 35 * 10**1.15) / (1.375 * sqrt(435))},
    "low-dipole": {"d": sqrt(3000 * 10**0.215) / (87 / sqrt(3.65))},
    "threshold": {"P_erp": 10**0.9, "P_eirp": 10**1.115},
    "german-method": {"d": sqrt(3000 * 10**0.55) / 28},
    "swiss-method": {"d": 1.6 * sqrt(3000 * 0.5 * 0.2 * 10**0.55) / 28},
}


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("name", EXAMPLES)
def test_a_card_states_the_right_results(name, lang):
    stated = re.findall(r'data-result="(\w+)" data-value="([^"]+)"', card(name, lang, ""))
    assert {key: float(value) for key, value in stated} == pytest.approx(EXPECTED[name], rel=1e-9, abs=0)


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_link_of_a_german_card_gives_the_same_results_in_english(name):
    link = urlsplit(unescape(re.search(r'href="([^"]+)"', card(name, "de", ""))[1]))
    values = solve(link.path.split("/")[-2], lang="en", **dict(parse_qsl(link.query))).values
    assert {key: values[key] for key in EXPECTED[name]} == pytest.approx(EXPECTED[name], rel=1e-9, abs=0)


def test_only_the_near_field_example_is_struck_out_and_warned_of():
    cards = {name: card(name, "en", "") for name in EXAMPLES}
    assert [name for name, html in cards.items() if "data-warning" in html] == ["low-dipole"]
    assert '<s data-result="d"' in cards["low-dipole"]


def test_a_card_has_the_steps_that_its_results_rest_on_and_no_others():
    assert [step.key for step in worked("generator", "en")[1].steps] == ["U", "P", "p_dBm"]
    assert [step.key for step in worked("yagi", "en")[1].steps] == ["E_limit", "P_eirp", "d"]


@pytest.mark.parametrize("given", [{"P_in": "4 W"}, {"P_in": "4 W", "P_out": "four"}])
def test_an_example_without_its_result_fails(given, monkeypatch):
    monkeypatch.setitem(EXAMPLES, "broken", Example("gain", given, ("g",)))
    with pytest.raises(ValueError, match="the example broken does not give g"):
        card("broken", "en", "")


def test_every_language_has_every_example_once_and_the_same_headings():
    sites = [{page.path: page.body for page in written_pages(lang) if page.group == "guide"} for lang in LANGUAGES]
    for site in sites:
        assert sorted(re.findall(r'id="example-([\w-]+)"', "".join(site.values()))) == sorted(EXAMPLES)
        assert not re.search(r"///|\{\{|\$|\*", re.sub(r"<[^>]*>", "", "".join(site.values())))
    outlines = [{path: re.findall(r'<h\d|id="example-[\w-]+', body) for path, body in site.items()} for site in sites]
    assert outlines[0] == outlines[1] == outlines[2]


def test_the_shortcuts_add_up():
    rows = re.findall(r'<th scope="row">(.+?)</th><td>(.+?)</td><td>(.+?)</td><td>(.+?)</td>', shortcuts("de"))
    assert ("13", "10 + 3", "10 · 2 = 20", "20") in rows
    assert ("26", "20 + 6", "100 · 4 = 400", "398") in rows
    assert ("1", "10 − 6 − 3", "10 / 4 / 2 = 1,25", "1,26") in rows
    assert ("−13", "−10 − 3", "1 / 10 / 2 = 0,05", "0,0501") in rows


def test_both_screens_draw_the_same_signals_to_scale():
    heights = {kind: [height for height, _ in screen.lines] for kind, screen in screens("en").items()}
    assert heights["logarithmic"] == pytest.approx([1, 56 / 80, 34 / 80, 17 / 80])
    assert heights["linear"] == pytest.approx([sqrt(0.05) * 10 ** (-down / 20) / 0.24 for down in (0, 24, 46, 63)])
