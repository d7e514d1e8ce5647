"""Packs of cells, rectifiers and stabilisers."""

from hamcore.answer import Answer
from hamcore.calculator import Choice, Variable
from hamcore.entries import Entries
from hamcore.formulas.sidelines import SidelineFormula
from hamcore.quantities import kinds, plausible
from hamcore.quantities.domains import NOT_NEGATIVE, ZERO_TO_INFINITY, ZERO_TO_ONE
from hamcore.solver.declaration import Condition
from hamcore.solver.parts import COUNT, COUNTS, EqualPartsFormula, fractional_count
from hamcore.solver.sources import EXAM
from hamcore.words import say

# The reservoir capacitor holds the peak, so a blocking diode has that and the opposite peak across it.
# In the bridge, two diodes share them.
_RECTIFIERS = {
    "half-wave": ("U_reverse = 2*U_peak", "f_ripple = f"),
    "centre-tap": ("U_reverse = 2*U_peak", "f_ripple = 2*f"),
    "bridge": ("U_reverse = U_peak", "f_ripple = 2*f"),
}
# NiMH, alkaline, lead-acid, LiFePO4 and lithium-ion.
_CELL_VOLTAGES = tuple(("", text) for text in ("1.2 V", "1.5 V", "2 V", "3.2 V", "3.7 V"))
_MAINS_FREQUENCY = plausible.Plausible(1, 1e7, (10, 1e3), ("Hz", "kHz"))


class _ZenerFormula(SidelineFormula):
    sideline = frozenset({"U_Z", "U_BE", "U_out"})


class _RectifierFormula(SidelineFormula):
    sideline = frozenset({"f", "f_ripple"})

    def solve(self, entries: Entries) -> Answer:
        """What depends on an open circuit is left out, as a rating with two values invites taking the lower."""
        answer = super().solve(entries)
        if undecided := set(answer.alternatives):
            answer.values = {key: value for key, value in answer.values.items() if key not in undecided}
            answer.steps = [step for step in answer.steps if step.key not in undecided]
            answer.warnings = [notice for notice in answer.warnings if notice.code != "two-answers"]
            answer.alternatives, answer.missing = {}, ["circuit"]
            answer.needs = say(entries.lang, self.message_path("choose-circuit"))
        return answer


FORMULAS = [
    EqualPartsFormula(
        "cells",
        "U = n_series*U_cell",
        "Q = n_parallel*Q_cell",
        "I = n_parallel*I_cell",
        "n = n_series*n_parallel",
        fields={
            "U_cell": Variable(kinds.VOLTAGE, "U_1", presets=_CELL_VOLTAGES),
            "Q_cell": Variable(kinds.CHARGE, "Q_1"),
            **COUNTS,
            "U": Variable(kinds.VOLTAGE, "U_G"),
            "Q": Variable(kinds.CHARGE, "Q_G"),
            "n": COUNT,
            "I_cell": Variable(kinds.CURRENT, "I_1", plausible=plausible.SUPPLY_CURRENT),
            "I": Variable(kinds.CURRENT, "I_G"),
        },
        remarks=(fractional_count,),
        example={"U_cell": "3.2 V", "Q_cell": "6 Ah", "n_series": "4", "n_parallel": "2"},
        folded=("I_cell", "I"),
        sources=(EXAM,),
        related=("battery", "voltages-sum", "internal-resistance", "energy"),
        diagram="cells",
    ),
    _RectifierFormula(
        "rectifier",
        "U_peak = U_rms*sqrt(2)",
        "U_diode = (1 + margin)*U_reverse",
        "U_capacitor = (1 + margin)*U_peak",
        further=("ratio = U_p/U_rms",),
        cases={"circuit": _RECTIFIERS},
        fields={
            "circuit": Choice(
                tuple(_RECTIFIERS), spellings=(("centre-tap", "centertap(ped)?|centretapped"), ("bridge", "graetz"))
            ),
            "U_rms": Variable(kinds.VOLTAGE, "U_eff", measure="rms"),
            "margin": Variable(
                kinds.SHARE, "k", NOT_NEGATIVE, default=0, presets=(("", "20 %"), ("", "30 %"), ("", "50 %"))
            ),
            "f": Variable(kinds.FREQUENCY, presets=(("", "50 Hz"), ("", "60 Hz")), plausible=_MAINS_FREQUENCY),
            "U_peak": Variable(kinds.VOLTAGE, "Û", measure="peak"),
            "U_reverse": Variable(kinds.VOLTAGE, "U_sp"),
            "U_diode": Variable(kinds.VOLTAGE, "U_D"),
            "U_capacitor": Variable(kinds.VOLTAGE, "U_C"),
            "f_ripple": Variable(kinds.FREQUENCY, "f_Br", plausible=_MAINS_FREQUENCY),
            "U_p": Variable(kinds.VOLTAGE, "U_P", measure="rms"),
            "ratio": Variable(kinds.NUMBER, "ü"),
        },
        example={"circuit": "bridge", "U_rms": "15 V", "margin": "30 %", "f": "50 Hz"},
        settings=("margin", "f"),
        folded=("U_p", "ratio"),
        sources=(EXAM,),
        related=("transformer", "sine-voltage", "linear-regulator"),
        diagram="rectifier",
    ),
    _ZenerFormula(
        "zener-regulator",
        "R = (U_in - U_Z)/I",
        "I = I_Z + I_load",
        further=(
            "U_Z = R_load*I_load",
            "eta = U_Z*I_load/(U_in*I)",
            "P_R = (U_in - U_Z)*I",
            "P_Z = U_Z*I_Z",
            "U_out = U_Z - U_BE",
            "U_Z = (U_in - R*I_Z)*R_load/(R + R_load)",
        ),
        fields={
            "U_in": Variable(kinds.VOLTAGE, "U_E"),
            "U_Z": Variable(kinds.VOLTAGE),
            "I_Z": Variable(kinds.CURRENT, plausible=plausible.TINY_CURRENT),
            "I_load": Variable(kinds.CURRENT, "I_L", NOT_NEGATIVE, plausible=plausible.TINY_CURRENT),
            "R": Variable(kinds.RESISTANCE, "R_V"),
            "I": Variable(kinds.CURRENT, plausible=plausible.TINY_CURRENT),
            "R_load": Variable(
                kinds.RESISTANCE, "R_L", ZERO_TO_INFINITY._replace(with_low=False), omit_if="I_load = 0"
            ),
            "eta": Variable(kinds.SHARE, "η", ZERO_TO_ONE),
            "P_R": Variable(kinds.POWER, "P_RV", result_only=True),
            "P_Z": Variable(kinds.POWER, result_only=True),
            "U_BE": Variable(
                kinds.VOLTAGE,
                presets=(("", "0.6 V"), ("", "0.7 V")),
                plausible=plausible.Plausible(0.05, 3, units=("mV", "V")),
            ),
            "U_out": Variable(kinds.VOLTAGE, "U_A"),
        },
        refuse=(
            Condition("supply-too-low", "U_Z >= U_in", "U_Z"),
            Condition("overloaded", "I_load >= I", "I_load"),
        ),
        example={"U_in": "13.8 V", "U_Z": "6.2 V", "I_Z": "8 mA", "I_load": "15 mA", "U_BE": "0.6 V"},
        sources=(EXAM,),
        related=("series-resistor", "linear-regulator", "currents-sum", "efficiency"),
        tables=("e-series",),
        diagram="zener-regulator",
    ),
]
