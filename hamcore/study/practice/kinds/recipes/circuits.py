"""Ohm's law, networks, sources, coils, capacitors, transformers and tuned circuits."""

from hamcore.study.practice.exercise import Picture
from hamcore.study.practice.kinds.recipe import KEEP, Changes, Figures, Recipe, figure, network, picture
from hamcore.study.practice.kinds.recipes.usual import HF_AND_UP
from hamcore.study.practice.kinds.variant import quantity

_THREE_EQUAL = network("R1={R} + (R2={R} || R3={R})")
_EQUAL = "100|470 Ω|1|2|2.2|4.7|5|10|20 kΩ"
_BRIDGE_ARM = "1|2|3|4|6|10 kΩ"
_CELL = "1.2|1.5|2|3.2|3.7 V"
_RETUNING = {
    "rises": ("less-inductance", "less-capacitance", "fewer-turns", "longer-coil"),
    "falls": ("more-inductance", "more-capacitance", "more-turns", "shorter-coil", "ferrite-core"),
}


def _as_wired(letter: str) -> Recipe:
    def drawn(d: Figures) -> Picture:
        return network(d["wiring"].format(*(f"{letter}{n}={value}" for n, value in enumerate(d["values"], 1))))

    def swapped(d: Figures) -> list[Changes]:
        wiring = d["wiring"]
        both = wiring.replace("+", "&").replace("||", "+").replace("&", "||")
        return [{"wiring": each} for each in (both, wiring.replace("+", "||"), wiring.replace("||", "+"))]

    return Recipe(picture=drawn, slips=swapped, misread="series-parallel")


def _chain_of_cells(d: Figures) -> Picture:
    return network(" + ".join(["G={U_cell}"] * int(d["n"])))


def _tuned(d: Figures) -> Picture:
    return network((" + " if d.question.picture == "series" else " || ").join(["L={L}", "C={C}", "R={R}"]))


def _measures(d: Figures) -> tuple[str, ...]:
    wrong = _RETUNING["falls" if d["wanted"] == "rises" else "rises"]
    return tuple(sorted([d.rng.choice(_RETUNING[d["wanted"]]), *d.rng.sample(wrong, 3)]))


def _both_count(d: Figures) -> bool:
    """Neither the resistance nor the reactance is negligible."""
    resistance = quantity(d["R"])
    return resistance is not None and 1.15 < d.result("Z") / resistance.value < 4


def _input_current(d: Figures) -> str:
    lossless = d.number("U_out") * d.number("I_out") / d.number("U_in")
    return figure(round(lossless / d.rng.uniform(0.65, 0.85), 1), "A")


def _wrong_turns(d: Figures) -> dict[str, list[str]]:
    n = int(d["_n"])
    return {"turns": [f"{n}:1", f"1:{n}", f"{n * n}:1", f"1:{n * n}"]}


def _impedance(d: Figures, side: str) -> str:
    return figure(50 * (int(d["_n"]) ** 2 if d[side] == "antenna" else 1), "Ω")


