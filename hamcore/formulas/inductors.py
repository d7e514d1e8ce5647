"""Coils and transformers."""

import math

from hamcore.calculator import Choice, Variable
from hamcore.quantities import kinds, plausible
from hamcore.solver.declaration import Condition, Known, Lookup
from hamcore.solver.formula import Formula
from hamcore.solver.parts import PartsFormula
from hamcore.solver.sources import BAKOM, BNETZA
from hamcore.tables.toroids import INDUCTANCE_FACTORS

_PERMEABILITY = Variable(kinds.NUMBER, "μ_r", default=1)


def _whole_turns(known: Known) -> float:
    return float(max(1, math.floor(known.numbers["N"] + 0.5)))


FORMULAS = [
    Formula(
        "inductive-reactance",
        "X_L = omega*L",
        "omega = 2*pi*f",
        further=("U = X_L*I",),
        fields={
            "L": Variable(kinds.INDUCTANCE),
            "f": Variable(kinds.FREQUENCY),
            "X_L": Variable(kinds.RESISTANCE, measure="reactance"),
            "U": Variable(kinds.VOLTAGE),
            "I": Variable(kinds.CURRENT),
            "omega": Variable(kinds.ANGULAR_FREQUENCY, "ω"),
        },
        example={"L": "22 µH", "f": "7.1 MHz"},
        sources=(BNETZA, BAKOM),
        related=("capacitive-reactance", "impedance", "resonance", "rl-filter"),
        plot="inductive-reactance",
    ),
    PartsFormula(
        "inductors-series",
        "L",
        kinds.INDUCTANCE,
        reciprocal=False,
        example={"L1": "4.7 µH", "L2": "820 nH"},
        related=("inductors-parallel", "resonance", "inductive-reactance"),
        diagram="inductors-series",
    ),
    PartsFormula(
        "inductors-parallel",
        "L",
        kinds.INDUCTANCE,
        reciprocal=True,
        example={"L1": "10 µH", "L2": "22 µH"},
        related=("inductors-series", "resonance", "inductive-reactance"),
        diagram="inductors-parallel",
    ),
    Formula(
        "toroid-inductance",
        "L = mu0*mu_r*N**2*A/l_m",
        fields={
            "N": Variable(kinds.TURNS),
            "A": Variable(kinds.AREA, "A_S", plausible=plausible.CORE_AREA),
            "l_m": Variable(kinds.LENGTH, plausible=plausible.PART_SIZE),
            "mu_r": _PERMEABILITY,
            "L": Variable(kinds.INDUCTANCE),
        },
        example={"N": "20", "A": "11.2 mm²", "l_m": "3.2 cm", "mu_r": "10"},
        settings=("mu_r",),
        sources=(BNETZA, BAKOM),
        related=("al-value", "solenoid-inductance", "magnetic-field-strength", "resonance"),
        tables=("constants",),
        diagram="toroid",
    ),
    Formula(
        "solenoid-inductance",
        "L = mu0*mu_r*N**2*A/l",
        "A = d**2*pi/4",
        fields={
            "N": Variable(kinds.TURNS),
            "d": Variable(kinds.LENGTH, plausible=plausible.PART_SIZE, measure="diameter"),
            "l": Variable(kinds.LENGTH, plausible=plausible.PART_SIZE),
            "L": Variable(kinds.INDUCTANCE),
            "A": Variable(kinds.AREA, "A_S", plausible=plausible.CORE_AREA),
            "mu_r": _PERMEABILITY,
        },
        warn=(Condition("short-coil", "l <= d", "l"),),
        example={"N": "40", "d": "20 mm", "l": "10 cm"},
        sources=(BNETZA, BAKOM),
        related=("toroid-inductance", "al-value", "resonance", "inductive-reactance"),
        tables=("constants",),
        diagram="solenoid",
    ),
    Formula(
        "al-value",
        "L = N**2*A_L",
        further=("L_whole = N_whole**2*A_L",),
        fields={
            "core": Choice(tuple(INDUCTANCE_FACTORS)),
            "A_L": Variable(kinds.INDUCTANCE_FACTOR),
            "L": Variable(kinds.INDUCTANCE),
            "N": Variable(kinds.TURNS),
            "N_whole": Variable(kinds.TURNS, "N′", result_only=True),
            "L_whole": Variable(kinds.INDUCTANCE, "L′", result_only=True),
        },
        lookups=(
            Lookup("A_L", ("core",), lambda known: INDUCTANCE_FACTORS[known.choices["core"]], "from-table"),
            Lookup("N_whole", ("N",), _whole_turns, "rounded"),
        ),
        example={"A_L": "4.9 nH", "L": "2.2 µH"},
        sources=(BNETZA, BAKOM),
        related=("toroid-inductance", "resonance", "inductive-reactance"),
        diagram="toroid",
    ),
    Formula(
        "magnetic-field-strength",
        "H = I*N/l_m",
        "l_m = pi*d_m",
        fields={
            "I": Variable(kinds.CURRENT),
            "N": Variable(kinds.TURNS),
            "d_m": Variable(kinds.LENGTH, plausible=plausible.PART_SIZE, measure="diameter"),
            "H": Variable(kinds.MAGNETIC_FIELD),
            "l_m": Variable(kinds.LENGTH, plausible=plausible.PART_SIZE),
        },
        example={"I": "2 A", "N": "12", "d_m": "29 mm"},
        sources=(BNETZA, BAKOM),
        related=("flux-density", "toroid-inductance"),
        diagram="toroid",
    ),
    Formula(
        "flux-density",
        "B = mu_r*mu0*H",
        fields={"H": Variable(kinds.MAGNETIC_FIELD), "mu_r": _PERMEABILITY, "B": Variable(kinds.FLUX_DENSITY, "B_m")},
        example={"H": "263 A/m", "mu_r": "10"},
        settings=("mu_r",),
        sources=(BNETZA, BAKOM),
        related=("magnetic-field-strength", "toroid-inductance"),
        tables=("constants",),
    ),
    Formula(
        "transformer",
        "ratio = N_p/N_s",
        "ratio = U_p/U_s",
        "ratio = I_s/I_p",
        "ratio = sqrt(Z_p/Z_s)",
        fields={
            "ratio": Variable(kinds.NUMBER, "ü"),
            "N_p": Variable(kinds.TURNS, "N_P"),
            "N_s": Variable(kinds.TURNS, "N_S"),
            "U_p": Variable(kinds.VOLTAGE, "U_P"),
            "U_s": Variable(kinds.VOLTAGE, "U_S"),
            "I_p": Variable(kinds.CURRENT, "I_P"),
            "I_s": Variable(kinds.CURRENT, "I_S"),
            "Z_p": Variable(kinds.RESISTANCE, "Z_P"),
            "Z_s": Variable(kinds.RESISTANCE, "Z_S"),
        },
        example={"N_p": "2", "N_s": "14", "Z_p": "50 Ω"},
        folded=("I_p", "I_s"),
        sources=(BNETZA, BAKOM),
        related=("mains-transformer", "sine-voltage", "winding-current", "quarter-wave-transformer"),
        diagram="transformer",
    ),
    Formula(
        "mains-transformer",
        "P_p = 1.2*P_s",
        "A_Fe = 1[cm²]*sqrt(P_p/1[W])",
        "N_V = 42[cm²/V]/A_Fe",
        goal="A_Fe",
        fields={
            "P_s": Variable(kinds.POWER, "P_S"),
            "P_p": Variable(kinds.POWER, "P_P"),
            "A_Fe": Variable(kinds.AREA),
            "N_V": Variable(kinds.TURNS_PER_VOLT),
        },
        example={"P_s": "300 W"},
        sources=(BAKOM,),
        related=("transformer", "winding-current", "efficiency"),
        diagram="mains-transformer",
    ),
    Formula(
        "winding-current",
        "I = S*A",
        "A = d**2*pi/4",
        fields={
            "d": Variable(kinds.LENGTH, plausible=plausible.WIRE_DIAMETER, measure="diameter"),
            "I": Variable(kinds.CURRENT),
            "A": Variable(kinds.AREA, "A_Dr", plausible=plausible.WIRE_AREA),
            "S": Variable(kinds.CURRENT_DENSITY, default=2.5e6),
        },
        example={"d": "0.8 mm"},
        sources=(BNETZA, BAKOM),
        related=("wire-resistance", "mains-transformer", "transformer"),
    ),
]
