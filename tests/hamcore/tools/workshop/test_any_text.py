"""Whatever is typed gives an answer or a message, in the library and on the page."""

import json
import random
import re

import pytest

from hamcore import InputError, catalog, solve
from hamcore.tools import tools_of
from hamcore.words import LANGUAGES
from website.calculator.view import respond

COMMON = ["0", "1", "9", "47", ",", ".", " ", "-", "+", "e39", "e-39", "inf", "<b>", "{x}", "²", "½", "٣", "\n", "ß"]
UNITS = ["k", "M", "m", "µ", "da", "c", "h", "Ω", "F", "Hz", "dB", "dBm", "°C", "m²", "%", "Ah", "R"]
PIECES = {
    ("colour-code", "bands"): ["rot ", "gold ", "noir ", "white ", "brun ", "argent ", "none"] * 12,
    ("colour-code", "R"): UNITS,
    ("smd-code", "code"): ["R", "m", "M", "L", "A", "Z", "00", "8"],
    ("smd-code", "R"): UNITS,
    ("capacitor-code", "code"): ["n", "p", "µ", "R", "J", "K", "Z", "C", "2A", "04", "V"],
    ("capacitor-code", "C"): ["pF", "nF", "µF"] * 3,
    ("e-series", "value"): UNITS,
    ("prefixes", "value"): UNITS,
    ("number-bases", "binary"): ["0b", "0x", "1", "0", "_", "b"],
    ("number-bases", "decimal"): ["0x", "000", "'", "F"],
    ("number-bases", "hex"): ["0x", "F", "h", "$"],
    ("network", "expression"): ["(", ")", "||1", "+2", "//0", "k", "nF", "µH", "p", "M"] * 3,
    ("locator", "locator1"): ["JN", "58", "td", "°", "'", "N ", "E", "O", "; 8", " 8", ".5"] * 3,
    ("signal-chain", "stages"): [";1", " dB", "%", "x", ":", "<b>:3", "dBi"] * 3,
    ("s-meter", "s"): ["S", "S9", "+20", "dB", "over"] * 3,
    ("s-meter", "difference"): ["dB"],
    ("s-meter", "U"): ["V", "µV", "dBµV"],
}


@pytest.mark.parametrize(("tool", "key"), PIECES)
def test_fuzz(tool, key):
    chance, answered = random.Random(3), 0
    pieces = COMMON + PIECES[tool, key]
    for _ in range(200):
        start = "" if key == "bands" else chance.choice(["", "1", "7"])
        text, lang = start + "".join(chance.choices(pieces, k=chance.randint(1, 5))), chance.choice(LANGUAGES)
        try:
            json.dumps(solve(tool, lang=lang, **{key: text}).to_dict(), allow_nan=False)
            answered += 1
        except InputError as error:
            assert error.field == key, text
        markup = "".join(respond({"id": tool, "lang": lang, "entries": [(key, text)]})["regions"].values())
        assert not re.search(r"<b>|\bnan\b", markup), text
    assert answered


@pytest.mark.parametrize("tool", [tool.id for tool in tools_of("workshop")])
def test_an_empty_form_says_what_it_needs_and_the_example_shows_every_result(tool):
    assert solve(tool).needs
    example = catalog.get(tool).example
    markup = "".join(respond({"id": tool, "lang": "en", "entries": list(example.items())})["regions"].values())
    assert sorted(re.findall('data-result="(.*?)"', markup)) == sorted(solve(tool, **example).derived)
