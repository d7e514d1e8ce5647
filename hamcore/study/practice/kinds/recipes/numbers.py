"""Arithmetic, prefixes, binary numbers, levels and the markings of resistors."""

from hamcore.quantities.showing import raised
from hamcore.study.practice.kinds.recipe import (
    KEEP,
    Changes,
    Figures,
    Outcomes,
    Recipe,
    figure,
    picture,
    scaled,
    shifted,
)
from hamcore.study.practice.kinds.recipes.usual import HF_AND_UP
from hamcore.tables.colours import COLOURS
from hamcore.tables.e_series import SERIES

_DIGIT_COLOURS = tuple(name for name, colour in COLOURS.items() if colour.digit is not None)
_TOLERANCE_COLOURS = ("brown", "red", "gold", "silver")
_E12 = tuple(figure(10 * value) for value in SERIES["E12"].values)
_LOST_PLACES = scaled("digits", 10, 100, 1000, 0.1, 0.01, 0.001)
_PPM = "0.5|1|2|2.5|5|10|20 ppm"
_WRONG_TOLERANCE = scaled("tolerance", 10, 100, 0.1, 2)
# The numbers that go with a step from one prefix to another.
_SMALL, _LARGE = "0.015|0.047|0.22|0.5|0.68|1.2|2.5|3.3|7.5", "25|68|150|470|820|1500|3650|7100"
_DOWN = [("", "m", "V"), ("", "m", "A"), ("", "m", "W"), ("k", "", "Ω"), ("M", "k", "Hz"), ("µ", "n", "F")]
_UP = [("m", "", "V"), ("m", "", "A"), ("m", "", "W"), ("", "k", "Ω"), ("k", "M", "Hz"), ("p", "n", "F")]


def _bands(d: Figures) -> tuple[str, ...]:
    value = (*(_DIGIT_COLOURS[int(digit)] for digit in d.rng.choice(_E12)), d.rng.choice(_DIGIT_COLOURS[1:5]))
    return (*value, d.rng.choice(_TOLERANCE_COLOURS))[: len(d["bands"])]


def _misread_bands(d: Figures) -> list[Changes]:
    first, second, third = d["bands"]
    zeros = _DIGIT_COLOURS.index(third)
    return [
        {"bands": (second, first, third)},
        *({"bands": (first, second, _DIGIT_COLOURS[zeros + n])} for n in (-1, 1)),
    ]


def _other_exponents(d: Figures) -> Outcomes:
    own = round(d.result("exponent"))
    others = [each for each in (-own, own - 3, own - 1, own + 1, own + 3) if each]
    return {"value": [f"{figure(d.result('mantissa'))}·10{raised(each)} {d['unit']}" for each in others]}


def _misread_bits(d: Figures) -> list[Changes]:
    bits = d["binary"]
    return [{"binary": each} for each in (bits[::-1], bits[:-1], bits + "0", bits.translate({48: 49, 49: 48}))]


