"""Mixers, multipliers, harmonics and the S-meter."""

from math import log10, prod

from hamcore.study.practice.exercise import Picture
from hamcore.study.practice.kinds.recipe import KEEP, Figures, Outcomes, Recipe, Rule, figure, picture, shifted
from hamcore.study.practice.kinds.recipes.usual import HF, UPPER_HF

_IF = "9|10.7 MHz"
_CHAIN: dict[str, Rule] = {
    "_start__factors": [
        *((f, factors) for f in (3.51, 3.53, 3.55) for factors in (("2", "2"), ("2", "3"), ("2", "2", "2"))),
        *((f, factors) for f in (12.025, 12.05, 12.125) for factors in (("2", "3", "2"), ("3", "2", "2"))),
        *((f, ("3", "3", "2")) for f in (8.02, 8.05, 8.1)),
    ]
}
_PATHS = [("transmit", "receive"), ("receive",), ("transmit",)]
_UNITS = {"band": ("6 m", "2 m", "70 cm", "23 cm"), "device": ("transverter", "converter")}


def _multipliers(d: Figures, first: str, last: str) -> Picture:
    return picture("blocks", first=first, blocks=" ".join(f"×{factor}" for factor in d["factors"]), last=last)


def _away(d: Figures, name: str, *distances: float) -> str:
    return figure(d.number(name) + d.rng.choice(distances), "MHz")


def _oscillator_sets(d: Figures) -> tuple[tuple[str, ...], ...]:
    """Each wrong set has one frequency that fits neither way."""
    signal, first, second, third = d.number("signal"), d.number("first"), d.number("second"), d.number("third") / 1000
    either = ((first - signal, first + signal), (first - second, first + second), (second - third, second + third))
    wrong = (first + 2 * signal, first - second - third, second + 2 * third)
    sets = [
        tuple(figure(wrong[place] if place == odd else d.rng.choice(both), "MHz") for place, both in enumerate(either))
        for odd in range(4)
    ]
    return tuple(sets)


def _wrong_readings(d: Figures) -> Outcomes:
    rise = 10 * log10(d.number("P_out") / d.number("P_in"))
    over = rise - 6 * (9 - d.number("S"))
    return {
        "s": [f"S9 + {each:.0f} dB" for each in (rise, over + 6, over + 3, over - 6, over - 3, 2 * rise) if each > 0]
    }


