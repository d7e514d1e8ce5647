"""Transistors and operational amplifiers."""

from hamcore.calculator import Variable
from hamcore.quantities import kinds, plausible
from hamcore.quantities.domains import ANY, AT_LEAST_ONE, NOT_NEGATIVE, Domain
from hamcore.solver.declaration import Condition
from hamcore.solver.formula import Formula
from hamcore.solver.sources import BAKOM, BNETZA, EXAM

_SIGNAL_FIELDS = {"U_in": Variable(kinds.VOLTAGE, "U_E", ANY), "U_out": Variable(kinds.VOLTAGE, "U_A", ANY)}


FORMULAS = [
    Formula(
        "transistor-dc",
        "B = I_C/I_B",
        "I_E = I_C + I_B",
        further=("I_E = (B + 1)*I_B",),
        fields={
            "I_B": Variable(kinds.CURRENT, plausible=plausible.TINY_CURRENT),
            "I_C": Variable(kinds.CURRENT),
            "B": Variable(kinds.NUMBER),
            "I_E": Variable(kinds.CURRENT),
        },
        refuse=(
            Condition("emitter-too-small", "I_C >= I_E", "I_E"),
            Condition("emitter-too-small", "I_B >= I_E", "I_E"),
        ),
        example={"I_B": "400 µA", "I_C": "60 mA"},
        sources=(BNETZA, BAKOM),
        related=("transistor-bias", "transistor-ac"),
        diagram="transistor",
    ),
    Formula(
        "transistor-ac",
        "v_I = dI_C/dI_B",
        "v_U = dU_CE/dU_BE",
        "v_P = v_U*v_I",
        goal="v_P",
        fields={
            "dI_B": Variable(kinds.CURRENT, "ΔI_B", plausible=plausible.TINY_CURRENT),
            "dI_C": Variable(kinds.CURRENT, "ΔI_C", plausible=plausible.SMALL_CURRENT),
            "dU_BE": Variable(kinds.VOLTAGE, "ΔU_BE"),
            "dU_CE": Variable(kinds.VOLTAGE, "ΔU_CE"),
            "v_I": Variable(kinds.VOLTAGE_RATIO),
            "v_U": Variable(kinds.VOLTAGE_RATIO),
            "v_P": Variable(kinds.POWER_RATIO, beside="dB"),
        },
        example={"dI_B": "10 µA", "dI_C": "2 mA", "dU_BE": "25 mV", "dU_CE": "2 V"},
        sources=(BNETZA, BAKOM),
        related=("transistor-dc", "decibel", "gain"),
        diagram="transistor",
    ),
    Formula(
        "transistor-bias",
        "R1 = (U_supply - U_BE - U_E)/((n + 1)*I_B)",
        "I_B = I_C/B",
        further=("R2 = (U_BE + U_E)/(n*I_B)", "U_supply = I_B*((n + 1)*R1 + n*R2)"),
        fields={
            "U_supply": Variable(kinds.VOLTAGE, "U_CC"),
            "I_C": Variable(kinds.CURRENT, plausible=plausible.TINY_CURRENT),
            "B": Variable(kinds.NUMBER),
            "U_BE": Variable(kinds.VOLTAGE, default=0.6),
            "U_E": Variable(kinds.VOLTAGE, domain=NOT_NEGATIVE, default=0),
            "n": Variable(kinds.NUMBER, domain=NOT_NEGATIVE, default=0),
            "R1": Variable(kinds.RESISTANCE),
            "R2": Variable(kinds.RESISTANCE, domain=Domain(0, with_high=True), omit_if="n = 0"),
            "I_B": Variable(kinds.CURRENT, plausible=plausible.TINY_CURRENT),
        },
        refuse=(Condition("supply-too-low", "U_supply <= U_BE + U_E", "U_supply"),),
        example={"U_supply": "12 V", "I_C": "5 mA", "B": "250", "U_E": "1.2 V", "n": "10"},
        settings=("n",),
        sources=(EXAM,),
        related=("transistor-dc", "emitter-stage", "loaded-divider", "ohms-law"),
        diagram="transistor-bias",
    ),
    Formula(
        "emitter-stage",
        "v_U = R_C/R_E",
        further=("v_U = U_out/U_in",),
        fields={
            "R_C": Variable(kinds.RESISTANCE),
            "R_E": Variable(kinds.RESISTANCE),
            "v_U": Variable(kinds.VOLTAGE_RATIO, beside="dB"),
            "U_in": Variable(kinds.VOLTAGE, "U_E"),
            "U_out": Variable(kinds.VOLTAGE, "U_A"),
        },
        warn=(Condition("little-feedback", "v_U > 50", "v_U"),),
        example={"R_C": "4.7 kΩ", "R_E": "680 Ω", "U_in": "50 mV"},
        sources=(EXAM,),
        related=("transistor-bias", "transistor-ac", "inverting-amplifier", "gain"),
        diagram="emitter-stage",
    ),
    Formula(
        "inverting-amplifier",
        "v_U = -R2/R1",
        "v_U = U_out/U_in",
        fields={
            "R1": Variable(kinds.RESISTANCE),
            "R2": Variable(kinds.RESISTANCE),
            "v_U": Variable(kinds.NUMBER, domain=Domain(high=0)),
            **_SIGNAL_FIELDS,
        },
        refuse=(Condition("same-sign", "U_out*U_in > 0", "U_out"),),
        example={"R1": "2.2 kΩ", "R2": "100 kΩ", "U_in": "10 mV"},
        sources=(BAKOM,),
        related=("non-inverting-amplifier", "gain"),
        diagram="inverting",
    ),
    Formula(
        "non-inverting-amplifier",
        "v_U = 1 + R2/R1",
        "v_U = U_out/U_in",
        fields={
            "R1": Variable(kinds.RESISTANCE),
            "R2": Variable(kinds.RESISTANCE, domain=NOT_NEGATIVE),
            "v_U": Variable(kinds.VOLTAGE_RATIO, domain=AT_LEAST_ONE),
            **_SIGNAL_FIELDS,
        },
        example={"R1": "1 kΩ", "R2": "47 kΩ", "U_in": "20 mV"},
        sources=(BAKOM,),
        related=("inverting-amplifier", "voltage-divider", "gain"),
        diagram="non-inverting",
    ),
]
