"""E series, prefixes and number bases."""

import random

import pint
import pytest

from hamcore import InputError, solve
from hamcore.messages import Conflict
from hamcore.tools.workshop.any_unit import ALL_KINDS

# As the BNetzA sheet prints them.
PRINTED = {
    "E6": "1 1.5 2.2 3.3 4.7 6.8",
    "E12": "1 1.2 1.5 1.8 2.2 2.7 3.3 3.9 4.7 5.6 6.8 8.2",
    "E24": "1 1.1 1.2 1.3 1.5 1.6 1.8 2 2.2 2.4 2.7 3 3.3 3.6 3.9 4.3 4.7 5.1 5.6 6.2 6.8 7.5 8.2 9.1",
}


def test_nearest_values_against_a_search_of_all_decades():
    chance = random.Random(1)
    for value in [1e-12, 1000, 9.99, *(10 ** chance.uniform(-12, 9) for _ in range(60))]:
        values = solve("e-series", value=value).values
        for series, printed in PRINTED.items():
            every = [float(f"{step}e{power}") for step in printed.split() for power in range(-13, 11)]
            assert values[series] == min(every, key=lambda each: abs(each - value))
            assert values[f"{series}_error"] == pytest.approx(values[series] / value - 1, abs=1e-9)


@pytest.mark.parametrize(
    ("value", "shown"),
    [("5k3", "5.6 k"), ("10K", "10 k"), ("4R6", "4.7 Ω"), ("R5", "470 mΩ"), ("95 pf", "100 pF"), ("2u1H", "2.2 µH")],
)
def test_the_nearest_value_keeps_the_unit(value, shown):
    assert solve("e-series", value=value).show("E12") == shown


@pytest.mark.parametrize(
    ("value", "si", "prefixed"),
    [
        ("0,22 μF", 0.22e-6, "220 nF"),
        ("0,002 MOhm", 2000, "2 kΩ"),
        ("3750 khz", 3.75e6, "3.75 MHz"),
        ("145,5 mhz", 145.5e6, "145.5 MHz"),
        ("5 mHz", 5e-3, "5 mHz"),
        ("2 Mm", 2e6, "2 Mm"),
        ("70 cm", 0.7, "700 mm"),
        ("5 m", 5, "5 m"),
        ("3 hW", 300, "300 W"),
        ("4 daV", 40, "40 V"),
        ("5 dA", 0.5, "500 mA"),
        ("2 Hektowatt", 200, "200 W"),
        ("25 centivolts", 0.25, "250 mV"),
        ("2 h", 7200, "7.2 ks"),
        ("2 H", 2, "2 H"),
        ("2500 mAh", 9000, "2.5 Ah"),
        ("150 mm²", 150e-6, "1.5 cm²"),
        ("2 km²", 2e6, "2 km²"),
        ("-420·10^-6 A", -420e-6, "−420 µA"),
        ("20 dBm", 0.1, "100 mW"),
        ("3 dBd", 5.15, "5.15 dBi"),
        ("0 V", 0, "0 V"),
        ("4k7", 4700, "4.7 k"),
        (4.7e-6, 4.7e-6, "4.7 µ"),
    ],
)
def test_prefixes(value, si, prefixed):
    values = solve("prefixes", value=value).values
    assert values["value"] == pytest.approx(si, rel=1e-12, abs=0)
    assert values["prefixed"] == prefixed
    assert values["mantissa"] * 10 ** values["exponent"] == pytest.approx(si, rel=1e-11, abs=0)


def test_the_zeros_are_written_out():
    rows = [step.result.replace("\u202f", " ") for step in solve("prefixes", value="0,47 µF", lang="de").steps]
    assert {"0,000 000 47 F", "470 000 pF", "470 000 000 fF"} <= set(rows)


def test_every_unit_of_the_calculators_is_taken():
    for symbol in {symbol for kind in ALL_KINDS for symbol in kind.offered}:
        assert solve("prefixes", value=f"2 {symbol}").steps, symbol


def test_pint_quantities():
    quantity = pint.UnitRegistry().Quantity(95, "pF")
    assert solve("e-series", value=quantity).show("E12") == "100 pF"
    assert solve("prefixes", value=quantity).values["power_of_ten"] == "95·10⁻¹² F"


@pytest.mark.parametrize(
    "given",
    [
        {"binary": "100 1101 0010"},
        {"binary": "0b100_1101_0010"},
        {"binary": "10011010010₂"},
        {"binary": 10011010010},
        {"decimal": 1234.0},
        {"decimal": "1'234"},
        {"decimal": "1,234"},
        {"decimal": "0x4d2"},
        {"hex": "0X4D2"},
        {"hex": "$04 d2"},
        {"hex": "4D2h", "decimal": "1 234"},
    ],
)
def test_one_number_written_in_many_ways(given):
    values = solve("number-bases", **given).values
    assert values == {"binary": "10011010010", "decimal": 1234, "hex": "4D2", "bits": 11, "states": 2048}


def test_widths():
    assert solve("number-bases", binary="01001110").values["states"] == 256
    assert solve("number-bases", decimal="5", bits="8").values["binary"] == "00000101"
    assert solve("number-bases", bits=5).values["states"] == 32
    assert solve("number-bases", decimal="0").values["binary"] == "0"
    assert solve("number-bases", hex="F" * 16).values["decimal"] == 18446744073709551615


@pytest.mark.parametrize(
    ("tool", "key", "text"),
    [
        *(("e-series", "value", text) for text in ("0", "-5", "inf", "3 dB", "5 apples")),
        *(("prefixes", "value", text) for text in ("kilo", "inf", "5 apples", "5 dx")),
        *(("number-bases", "binary", text) for text in ("102", "10.1", "-1", "0x")),
        *(("number-bases", "decimal", text) for text in ("1,5", "-3", "12 34", "1e3", "1.000,000", "9" * 60)),
        ("number-bases", "hex", "G1"),
    ],
)
def test_refusals(tool, key, text):
    with pytest.raises(InputError) as refusal:
        solve(tool, **{key: text})
    assert refusal.value.field == key


@pytest.mark.parametrize("given", [{"binary": "11", "decimal": "11"}, {"decimal": "256", "bits": "8"}])
def test_numbers_that_disagree(given):
    with pytest.raises(Conflict):
        solve("number-bases", **given)
