"""Colour code and SMD code. Values are from the sheets' table and from makers' usual markings."""

import itertools

import pytest

from hamcore import InputError, solve
from hamcore.messages import Conflict

DIGITS = ["black", "brown", "red", "orange", "yellow", "green", "blue", "violet", "grey", "white"]


def codes(answer):
    return [notice.code for notice in answer.warnings]


@pytest.mark.parametrize(
    ("bands", "ohms", "tolerance"),
    [
        ("gelb, violett, orange", 47e3, 0.2),
        ("GRÜN-BLAU-ROT-SILBER", 5600, 0.1),
        ("gruen/blau/rot/keine", 5600, 0.2),
        ("grun; blau; rot und Gold", 5600, 0.05),
        ("weiß braun gold gold", 9.1, 0.05),
        ("WEISS braun silber rot", 0.91, 0.02),
        ("gray purple black green", 87, 0.005),
        ("marron noir orange or", 10e3, 0.05),
        ("orangeorangerougeor", 3300, 0.05),
        ("jaune→violet→noir→rouge→brun", 47e3, 0.01),
        ("blue grey brown gold violet", 68.1, 0.001),
        ("yellow violet black brown orange", 4700, 0.0005),
        ("rot rot schwarz rot gelb", 22e3, 0.0002),
        ("brun noir rouge orange", 1000, 0.0005),
        ("gelb violett rosa gold", 0.047, 0.05),
        ("jaune violet vert rose brun", 0.475, 0.01),
        (["red", "red", "black", "black", "blue", "red"], 220, 0.0025),
    ],
)
def test_colours_are_read(bands, ohms, tolerance):
    answer = solve("colour-code", bands=bands)
    assert (answer.values["R"], answer.values["tolerance"], codes(answer)) == (ohms, tolerance, [])
    assert answer.values["R_min"] == pytest.approx(ohms * (1 - tolerance))
    assert answer.values["R_max"] == pytest.approx(ohms * (1 + tolerance))


