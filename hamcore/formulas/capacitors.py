"""Capacitors and the electric field."""

from hamcore.calculator import Variable
from hamcore.formulas.shared import DIELECTRIC, PERMITTIVITY_OF_DIELECTRIC, RELATIVE_PERMITTIVITY
from hamcore.quantities import kinds, plausible
from hamcore.solver.formula import Formula
from hamcore.solver.parts import COUNTS, EqualPartsFormula, PartsFormula, fractional_count
from hamcore.solver.sources import BAKOM, BNETZA

FORMULAS = [
    Formula(
        "capacitive-reactance",
        "X_C = 1/(omega*C)",
        "omega = 2*pi*f",
        further=("U = X_C*I",),
        fields={
            "C": Variable(kinds.CAPACITANCE),
            "f": Variable(kinds.FREQUENCY),
            "X_C": Variable(kinds.RESISTANCE, measure="reactance"),
            "U": Variable(kinds.VOLTAGE),
            "I": Variable(kinds.CURRENT),
            "omega": Variable(kinds.ANGULAR_FREQUENCY, "ω"),
        },
        example={"C": "1 nF", "f": "14.2 MHz"},
        sources=(BNETZA, BAKOM),
        related=("inductive-reactance", "impedance", "resonance", "rc-filter"),
        plot="capacitive-reactance",
    ),
    PartsFormula(
        "capacitors-series",
        "C",
        kinds.CAPACITANCE,
        reciprocal=True,
        example={"C1": "330 pF", "C2": "100 pF"},
        related=("capacitors-parallel", "equal-capacitors", "resonance", "capacitive-reactance"),
        tables=("e-series",),
        diagram="capacitors-series",
    ),
    PartsFormula(
        "capacitors-parallel",
        "C",
        kinds.CAPACITANCE,
        reciprocal=False,
        example={"C1": "150 pF", "C2": "22 pF"},
        related=("capacitors-series", "resonance", "capacitive-reactance"),
        tables=("e-series",),
        diagram="capacitors-parallel",
    ),
    EqualPartsFormula(
        "equal-capacitors",
        "C_total = C*n_parallel/n_series",
        "U_total = n_series*U",
        fields={
            "C": Variable(kinds.CAPACITANCE),
            **COUNTS,
            "C_total": Variable(kinds.CAPACITANCE, "C_G"),
            "U": Variable(kinds.VOLTAGE),
            "U_total": Variable(kinds.VOLTAGE, "U_G"),
        },
        remarks=(fractional_count,),
        example={"C": "330 µF", "n_series": "6", "n_parallel": "2", "U": "400 V"},
        sources=(),
        related=("capacitors-series", "capacitors-parallel", "rectifier", "time-constant", "equal-resistors"),
        tables=("e-series",),
        diagram="equal-capacitors",
    ),
    Formula(
        "plate-capacitor",
        "C = eps0*eps_r*A/d",
        fields={
            "A": Variable(kinds.AREA),
            "d": Variable(kinds.LENGTH, plausible=plausible.PLATE_SPACING),
            "dielectric": DIELECTRIC,
            "C": Variable(kinds.CAPACITANCE, plausible=plausible.TUNING_CAPACITANCE),
            "eps_r": RELATIVE_PERMITTIVITY,
        },
        lookups=(PERMITTIVITY_OF_DIELECTRIC,),
        example={"A": "100 cm²", "d": "1 mm", "dielectric": "ptfe"},
        sources=(BNETZA, BAKOM),
        related=("electric-field", "capacitive-reactance", "resonance"),
        tables=("permittivity", "constants"),
        diagram="plates",
    ),
    Formula(
        "electric-field",
        "E = U/d",
        fields={"U": Variable(kinds.VOLTAGE), "d": Variable(kinds.LENGTH), "E": Variable(kinds.ELECTRIC_FIELD)},
        example={"U": "3 kV", "d": "2 mm"},
        sources=(BNETZA, BAKOM),
        related=("plate-capacitor", "field-strength"),
        diagram="plates",
    ),
]
