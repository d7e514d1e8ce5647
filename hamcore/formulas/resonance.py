"""Filters and resonant circuits."""

from collections.abc import Mapping
from copy import copy

from hamcore.calculator import Variable
from hamcore.entries import is_empty
from hamcore.quantities import kinds, plausible
from hamcore.quantities.domains import ANY, AT_LEAST_ONE, NOT_NEGATIVE, ZERO_TO_INFINITY, ZERO_TO_ONE
from hamcore.solver.declaration import Condition
from hamcore.solver.formula import Formula
from hamcore.solver.sources import BAKOM, BNETZA, PRIMER

_THOMSON = "f0 = 1/(2*pi*sqrt(L*C))"
_CIRCUIT_RELATIONS = ("X_L = 2*pi*f0*L", "X_L = 1/(2*pi*f0*C)", "X_L = sqrt(L/C)")
_SETTLING_TIME = plausible.Plausible(1e-13, 1e6, (1e-9, 1e3), ("µs", "ms", "s"))
_NEVER_ABOVE_FULL = tuple(Condition("above-full-voltage", f"{key} > U", key) for key in ("U_charge", "U_discharge"))
_TIME_CONSTANTS = {"C": "tau = R*C", "L": "tau = L/R"}


class _TimeConstantFormula(Formula):
    def fitted_to(self, given: Mapping[str, object], lang: str) -> Formula:
        """A circuit has a capacitor or a coil, and the one does not follow from the other."""
        parts = [key for key in given if key in _TIME_CONSTANTS and not is_empty(given[key])]
        fitted = copy(self)
        fitted.relations = tuple(_TIME_CONSTANTS[key] for key in parts or _TIME_CONSTANTS)
        both = (Condition("coil-and-capacitor", "L*C > 0", parts[-1]),) if len(parts) > 1 else ()
        fitted.refuse = both + _NEVER_ABOVE_FULL
        return fitted