RECIPES = {
    "forms_of_ohms_law": Recipe({"key": "U|I|R"}),
    "voltage_by_ohms_law": Recipe(
        {"R": "10|20|47|50|100|150|220|330|470 Ω|1|2 kΩ", "I": "5|10|20|30|40|50|80|100|200 mA|0.3|0.5 A"},
        within=(1, 50),
        picture=picture("loop", U="?"),
    ),
    "resistance_by_ohms_law": Recipe(
        {"U": "3|4.5|6|9|12|24 V", "I": "10|20|30|50|150 mA|0.1|0.2|0.3|0.5|1.5|2 A"}, picture=picture("loop", R="?")
    ),
    "current_drawn": Recipe({"U": "12|13.8|24 V"}),
    "power_from_voltage": Recipe(within=(0.1, 750)),
    "power_from_current": Recipe(within=(0.5, 750)),
    "highest_voltage_on_a_resistor": Recipe({"U_max": "150|250|350|500|700 V"}, copies=True),
    "power_solved_for": Recipe({"wanted": "U|I-U"}),
    "rating_of_parallel_resistors": Recipe({"n": "4..20", "P": "0.5|2|3|5|10 W"}),
    "energy_from_the_mains": Recipe({"U": KEEP, "t": "2..12 h"}),
    "energy_in_a_resistor": Recipe({"t": "2|3|5|8|10 h"}, ask=("W",), picture=picture("loop", I="")),
    "ranking_metals": Recipe(
        {
            "wanted": "best|worst",
            "metals": lambda d: tuple(d.rng.sample(("aluminium", "copper", "gold", "silver", "tin"), 4)),
            "unlisted": [()],
        },
        among="metals",
    ),
    "chain_of_cells": Recipe({"U_cell": _CELL, "n": "3..6"}, picture=_chain_of_cells),
    "pack_of_cells": Recipe(
        {"U_cell": _CELL, "n": "3..6"},
        copies=True,
        picture=_chain_of_cells,
        outcomes=lambda d: {"Q": [figure(d.number("Q_cell") * d.number("n"), "Ah")]},
    ),
    "two_cells": Recipe(
        {"U1": "1.2|1.5|3|3.7|4.5|9 V", "U2": lambda d: d.pick("|-") + d["U1"]},
        picture=lambda d: network("G={U1} + " + ("g" if d.number("U2") < 0 else "G") + "={U1}"),
        outcomes=lambda d: {"U_total": [figure(d.number("U1") * times, "V") for times in (0, 0.5, 1, 2)]},
    ),
    "source_with_known_current": Recipe(
        {
            "U_open": "12.6|13.2|13.5|13.8 V",
            "U_load": lambda d: figure(d.number("U_open") - d.rng.randint(2, 12) / 10, "V"),
            "I": "0.5|0.8|1.5|2|4|5|10|20 A",
            "unit": ["Ω"],
        }
    ),
    "source_with_known_load": Recipe(
        {
            "U_open": "4.5|5|6|9|12 V",
            "U_load": lambda d: figure(d.number("U_open") - d.rng.randint(2, 6) / 10, "V"),
            "R_load": "1.2|2|3.3|4.7|10 Ω",
        }
    ),
    "battery_running_time": Recipe(
        {"Q": "7|10|12|20|40|60|100 Ah", "I": "0.4|0.5|0.8|1.5|2|4|5 A", "rest": "10|20|25|40 %"},
        where=lambda d: round(d.result("t")) % 900 == 0,
    ),
    "converter_efficiency": Recipe(
        {
            "U_in__U_out": [("12 V", "5 V"), ("24 V", "12 V"), ("5 V", "12 V"), ("12 V", "19 V"), ("24 V", "13.8 V")],
            "I_out": "1|1.5|2|3|4|5 A",
            "I_in": _input_current,
        }
    ),
    "parallel_pair": Recipe(picture=network("R1={R1} || R2={R2}")),
    "one_of_equal_resistors": Recipe({"n": "2..6", "R_total": "25|50|75|110|250|500 Ω|1.1|1.7|2.5 kΩ"}),
    "shared_dissipation": Recipe(
        {"n": "2..8", "P": "0.25|0.5|1|2|5 W"},
        outcomes=lambda d: {"P_parallel": [d["P"]], "P_series": [d["P"]]},
    ),
    "resistor_dummy_load": Recipe({"R": "100|150|200|300 Ω", "P": "0.5|2|3|5 W", "n_series": "2..4", "R_total": KEEP}),
    "capacitors_across_coil": Recipe({"C4": "2|3|5|8 pF"}, picture=network("L || C1={C1} || C2={C2} || C3={C3}")),
    "resistor_network": _as_wired("R"),
    "capacitor_network": _as_wired("C"),
    "two_bypassed_resistors": Recipe(
        {"middle": "100|200|300|400|600 Ω", "bypass": "50|100|150|200|300 Ω", "back": "50..250/50 Ω"},
        picture=network("R={middle}" + " + (R={middle} || (R={bypass} + R={bypass}))" * 2 + " + R={back}"),
    ),
    "adjustable_network": Recipe(
        {"left": "50|100|200|300 Ω", "shunt": "200|300|500 Ω", "right": "100|200|300 Ω", "low": KEEP},
        span=True,
        differ=("shunt", "right"),
        picture=network("R={left} + (R={shunt} || (R={right} + P=0…{high}))"),
    ),
    "voltage_shares": Recipe(
        {"_k": "2..9", "R1__R2": lambda d: d.rng.sample((d["_k"], "1"), 2)},
        picture=picture("divider", U="", R1="", R2="", U1="", U2=""),
        slips=lambda d: [{"R1": a, "R2": b} for k in (d["_k"], str(int(d["_k"]) + 1)) for a, b in ((k, "1"), ("1", k))],
        differ=(),
    ),
    "divider_output": Recipe(within=(1, 20), picture=picture("divider", U2="?")),
    "divider_under_load": Recipe(within=(1, 20), picture=picture("divider", U2="?")),
    "loading_a_divider": Recipe(picture=picture("divider", U="", R1="", R2="", R_load="")),
    "supply_from_branch_current": Recipe(
        {"R": _EQUAL, "I3": "0.5|1|2|3|5|10|20 mA"}, within=(3, 60), picture=_THREE_EQUAL
    ),
    "branch_current": Recipe({"U": "6|9|12|15|18|24|30 V", "R": _EQUAL}, picture=_THREE_EQUAL),
    "branch_power": Recipe({"U": "6|9|12|15|18|24|30 V", "R": _EQUAL}, picture=_THREE_EQUAL),
    "bridge_voltage": Recipe(
        {"U": "6..15 V", **dict.fromkeys(("R1", "R2", "R3", "R4"), _BRIDGE_ARM)},
        where=lambda d: abs(d.result("U_AB")) > 0.5,
        signed=True,
        picture=picture("bridge"),
    ),
    "bridge_balance": Recipe(
        dict.fromkeys(("R1", "R2", "R3"), KEEP), among="equations", picture=picture("bridge", R1="", R2="", R3="")
    ),
    "lowering_a_capacitance": Recipe(outcomes={"measure": ("larger-plates", "higher-permittivity")}),
    "raising_an_inductance": Recipe(outcomes={"measure": ("stretch",)}),
    "reactance_of_a_capacitor": Recipe({"f": HF_AND_UP}, within=(2, 5000)),
    "reactance_of_a_coil": Recipe({"f": HF_AND_UP}, within=(20, 5000)),
    "capacitance_from_current": Recipe({"f": "50|100|400 Hz"}),
    "field_in_a_toroid": Recipe({"N": "5..30"}),
    "rewinding_a_coil": Recipe(
        {"by": "1.5|2|3"},
        slips=lambda d: [
            {"change": key, "by": figure(factor)} for key in "lN" for factor in (d.number("by"), 1 / d.number("by"))
        ],
    ),
    "inductance_on_a_core": Recipe({"N": "8..40", "A_L": "1.5|2.5|4|5.7|12|30|68|250|420 nH", "unit": ["µH"]}),
    "resistor_with_capacitor": Recipe(where=_both_count),
    "resistor_with_coil": Recipe(where=_both_count),
    "rc_cut_off": Recipe(picture=lambda d: picture(d.question.picture)),
    "filter_before_amplifier": Recipe(
        dict.fromkeys(("C_supply", "f_chip", "R_chip"), KEEP), within=(2e3, 20e3), picture=picture("low-pass")
    ),
    "stepped_down_voltage": Recipe(
        {"U_p": KEEP, "ratio": "4|5|8|10|12|15|20|25"},
        picture=picture("transformer", left="{U_p}", turns="{ratio}:1", right="?"),
    ),
    "secondary_turns": Recipe({"U_p": ["230 V"], "N_p": "460|690|920|1150", "U_s": "6|9|12|15|18|24|36 V"}),
    "primary_current": Recipe({"U_p": KEEP, "U_s": "6|9|12|15|24 V"}),
    "transformed_load": Recipe(
        {"N_s": "2..5"}, picture=picture("transformer", left="?", turns="{N_p}:{N_s}", load="{R}")
    ),
    "turns_for_matching": Recipe(
        {"_n": "2..8", "Z_p": lambda d: _impedance(d, "primary"), "Z_s": lambda d: _impedance(d, "secondary")},
        ask=("turns",),
        outcomes=_wrong_turns,
    ),
    "current_in_a_winding": Recipe({"d": "0.3|0.4|0.6|0.8|1|1.2|1.5 mm", "S": "2|2.5|3 A/mm²"}),
    "resonant_frequency": Recipe({"R": KEEP}, picture=_tuned),
    "resonance_with_three_capacitors": Recipe(picture=network("L={L} || C1={C1} || C2={C2} || C3={C3}")),
    "circuit_quality": Recipe(within=(4, 300)),
    "retuning": Recipe({"wanted": "rises|falls", "measures": _measures}, among="measures"),
    "oscillator_drift": Recipe({"part": "L|C", "moves": "rises|falls"}),
}