RECIPES = {
    "mixer_products": Recipe({"f2": UPPER_HF, "f1": lambda d: _away(d, "f2", 9, 10.7)}, picture=picture("mixer")),
    "image_from_oscillator": Recipe(
        {"f_rx": "21.2|28.3|28.5|50.2|144.3|145.5 MHz", "f_osc": lambda d: _away(d, "f_rx", 9, 10.7, -9, -10.7)},
        within=(2e6, 2e8),
    ),
    "image_from_intermediate": Recipe({"f_rx": HF, "f_if": "455 kHz|" + _IF}),
    "double_conversion": Recipe(
        {"f_rx": UPPER_HF, "first": _IF, "second": "455|460 kHz", "vfo": "above|below", "co": "above|below"}
    ),
    "triple_conversion": Recipe(
        {
            "signal": "3.55|3.75|7.1|14.2|21.3 MHz",
            "first": "45|50|70 MHz",
            "second": _IF,
            "third": KEEP,
            "offered": _oscillator_sets,
        },
        among="offered",
    ),
    "tuning_range": Recipe(
        {"low": "1|1.5|2|3 MHz", "high": KEEP, "f_if": "40|45|48|70 MHz"},
        ask=("f_above_low", "f_above_high"),
        span=True,
        slips=lambda d: shifted("f_if", -d.number("low"), d.number("low"), -30, 30)(d),
        differ=(),
    ),
    "mixing_up": Recipe(
        {"f1": "5.1..5.5/0.1 MHz", "f_sum": UPPER_HF}, where=lambda d: d.number("f_sum") % d.number("f1") > 0.1
    ),
    "upper_sideband_carrier": Recipe(
        {"f_filter": "4.915|8|9|10.7 MHz", "f_LSB": lambda d: _away(d, "f_filter", 0.0014, 0.0015, 0.0016)}
    ),
    "converter_crystals": Recipe(
        {"low": "430..436/2 MHz", "high": lambda d: _away(d, "low", 4), "if_low": KEEP, "if_high": KEEP, "n": "4|8|10"}
    ),
    "transverter": Recipe(
        {
            "low": KEEP,
            "high": KEEP,
            "crystal__n": [("11 MHz", "2"), ("58 MHz", "2"), ("29 MHz", "4"), ("101 MHz", "4"), ("67.5 MHz", "6")],
            "paths": _PATHS,
        },
        outcomes=_UNITS,
    ),
    "transmit_converter": Recipe(
        {"f1": "144.2|144.5|145 MHz", "f2": "288|1152|2176 MHz", "paths": _PATHS}, outcomes=_UNITS
    ),
    "pll_divider": Recipe(
        {"f": "5|10|12.5|20|25 kHz", "f_low": "10|16|28|50|144 MHz", "f_high": lambda d: _away(d, "f_low", 1, 2)},
        span=True,
        differ=("f",),
    ),
    "chain_input": Recipe(
        {**_CHAIN, "f_n": lambda d: figure(d["_start"] * prod(map(int, d["factors"])), "MHz")},
        picture=lambda d: _multipliers(d, "?", "{f_n}"),
    ),
    "chain_output": Recipe(
        {**_CHAIN, "f": lambda d: figure(d["_start"], "MHz")}, picture=lambda d: _multipliers(d, "{f}", "?")
    ),
    "leaking_stage": Recipe(
        {
            "f": "12|12.05|12.1|12.15 MHz",
            "f_n": lambda d: figure(d.number("f") * d.rng.choice((4, 9, 12)), "MHz"),
            "output": lambda d: figure(d.number("f") * 36, "MHz"),
        },
        among=lambda d: [" · ".join(map(str, order)) for order in d["orders"]],
    ),
    "harmonic": Recipe({"f": HF, "n": "2..5"}),
    "overtone": Recipe({"f": HF, "overtone": "1..4"}),
    "odd_harmonic": Recipe({"f": "7.1|14.2|21.2|28.5|50.2|144.3|145.5 MHz", "k": "2..4"}),
    "harmonic_in_broadcasting": Recipe(
        {"f__n": [("29.3 MHz", "3"), ("24.9 MHz", "4"), ("21.2 MHz", "5"), ("18.1 MHz", "5"), ("50.2 MHz", "2")]}
    ),
    "harmonics_in_amateur_bands": Recipe({"f": "144.05..144.4/0.05 MHz"}),
    "unwanted_emissions": Recipe(
        {"low": KEEP, "high": KEEP}, outcomes={"P_spur": ("2.5 µW", "25 µW"), "a_c": ("40 dB", "60 dB")}
    ),
    "s_units_from_power": Recipe(
        {"P_in": "2.5|5|10|25|40 W", "P_out": lambda d: figure(d.number("P_in") * d.rng.choice((4, 16)), "W")}
    ),
    "reading_after_more_power": Recipe(
        {"P_in": "1|2|5 W", "P_out": lambda d: figure(d.number("P_in") * d.rng.choice((10, 100)), "W"), "S": "6..8"},
        where=lambda d: d.number("P_out") > 50 * d.number("P_in") or d["S"] == "8",
        outcomes=_wrong_readings,
    ),
    "power_from_readings": Recipe({"S": "6..8", "over": "2|4|8|10|14 dB"}, within=(5, 1000)),
    "voltage_after_fading": Recipe({"after": "5..8", "U": KEEP}),
    "noise_factor": Recipe({"F": "1.26|1.6|2|2.5|4|5|8"}),
    "gain_from_levels": Recipe({"p_in": "-20..-1 dBm", "p_out": "27..50 dBm"}),
}
