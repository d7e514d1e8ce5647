"""Cutting one line of text into values."""

import pytest

from hamcore import InputError
from hamcore.study.given import read_given
from hamcore.words import LANGUAGES

SPLITS = {
    "2,2 µH, 56 pF": ["2,2 µH", "56 pF"],
    "2,2µH 56pF": ["2,2 µH", "56 pF"],
    "2.2uh,56pf": ["2,2 µH", "56 pF"],
    "2,2 µH\n56 pF,": ["2,2 µH", "56 pF"],
    "U=12V; R=4k7": ["U = 12 V", "R = 4,7 kΩ"],
    "U = 12 R = 470": ["U = 12 V", "R = 470 Ω"],
    "U: 12 V, I: ,5 A": ["U = 12 V", "I = 0,5 A"],
    "U=12V,R=50,I=?": ["U = 12 V", "R = 50 Ω"],
    "100 W und 4 W": ["100 W", "4 W"],
    "100 W et 4 W": ["100 W", "4 W"],
    "100 W + 4 W": ["100 W", "4 W"],
    "12V/2A": ["12 V", "2 A"],
    "SWR 3": ["SWR 3"],
    "ROS 3 100 W": ["ROS 3", "100 W"],
    "100 W SWR 2:1": ["100 W", "SWR 2:1"],
    "Spule 12 V": ["Spule 12 V"],
    "15 zu 1, 2 A pro mm²": ["15", "2 A/mm²"],
    "2,2 x 10^3 Ohm 1 h 30 min": ["2200 Ω", "90 min"],
    "10 W EIRP": ["EIRP 10 W"],
    "Kupfer 20 m": ["Kupfer", "20 m"],
    "cuivre, Teflon": ["Kupfer", "PTFE"],
    "25m rg 58 145,5 mhz": ["25 m", "RG-58", "145,5 MHz"],
    "Schaum-PE 10,3 mm 40 m": ["Schaum-PE 10,3 mm", "40 m"],
    "5/8 145 MHz": ["5/8", "145 MHz"],
    "λ/4 145 MHz": ["λ/4", "145 MHz"],
    "0,66 145 MHz": ["0,66", "145 MHz"],
    "15:1 230V": ["15:1", "230 V"],
    "4k7,10k": ["4,7 kΩ", "10 kΩ"],
    "100n": ["100 nH oder 100 nF"],
    "10 000 Ohm 2 A": ["10\u202f000 Ω", "2 A"],
    "2,2 · 10^-6 H 1 nF": ["2,2·10⁻⁶ H", "1 nF"],
    "8,5 dB/100 m 20 m": ["8,5 dB/100 m", "20 m"],
    "28 Volt pro Meter, −73 dBm": ["28 V/m", "−73 dBm"],
    "(12 V) (2 A)": ["12 V", "2 A"],
    "„12 V“, 2 A.": ["12 V", "2 A"],
    "Ein Widerstand von 100 Ohm an 12 Volt": ["Widerstand 100 Ω", "12 V"],
    " ; , ": [],
}


@pytest.mark.parametrize("text", SPLITS)
def test_values_are_told_apart(text):
    assert [piece.shown for piece in read_given(text, "de").pieces] == SPLITS[text]


@pytest.mark.parametrize("text", SPLITS)
def test_a_text_means_the_same_in_every_language(text):
    def meaning(lang):
        return [
            {(formula, key): role.value for formula, roles in piece.roles.items() for key, role in roles.items()}
            for piece in read_given(text, lang).pieces
        ]

    assert meaning("de") == meaning("fr") == meaning("en")


@pytest.mark.parametrize(
    ("text", "code", "culprit"),
    [
        ("12 V, 100 Wat", "unknown-unit", "Wat"),
        ("12 V, 5xyz", "unreadable", "5xyz"),
        ("1,5,2,5", "unreadable", "1,5,2,5"),
        ("Hallo", "unreadable", "Hallo"),
        ("12 V, RG999", "unreadable", "RG999"),
        ("12 V, R=", "no-value", "R"),
        ("12 V, xyzzy=?", "unknown-name", "xyzzy"),
        ("SWR 0,5", "wrong-for-name", "0,5"),
        ("L=12 V", "wrong-for-name", "12 V"),
        ("-56 pF", "impossible", "-56 pF"),
        ("1k " * 13, "too-many-values", "12"),
        ("1" * 201, "too-long", "200"),
    ],
)
def test_what_cannot_be_read_is_named(text, code, culprit):
    for lang in LANGUAGES:
        with pytest.raises(InputError) as refusal:
            read_given(text, lang)
        assert (refusal.value.field, refusal.value.code) == ("given", code)
        assert culprit in str(refusal.value)


@pytest.mark.parametrize(
    ("text", "codes"),
    [
        ("2,2 µH, 56 pF", []),
        ("10 000 Ω", []),
        ("3 100 W", ["digits-joined"]),
        ("1.500 W", ["ambiguous-separator"]),
        ("12 V, 100", ["no-unit"]),
        ("Banane 12 V", ["words-ignored"]),
    ],
)
def test_a_doubtful_reading_is_pointed_out(text, codes):
    assert [notice.code for notice in read_given(text, "de").notices] == codes