def test_every_four_band_code_in_both_directions():
    multipliers = {"silver": -2, "gold": -1} | {colour: power for power, colour in enumerate(DIGITS)}
    for number, (colour, power) in itertools.product(range(10, 100, 7), multipliers.items()):
        bands, ohms = [DIGITS[number // 10], DIGITS[number % 10], colour, "gold"], number * 10.0**power
        assert solve("colour-code", bands=bands).values["R"] == pytest.approx(ohms)
        assert solve("colour-code", R=ohms, tolerance=0.05).values["bands"] == bands


@pytest.mark.parametrize(
    ("given", "bands"),
    [
        ({"R": "4k7"}, "yellow violet red gold"),
        ({"R": "4k7", "tolerance": "±20 %"}, "yellow violet red"),
        ({"R": "47k", "tolerance": "1 %"}, "yellow violet black red brown"),
        ({"R": "4k99"}, "yellow white white brown brown"),
        ({"R": "R47", "tolerance": "1 %"}, "yellow violet silver brown"),
        ({"R": "4k7", "tolerance": "0,05 %"}, "yellow violet black brown orange"),
        ({"R": "10k", "tolerance": "0,02 %"}, "brown black black red yellow"),
        ({"R": "10k", "tolerance": "0,01 %"}, "brown black black red grey"),
        ({"R": "47 mΩ"}, "yellow violet pink gold"),
        ({"R": "R475"}, "yellow violet green pink brown"),
        ({"R": "1k", "tolerance": "0,1 %", "tempco": "25 ppm"}, "brown black black brown violet yellow"),
    ],
)
def test_a_value_gets_its_bands(given, bands):
    answer = solve("colour-code", **given)
    assert answer.values["bands"] == bands.split()
    assert ("tolerance" in answer.assumed) == ("tolerance" not in given)


def test_the_sixth_band_is_the_temperature_coefficient():
    assert solve("colour-code", bands="rot rot schwarz braun braun rot").values["tempco"] == 50


def test_the_wrong_end():
    turned = solve("colour-code", bands="gold red violet yellow")
    assert (turned.values["R"], codes(turned)) == (4700, ["reversed"])
    either_way = solve("colour-code", bands="brown black black red brown")
    assert (either_way.values["R"], codes(either_way), either_way.steps[-1].result) == (10e3, [], "120 Ω ±1 %")
    assert codes(solve("colour-code", bands="brown white black red red")) == ["perhaps-reversed"]


def test_a_rare_tolerance_is_read_as_given_and_the_other_end_is_named():
    answer = solve("colour-code", bands="brown black black red grey")
    assert (answer.values["R"], answer.values["tolerance"]) == (10e3, 0.0001)
    assert codes(answer) == ["either-end", "grey-tolerance"]
    assert "820 Ω ±1 %" in answer.warnings[0].message
    assert "±0.05 %" in answer.warnings[1].message


def test_an_everyday_resistor_held_the_wrong_way_is_never_silently_a_precision_one():
    for digits, power in itertools.product((300, 330, 360, 390, 430, 470, 820, 332, 499, 806), range(5)):
        bands = [*(DIGITS[int(digit)] for digit in str(digits)), DIGITS[power], "brown"]
        answer = solve("colour-code", bands=bands[::-1])
        assert {"reversed", "perhaps-reversed", "either-end"} & set(codes(answer)), bands
    turned = solve("colour-code", bands="brown red black violet yellow")
    assert (turned.values["R"], turned.values["tolerance"], codes(turned)) == (47e3, 0.01, ["reversed"])


@pytest.mark.parametrize(
    ("code", "ohms", "warnings"),
    [
        (223, 22e3, []),
        ("470", 47, []),
        ("4702", 47e3, []),
        ("1000", 100, []),
        ("4r7", 4.7, []),
        ("R010", 0.01, []),
        ("47R0", 47, []),
        ("5m0", 0.005, []),
        ("2L5", 0.0025, []),
        ("4k7", 4700, []),
        ("0", 0, []),
        ("0000", 0, []),
        ("01c", 10e3, []),
        ("68X", 49.9, []),
        ("96A", 976, []),
        ("38 B", 2430, []),
        ("47R", 47, ["also-eia-96"]),
        ("1M5", 1.5e6, ["mega-or-milli"]),
        ("010", 1, ["leading-zero"]),
        ("109", 10e9, ["last-digit"]),
    ],
)
def test_smd_markings(code, ohms, warnings):
    answer = solve("smd-code", code=code)
    assert (answer.values["R"], codes(answer)) == (ohms, warnings)


@pytest.mark.parametrize(
    ("ohms", "code"),
    [("22k", "223"), ("10", "100"), ("4k99", "4991"), ("4,7", "4R7"), ("49R9", "49R9"), ("47 mΩ", "R047"), (0, "000")],
)
def test_a_value_gets_its_marking(ohms, code):
    assert solve("smd-code", R=ohms).values["code"] == code


@pytest.mark.parametrize(
    ("tool", "given", "field", "code"),
    [
        ("colour-code", {"bands": "red red"}, "bands", "band-count"),
        ("colour-code", {"bands": "red " * 7}, "bands", "band-count"),
        ("colour-code", {"bands": "red teal red"}, "bands", "unknown-colour"),
        ("colour-code", {"bands": "red 2 red red"}, "bands", "unknown-colour"),
        ("colour-code", {"bands": "gold violet orange"}, "bands", "misplaced-colour"),
        ("colour-code", {"bands": "red gold gold gold"}, "bands", "misplaced-colour"),
        ("colour-code", {"R": "4753"}, "R", "too-many-digits"),
        ("colour-code", {"R": "0,009"}, "R", "no-multiplier"),
        ("colour-code", {"R": "1k", "tolerance": "3 %"}, "tolerance", "no-colour"),
        ("colour-code", {"R": "4k99", "tolerance": "20 %"}, "tolerance", "no-code"),
        ("smd-code", {"code": "97A"}, "code", "unknown-code"),
        ("smd-code", {"code": "12345"}, "code", "unknown-code"),
        ("smd-code", {"code": "R"}, "code", "unknown-code"),
        ("smd-code", {"R": "4753"}, "R", "too-many-digits"),
        ("smd-code", {"R": "1e15"}, "R", "no-code"),
    ],
)
def test_refusals(tool, given, field, code):
    with pytest.raises(InputError) as refusal:
        solve(tool, **given)
    assert (refusal.value.field, refusal.value.code) == (field, code)


@pytest.mark.parametrize(
    ("tool", "given"),
    [
        ("colour-code", {"bands": "red red red gold", "R": "2k21"}),
        ("colour-code", {"bands": "red red red gold", "tolerance": "1 %"}),
        ("colour-code", {"bands": "red red red gold", "tempco": "50"}),
        ("smd-code", {"code": "223", "R": "223"}),
    ],
)
def test_entries_that_disagree(tool, given):
    with pytest.raises(Conflict):
        solve(tool, **given)


@pytest.mark.parametrize(
    ("colour", "meanings"),
    [
        ("grün", {"digit": 5, "multiplier": 1e5, "tolerance": 0.005, "tempco": 20}),
        ("argent", {"multiplier": 0.01, "tolerance": 0.1}),
        ("white", {"digit": 9, "multiplier": 1e9}),
    ],
)
def test_one_colour_alone_gives_its_meanings(colour, meanings):
    assert solve("colour-code", bands=colour).numbers == meanings