RECIPES = {
    "wire_by_weight": Recipe({"length": "20|25|50|100|200 m"}),
    "whole_pieces": Recipe(
        {"supply": "100|150|200|300|500 m", "each": "10.3|12.5|20.5|21.4|41 m"},
        where=lambda d: d.number("supply") % d.number("each") > 1,
        slips=lambda d: shifted("supply", *(times * d.number("each") for times in (-2, -1, 1, 2)))(d),
        whole=True,
    ),
    "wire_cut_in_two": Recipe(
        {"length": "10..60/2 m", "parts__of": [("2", "3"), ("3", "4"), ("2", "5"), ("3", "5"), ("3", "8"), ("5", "8")]},
        differ=("parts", "of"),
    ),
    "another_prefix": Recipe(
        {
            "old__new__unit": _DOWN + _UP,
            "digits": lambda d: d.pick(_SMALL if (d["old"], d["new"], d["unit"]) in _DOWN else _LARGE),
        },
        ask=("value",),
        slips=_LOST_PLACES,
        differ=(),
        converts=True,
    ),
    "periods_per_second": Recipe(
        {"digits": "3650000|7100000|14200000|28500000|50200000|144300000|435000000"},
        ask=("value",),
        slips=_LOST_PLACES,
        differ=(),
        converts=True,
    ),
    "power_of_ten_to_prefix": Recipe(
        {
            "digits": "2..9",
            "exponent__new": [(-1, "m"), (-2, "m"), (-4, "m"), (-4, "µ"), (-5, "µ"), (-7, "µ")],
            "unit": "W|A|V",
        },
        ask=("value",),
        slips=_LOST_PLACES,
        differ=(),
        converts=True,
    ),
    "as_power_of_ten": Recipe(
        {
            "digits": lambda d: figure(
                int(d.rng.choice(_E12))
                * d.rng.choice((1e3, 1e4, 1e5) if d.number("digits") > 1 else (1e-3, 1e-4, 1e-5))
            )
        },
        ask=("value",),
        outcomes=_other_exponents,
    ),
    "states_of_bits": Recipe({"bits": "3..10"}, whole=True, slips=shifted("bits", -2, -1, 1, 2)),
    "binary_to_decimal": Recipe({"binary": lambda d: f"{d.rng.randint(20, 254):08b}"}, whole=True, slips=_misread_bits),
    "power_factor_in_decibels": Recipe({"factor": "2|4|5|8|20|25|40|50|100|200|400|1000"}),
    "voltage_factor_in_decibels": Recipe({"factor": "2|3|4|5|8|10|12|20|30|50|100"}),
    "level_after_amplifier": Recipe({"P_in": "0.1|1|2|5|10 W", "g": "3|6|10|13|16|20 dB"}, within=(3, 59)),
    "watts_from_level": Recipe({"level": "-30|-20|-10|10|20|30 dBW"}, copies=True),
    "milliwatts_from_levels": Recipe(
        {"levels": lambda d: tuple(map(d.pick, ("-10|-3|0 dBm", "3|6|10 dBm", "13|20|23 dBm")))}
    ),
    "field_from_level": Recipe({"level": "60|80|100|106|126|140"}),
    "s_units_apart": Recipe({"low": "1..5", "high": "6..9"}, slips=shifted("low", -1, 1), misread="off-by-one"),
    "fading_signal": Recipe(
        {"over": "10|20|30|40 dB", "low": "4..8"}, size=True, slips=shifted("low", -1, 1), misread="off-by-one"
    ),
    "parts_per_million": Recipe({"f": HF_AND_UP, "tolerance": _PPM}),
    "frequency_error": Recipe({"f": HF_AND_UP, "tolerance": "0.0001|0.0005|0.001|0.01 %|1|2|5|10 ppm"}),
    "true_frequency_limits": Recipe({"f": HF_AND_UP, "tolerance": _PPM}, span=True, slips=_WRONG_TOLERANCE, differ=()),
    "range_of_a_reading": Recipe({"f": HF_AND_UP, "tolerance": _PPM}, span=True, slips=_WRONG_TOLERANCE, differ=()),
    "multiplier_band": Recipe({"colour": list(_DIGIT_COLOURS[1:7])}, differ=()),
    "tolerance_band": Recipe({"colour": list(_TOLERANCE_COLOURS)}, differ=()),
    "value_from_bands": Recipe({"bands": _bands}, slips=_misread_bands),
    "bands_from_value": Recipe(
        {
            "R": lambda d: d.rng.choice(
                [f"{(digits := d.rng.choice(_E12))}0 Ω", f"{int(digits) / 10:g} kΩ", f"{digits} kΩ"]
            )
        },
        slips=scaled("R", 0.1, 10, 100),
        differ=(),
    ),
    "limits_from_tolerance": Recipe({"tolerance": "1|2|5|10|20 %"}, span=True, differ=("tolerance",)),
    "limits_from_bands": Recipe(
        {"bands": _bands},
        span=True,
        slips=lambda d: [{"bands": (*d["bands"][:3], colour)} for colour in _TOLERANCE_COLOURS],
        differ=(),
    ),
    "smd_marking": Recipe(
        {"marking": lambda d: d.rng.choice(_E12) + d.pick("1..4")},
        slips=shifted("marking", -1, 1),
        misread="off-by-one",
    ),
    "place_of_a_digit": Recipe({"f_1": KEEP, "n": "1..6"}, differ=(), picture=picture("counter")),
}
