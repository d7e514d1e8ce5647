"""Diodes, transistors, amplifiers, probes and power supplies."""

from hamcore.study.practice.exercise import Picture
from hamcore.study.practice.kinds.recipe import KEEP, Figures, Recipe, Rule, figure, network, picture
from hamcore.study.practice.kinds.recipes.usual import POWER, SUPPLY

_LED: dict[str, Rule] = {"U": "5|6|9|12|13.8 V", "U_F": "1.6|1.8|2|2.2|3.2 V", "I": "2|5|10|15|20|25 mA"}
_ZENER: dict[str, Rule] = {"U_in": "12|13.8|15|18|24 V", "U_Z": "3.3|4.7|5.1|5.6|6.8|8.2|9.1 V", "I_Z": "5..40/5 mA"}
_BIAS: dict[str, Rule] = {"U": SUPPLY, "I_C": "1|2|2.5|4|5|10 mA", "B": "100|120|150|200|250|300", "U_BE": "0.6|0.7 V"}
_GATE: dict[str, Rule] = {"U": "12|13.8|24|28|48 V", "R1": "10|15|22|33|47 kΩ", "R3": KEEP}
_MMIC: dict[str, Rule] = {"U_supply": "9|12|13.5|13.8|15 V", "U_load": "3.5|4|4.5|5 V"}
_MMIC_CURRENT = "10|15|20|30|40 mA"
_REGULATOR: dict[str, Rule] = {"U_in": "12|13.8|15|18 V", "U_out": "3.3|5|6|8|9 V"}
_PROBE: dict[str, Rule] = {"U_F": "0.23|0.3|0.6|0.7 V", "U_dc": "5..20/0.5 V"}
_GAIN: dict[str, Rule] = {"P_in": "0.1|0.25|0.5|1|2|2.5|5 W", "g": "3..26 dB"}
_RECTIFIER = picture("rectifier", left="{U_p}", turns="{ratio}:1")


def _beside(d: Figures, name: str, *steps: float) -> str:
    """A voltage a step away from another; in a PNP transistor, the other way."""
    return figure(d.number(name) + d.rng.choice(steps) * (-1 if d.get("part") == "pnp" else 1), "V")


def _diode_voltages(d: Figures) -> tuple[tuple[str, str], ...]:
    low = d.rng.randint(10, 90) / 10
    steps = d.rng.sample([(0.7, 0), (0, 0.7), (0, 0.1), (0.7, 1.4)], 4)
    return tuple((figure(low + anode, "V"), figure(low + cathode, "V")) for anode, cathode in steps)


def _biased_stage(d: Figures) -> Picture:
    return picture("stage", R1="?", R2="", R_C="", **({"R_E": ""} if d.number("U_E") else {}))