FORMULAS = [
    Formula(
        "rc-filter",
        "f_c = 1/(2*pi*R*C)",
        fields={
            "R": Variable(kinds.RESISTANCE),
            "C": Variable(kinds.CAPACITANCE),
            "f_c": Variable(kinds.FREQUENCY, "f_g"),
        },
        example={"R": "5.6 kΩ", "C": "10 nF"},
        sources=(BNETZA, BAKOM),
        related=("rl-filter", "time-constant", "capacitive-reactance", "octaves", "decibel"),
        diagram="rc-filter",
        plot="filter",
    ),
    Formula(
        "rl-filter",
        "f_c = R/(2*pi*L)",
        fields={
            "R": Variable(kinds.RESISTANCE),
            "L": Variable(kinds.INDUCTANCE),
            "f_c": Variable(kinds.FREQUENCY, "f_g"),
        },
        example={"R": "50 Ω", "L": "4.7 µH"},
        sources=(BNETZA, BAKOM),
        related=("rc-filter", "time-constant", "inductive-reactance", "decibel"),
        diagram="rl-filter",
        plot="filter",
    ),
    _TimeConstantFormula(
        "time-constant",
        *_TIME_CONSTANTS.values(),
        further=(
            "remaining = exp(-t/tau)",
            "charged = 1 - remaining",
            "U_charge = U*charged",
            "U_discharge = U*remaining",
            "U_charge = U - U_discharge",
        ),
        fields={
            "R": Variable(kinds.RESISTANCE),
            "C": Variable(kinds.CAPACITANCE),
            "L": Variable(kinds.INDUCTANCE),
            "tau": Variable(kinds.TIME, "τ", plausible=_SETTLING_TIME),
            "t": Variable(kinds.TIME, domain=ZERO_TO_INFINITY, plausible=_SETTLING_TIME),
            "charged": Variable(kinds.SHARE, "k_1", ZERO_TO_ONE),
            "remaining": Variable(kinds.SHARE, "k_2", ZERO_TO_ONE),
            "U": Variable(kinds.VOLTAGE),
            "U_charge": Variable(kinds.VOLTAGE, "U_1", NOT_NEGATIVE),
            "U_discharge": Variable(kinds.VOLTAGE, "U_2", NOT_NEGATIVE),
        },
        refuse=_NEVER_ABOVE_FULL,
        example={"R": "1 kΩ", "C": "220 nF", "t": "400 µs"},
        folded=("U", "U_charge", "U_discharge"),
        sources=(),
        related=("rc-filter", "rl-filter", "capacitive-reactance"),
        diagram="time-constant",
        plot="charging",
    ),
    Formula(
        "resonance",
        _THOMSON,
        further=("X = 2*pi*f0*L", "X = 1/(2*pi*f0*C)"),
        fields={
            "L": Variable(kinds.INDUCTANCE),
            "C": Variable(kinds.CAPACITANCE, plausible=plausible.TUNING_CAPACITANCE),
            "f0": Variable(kinds.FREQUENCY, plausible=plausible.TUNED_FREQUENCY),
            "X": Variable(kinds.RESISTANCE, measure="reactance"),
        },
        example={"L": "4.7 µH", "C": "100 pF"},
        sources=(BNETZA, BAKOM),
        related=(
            "series-resonant-circuit",
            "parallel-resonant-circuit",
            "wavelength",
            "al-value",
            "inductive-reactance",
        ),
        diagram="resonance",
        plot="resonance",
    ),
    Formula(
        "series-resonant-circuit",
        "B = R/(2*pi*L)",
        "Q = f0/B",
        "Q = X_L/R",
        further=(_THOMSON, *_CIRCUIT_RELATIONS),
        goal="Q",
        fields={
            "L": Variable(kinds.INDUCTANCE),
            "C": Variable(kinds.CAPACITANCE, plausible=plausible.TUNING_CAPACITANCE),
            "R": Variable(kinds.RESISTANCE, "R_s"),
            "Q": Variable(kinds.NUMBER),
            "B": Variable(kinds.FREQUENCY, plausible=plausible.BANDWIDTH, measure="width"),
            "f0": Variable(kinds.FREQUENCY, plausible=plausible.TUNED_FREQUENCY),
            "X_L": Variable(kinds.RESISTANCE, measure="reactance"),
        },
        example={"L": "10 µH", "C": "47 pF", "R": "5 Ω"},
        sources=(BNETZA, BAKOM),
        related=("parallel-resonant-circuit", "resonance", "quality-factor"),
        diagram="series-circuit",
        plot="resonance-curve",
    ),
    Formula(
        "parallel-resonant-circuit",
        "B = 1/(2*pi*R*C)",
        "Q = f0/B",
        "Q = R/X_L",
        further=(_THOMSON, *_CIRCUIT_RELATIONS),
        goal="Q",
        fields={
            "L": Variable(kinds.INDUCTANCE),
            "C": Variable(kinds.CAPACITANCE, plausible=plausible.TUNING_CAPACITANCE),
            "R": Variable(kinds.RESISTANCE, "R_p"),
            "Q": Variable(kinds.NUMBER),
            "B": Variable(kinds.FREQUENCY, plausible=plausible.BANDWIDTH, measure="width"),
            "f0": Variable(kinds.FREQUENCY, plausible=plausible.TUNED_FREQUENCY),
            "X_L": Variable(kinds.RESISTANCE, measure="reactance"),
        },
        example={"L": "8.2 µH", "C": "220 pF", "R": "10 kΩ"},
        sources=(BNETZA, BAKOM),
        related=("series-resonant-circuit", "resonance", "quality-factor"),
        diagram="parallel-circuit",
        plot="resonance-curve",
    ),
    Formula(
        "quality-factor",
        "Q = f0/B",
        fields={
            "f0": Variable(kinds.FREQUENCY, plausible=plausible.TUNED_FREQUENCY),
            "B": Variable(kinds.FREQUENCY, plausible=plausible.BANDWIDTH, measure="width"),
            "Q": Variable(kinds.NUMBER),
        },
        example={"f0": "7.1 MHz", "B": "60 kHz"},
        sources=(BNETZA, BAKOM, PRIMER),
        related=("series-resonant-circuit", "parallel-resonant-circuit", "centre-frequency", "shape-factor"),
        tables=("typical-q",),
        plot="resonance-curve",
    ),
    Formula(
        "centre-frequency",
        "f_arithmetic = (f1 + f2)/2",
        "f_geometric = sqrt(f1*f2)",
        "B = f2 - f1",
        further=("f_arithmetic = sqrt(f_geometric**2 + (B/2)**2)",),
        fields={
            "f1": Variable(kinds.FREQUENCY, exact=True),
            "f2": Variable(kinds.FREQUENCY, exact=True),
            "f_arithmetic": Variable(kinds.FREQUENCY, "f_0,a", exact=True),
            "f_geometric": Variable(kinds.FREQUENCY, "f_0,g"),
            "B": Variable(
                kinds.FREQUENCY, domain=NOT_NEGATIVE, exact=True, plausible=plausible.BANDWIDTH, measure="width"
            ),
        },
        refuse=(
            Condition("edges-swapped", "f1 > f2", "f2"),
            Condition("means-swapped", "f_geometric > f_arithmetic", "f_geometric"),
        ),
        example={"f1": "300 Hz", "f2": "2.7 kHz"},
        sources=(PRIMER,),
        related=("quality-factor", "shape-factor"),
        diagram="passband",
    ),
    Formula(
        "shape-factor",
        "shape = B_60/B_6",
        fields={
            "B_6": Variable(kinds.FREQUENCY, plausible=plausible.BANDWIDTH, measure="width"),
            "B_60": Variable(kinds.FREQUENCY, plausible=plausible.BANDWIDTH, measure="width"),
            "shape": Variable(kinds.NUMBER, "SF", AT_LEAST_ONE),
        },
        refuse=(Condition("widths-swapped", "B_60 < B_6", "B_60"),),
        example={"B_6": "2.4 kHz", "B_60": "4.3 kHz"},
        sources=(PRIMER,),
        related=("quality-factor", "centre-frequency"),
        diagram="shape-factor",
    ),
    Formula(
        "octaves",
        "f2 = f1*2**octaves",
        "f2 = f1*10**decades",
        further=("decades = octaves*lg(2)",),
        goal="octaves",
        fields={
            "f1": Variable(kinds.FREQUENCY),
            "f2": Variable(kinds.FREQUENCY),
            "octaves": Variable(kinds.NUMBER, "n_2", ANY, plausible=plausible.Plausible(0, 50)),
            "decades": Variable(kinds.NUMBER, "n_10", ANY, plausible=plausible.Plausible(0, 15)),
        },
        example={"f1": "300 Hz", "f2": "2.4 kHz"},
        sources=(),
        related=("rc-filter", "harmonics", "centre-frequency", "decibel"),
        plot="octaves",
    ),
]
