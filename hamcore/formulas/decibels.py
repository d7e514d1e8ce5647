"""Ratios and levels in decibels."""

from hamcore.calculator import Variable
from hamcore.quantities import kinds, plausible
from hamcore.quantities.domains import ANY
from hamcore.solver.declaration import Condition
from hamcore.solver.formula import Formula
from hamcore.solver.sources import BAKOM, BNETZA, PRIMER

_POWERS = {"P_in": Variable(kinds.POWER, "P_1"), "P_out": Variable(kinds.POWER, "P_2")}
_VOLTAGES = {"U_in": Variable(kinds.VOLTAGE, "U_1"), "U_out": Variable(kinds.VOLTAGE, "U_2")}
_SYSTEM_IMPEDANCES = tuple(("", f"{ohms} Ω") for ohms in (50, 60, 75, 600))


FORMULAS = [
    Formula(
        "decibel",
        "g = 10*lg(power_ratio)",
        "g = 20*lg(voltage_ratio)",
        fields={
            "g": Variable(kinds.DECIBEL),
            "power_ratio": Variable(kinds.POWER_RATIO, "v_P"),
            "voltage_ratio": Variable(kinds.VOLTAGE_RATIO, "v_U"),
        },
        example={"g": "13 dB"},
        sources=(BNETZA, BAKOM, PRIMER),
        related=("gain", "attenuation", "power-level"),
        tables=("decibels-short", "decibels-long"),
    ),
    Formula(
        "gain",
        "g = 10*lg(P_out/P_in)",
        "g = 20*lg(U_out/U_in)",
        fields={**_POWERS, "g": Variable(kinds.DECIBEL), **_VOLTAGES},
        example={"P_in": "5 W", "P_out": "100 W"},
        sources=(BNETZA, BAKOM, PRIMER),
        related=("attenuation", "decibel", "power-level", "erp-eirp"),
        tables=("decibels-short",),
        diagram="two-port",
    ),
    Formula(
        "attenuation",
        "a = 10*lg(P_in/P_out)",
        "a = 20*lg(U_in/U_out)",
        further=("P_loss = P_in - P_out",),
        fields={
            **_POWERS,
            "a": Variable(kinds.DECIBEL, unsigned=True),
            "P_loss": Variable(kinds.POWER, "P_V", ANY),
            **_VOLTAGES,
        },
        warn=(Condition("negative-attenuation", "a < 0", "a"),),
        example={"P_in": "50 W", "a": "30 dB"},
        sources=(BNETZA, BAKOM, PRIMER),
        related=("gain", "cable-loss", "decibel", "power-level"),
        tables=("decibels-short",),
        diagram="two-port",
    ),
    Formula(
        "power-level",
        "p_dBm = 10*lg(P/1[mW])",
        "p_dBW = 10*lg(P/1[W])",
        further=("p = 10*lg(P/P_ref)",),
        fields={
            "P": Variable(kinds.POWER),
            "p_dBm": Variable(kinds.DBM),
            "p_dBW": Variable(kinds.DBW),
            "P_ref": Variable(kinds.POWER, "P_0"),
            "p": Variable(kinds.DECIBEL),
        },
        example={"P": "5 W"},
        sources=(BNETZA, BAKOM, PRIMER),
        related=("level-converter", "voltage-level", "gain", "power"),
        tables=("decibels-short",),
    ),
    Formula(
        "voltage-level",
        "u_dBu = 20*lg(U/0.775[V])",
        "u_dBuV = 20*lg(U/1[µV])",
        further=("u_dBV = 20*lg(U/1[V])", "u_dBmV = 20*lg(U/1[mV])", "u = 20*lg(U/U_ref)"),
        fields={
            "U": Variable(kinds.VOLTAGE),
            "u_dBu": Variable(kinds.DBU),
            "u_dBuV": Variable(kinds.DBUV, "u_dBµV"),
            "u_dBV": Variable(kinds.DBV),
            "u_dBmV": Variable(kinds.DBMV),
            "U_ref": Variable(kinds.VOLTAGE, "U_0"),
            "u": Variable(kinds.DECIBEL),
        },
        example={"U": "100 mV"},
        folded=("U_ref", "u"),
        sources=(BNETZA, BAKOM, PRIMER),
        related=("level-converter", "power-level", "gain"),
        tables=("decibels-short",),
    ),
    Formula(
        "level-converter",
        "P = U**2/R",
        "p_dBm = 10*lg(P/1[mW])",
        "u_dBuV = 20*lg(U/1[µV])",
        further=("u_dBV = 20*lg(U/1[V])", "U_emf = 2*U"),
        fields={
            "p_dBm": Variable(kinds.DBM),
            "U": Variable(kinds.VOLTAGE),
            "P": Variable(kinds.POWER),
            "u_dBuV": Variable(kinds.DBUV, "u_dBµV"),
            "u_dBV": Variable(kinds.DBV),
            "U_emf": Variable(kinds.VOLTAGE, "U_0"),
            "R": Variable(kinds.RESISTANCE, default=50, presets=_SYSTEM_IMPEDANCES),
        },
        goal="U",
        example={"p_dBm": "-73 dBm"},
        folded=("u_dBV", "U_emf"),
        sources=(PRIMER,),
        related=("power-level", "voltage-level", "sine-voltage"),
        diagram="generator",
    ),
    Formula(
        "dbc",
        "a_c = 10*lg(P_carrier/P_spur)",
        further=("a_hz = a_c + 10*lg(B/1[Hz])",),
        fields={
            "P_carrier": Variable(kinds.POWER, "P_T", beside="dBm"),
            "P_spur": Variable(kinds.POWER, "P_N", beside="dBm"),
            "a_c": Variable(kinds.DBC, unsigned=True),
            "B": Variable(kinds.FREQUENCY, plausible=plausible.BANDWIDTH, measure="width"),
            "a_hz": Variable(kinds.DBC_PER_HERTZ, "a_c,1Hz", unsigned=True),
        },
        warn=(Condition("spur-above-carrier", "a_c < 0", "a_c"),),
        example={"P_carrier": "100 W", "P_spur": "1 mW"},
        sources=(PRIMER,),
        related=("harmonics", "power-level", "noise-bandwidth"),
        diagram="spur",
    ),
]