RECIPES = {
    "drawn_diode": Recipe(
        {"U_K": "-4..4/0.1 V", "U_A": lambda d: _beside(d, "U_K", 0.7, 0.7, -0.7, 0.2)},
        picture=picture("diode"),
        outcomes=lambda d: {"U_AK": [figure(-d.result("U_AK"), "V")]},
    ),
    "choosing_diode_voltages": Recipe({"pairs": _diode_voltages}, among="pairs"),
    "drawn_transistor": Recipe(
        {
            "part": "npn|pnp",
            "U_E": "-6..6/0.2 V",
            "U_B": lambda d: _beside(d, "U_E", 0.6, 0.7, 0.2, -0.6),
            "U_C": lambda d: _beside(d, "U_E", 4, 5, 6),
        },
        picture=picture("transistor"),
        outcomes=lambda d: {"U_BE": [figure(-d.result("U_BE"), "V")]},
    ),
    "led_resistor": Recipe(_LED),
    "led_resistor_with_rating": Recipe(
        {**_LED, "ratings": [("0.125 W", "0.25 W", "0.5 W")]},
        picture=network("R + D", across="{U}"),
        outcomes=lambda d: {"P_rating": d["ratings"]},
    ),
    "unloaded_zener": Recipe(_ZENER, picture=picture("zener")),
    "loaded_zener": Recipe({**_ZENER, "I_load": "10..60/5 mA"}, picture=picture("zener", R_load="")),
    "single_base_resistor": Recipe(_BIAS, picture=picture("stage", R1="?", R_C="")),
    "upper_base_resistor": Recipe(
        {**_BIAS, "n": "5|10", "U_E": lambda d: d.pick("0.5|1|1.5|2 V") if d.number("U_E") else d["U_E"]},
        picture=_biased_stage,
    ),
    "voltage_at_a_gate": Recipe(
        {**_GATE, "R2": "1|1.5|2.2|3.3|4.7 kΩ"}, within=(2, 6), picture=picture("divider", U2="?")
    ),
    "resistor_below_a_gate": Recipe({**_GATE, "U2": "2.5|2.8|3|3.5|4 V"}, picture=picture("divider", R2="?")),
    "gain_without_bypass": Recipe(
        {"R_C": "2.2|3.3|4.7|6.8|10|15 kΩ", "R_E": "220|330|470|680 Ω|1|1.5 kΩ"},
        within=(3, 25),
        picture=picture("stage", R1="", R2=""),
    ),
    "output_of_a_class": Recipe({"U_in": "12|13.8|24|28|48 V", "I_in": "2..12 A", "eta": KEEP}),
    "output_from_gain": Recipe(_GAIN, within=(0.5, 750)),
    "driven_amplifier": Recipe({**_GAIN, "most": KEEP}, within=(0.5, 99)),
    "driver_efficiency": Recipe(
        {"P_in": "20|25|30|40|50|60 W", "P_out": "8|10|12|15|18|20|25|30 W", "P_drive": "0.5|1|2 W"}, within=(0.25, 0.8)
    ),
    "efficiency_from_supply": Recipe(
        {"U_in": "12|12.5|13.8|28|48 V", "I_in": "2..20 A", "P_out": "20|25|50|75|80|100|150|200 W"}, within=(0.3, 0.8)
    ),
    "pad_ratio": Recipe({"g": "3|6|7|13|16|20|23|30 dB"}, picture=picture("pad", a="{g}")),
    "pad_heat": Recipe({"P_in": POWER, "a": "3|6|10|13|20 dB"}, picture=picture("pad")),
    "gate_bias": Recipe({"U": "5.6|6.2|6.8|8.2 V", "load": KEEP}, within=(2, 5)),
    "mmic_resistor": Recipe({**_MMIC, "I": _MMIC_CURRENT}, picture=picture("mmic", R="?")),
    "mmic_standard_resistor": Recipe(
        {**_MMIC, "I": _MMIC_CURRENT}, differ=("I", "U_supply"), picture=picture("mmic", R="?")
    ),
    "mmic_heat": Recipe({**_MMIC, "R": "220|270|330|470|560 Ω"}, picture=picture("mmic")),
    "doubler_on_a_tap": Recipe({**_PROBE, "R": KEEP, "R_tap": "5|10 Ω"}, picture=picture("doubler")),
    "doubler_on_a_load": Recipe({**_PROBE, "R1": KEEP, "R2": KEEP}, picture=picture("doubler")),
    "probe_voltage": Recipe(
        {"P": "0.5|1|2|4|5 W", "U_F": _PROBE["U_F"], "R_load": KEEP, "R_divider": KEEP},
        picture=picture("probe", R_second="{R_load}"),
    ),
    "probe_power": Recipe(
        {**_PROBE, **dict.fromkeys(("R_load", "P_rating", "R_divider"), KEEP)}, picture=picture("probe")
    ),
    "protecting_a_probe": Recipe(
        {"P": "8|10|12|15 W", "l": "10..30/5 m", "a": "16|20|30 dB", **dict.fromkeys(("f", "P_each", "P_pad"), KEEP)},
        outcomes={"protection": ("cable",)},
    ),
    "solar_module": Recipe(
        {"U_cell": "0.5|0.55|0.6 V", "I_cell": "0.5|1.5|2|3 A", "n_series": "20|24|30|36", "n_parallel": "2..6"},
        outcomes=lambda d: {
            "U": [figure(d.number("U_cell") * d.number("n_parallel"), "V")],
            "I": [figure(d.number("I_cell") * d.number("n_series"), "A")],
        },
    ),
    "unloaded_rectifier": Recipe({"U_rms": "6|9|12|18|20|24|30 V"}, picture=picture("rectifier", right="{U_rms}")),
    "unloaded_mains_supply": Recipe({"U_p": KEEP, "ratio": "6|10|12|15|20|25"}),
    "capacitor_rating": Recipe(
        {"U_p": KEEP, "ratio": "8..32/2", "margin": "20|25|50 %", "ratings": [("16 V", "25 V", "35 V", "63 V")]},
        among="ratings",
        picture=_RECTIFIER,
    ),
    "diode_rating": Recipe({"U_p": KEEP, "ratio": "4|6|8|10|15|20", "margin": "10|20|25|50 %"}, picture=_RECTIFIER),
    "ripple_frequency": Recipe({"f": "16.7|50|60|400 Hz"}),
    "zener_with_transistor": Recipe(
        {"n_y": "4|5", "U_div": KEEP, "U_Z": "3.9|4.7|5.1|6.2|6.8 V", "U_BE": "0.6|0.7 V"},
        picture=picture("ripple", base="{n_y}", n_y="1", n_x="2", t_div="5 ms"),
    ),
    "regulator_heat": Recipe(_REGULATOR),
    "regulator_with_resistor": Recipe({**_REGULATOR, "R": "4.7|10|15|22|33|47 Ω"}, picture=picture("regulator")),
    "regulator_efficiency": Recipe(
        {**_REGULATOR, "I_out": "100..900/50 mA", "I_in": lambda d: figure(d.number("I_out") + 5, "mA")}
    ),
    "zener_efficiency": Recipe(
        {"U_in": "12|13.8|15|18 V", "R_load": "330|470|560 Ω", "I_load": "10|12|15 mA", "I_Z": "5..25/5 mA"},
        picture=picture("zener"),
    ),
}
