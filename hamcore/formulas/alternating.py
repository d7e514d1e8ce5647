"""Alternating voltage and current."""

import math
from collections.abc import Iterator, Mapping

from hamcore.calculator import Variable
from hamcore.entries import is_empty
from hamcore.messages import Notice
from hamcore.quantities import kinds, plausible
from hamcore.quantities.domains import ANY, NOT_NEGATIVE, Domain
from hamcore.solver.declaration import Condition, Known, Lookup
from hamcore.solver.formula import Formula
from hamcore.solver.sources import BAKOM, BNETZA, EXAM


class _ImpedanceFormula(Formula):
    def fitted_to(self, given: Mapping[str, object], lang: str) -> Formula:
        """With a coil alone or a capacitor alone, the other reactance is 0 unless it follows from the rest."""
        absent = [key for key in ("X_L", "X_C") if is_empty(given.get(key))]
        zero = absent if len(absent) == 1 else []
        pair = {key: self.variables[key]._replace(default=0 if key in zero else None) for key in ("X_L", "X_C")}
        return self.with_fields({**self.fields, **pair})


def _without_full_turns(known: Known) -> float:
    # Rounded first, or a hair less than two turns would come out as 360°.
    return round(known.numbers["phi"], 9) % 360


def _radians_meant(known: Known) -> Iterator[Notice]:
    """Nobody means 1,571° by π/2."""
    twelfths = known.numbers.get("phi", 0) / math.pi * 12
    if 0.5 < twelfths < 100 and math.isclose(twelfths, round(twelfths), rel_tol=1e-9):
        yield Notice.of(known.lang, "alternating.phase-angle.messages.radians-meant", "phi")


FORMULAS = [
    Formula(
        "sine-voltage",
        "U_peak = U_rms*sqrt(2)",
        "U_pp = 2*U_peak",
        further=("U_rms = R*I_rms", "I_peak = I_rms*sqrt(2)", "P = U_rms**2/R", "P = I_rms**2*R", "P = U_rms*I_rms"),
        fields={
            "U_rms": Variable(kinds.VOLTAGE, "U_eff", NOT_NEGATIVE, measure="rms"),
            "U_peak": Variable(kinds.VOLTAGE, "Û", NOT_NEGATIVE, measure="peak"),
            "U_pp": Variable(kinds.VOLTAGE, "U_SS", NOT_NEGATIVE, measure="peak-to-peak"),
            "R": Variable(kinds.RESISTANCE),
            "P": Variable(kinds.POWER, domain=NOT_NEGATIVE),
            "I_rms": Variable(kinds.CURRENT, "I_eff", NOT_NEGATIVE, measure="rms"),
            "I_peak": Variable(kinds.CURRENT, "Î", NOT_NEGATIVE, measure="peak"),
        },
        example={"R": "50 Ω", "P": "100 W"},
        folded=("I_rms", "I_peak"),
        settings=("R",),
        sources=(BNETZA, BAKOM),
        related=("peak-envelope-power", "power", "period", "transformer"),
        diagram="sine",
    ),
    Formula(
        "peak-envelope-power",
        "P = U_peak**2/(2*R)",
        "U_pp = 2*U_peak",
        fields={
            "U_peak": Variable(kinds.VOLTAGE, "Û", measure="peak"),
            "U_pp": Variable(kinds.VOLTAGE, "U_SS", measure="peak-to-peak"),
            "R": Variable(kinds.RESISTANCE, default=50),
            "P": Variable(kinds.POWER, "P_PEP"),
        },
        example={"U_pp": "200 V"},
        sources=(EXAM,),
        related=("sine-voltage", "scope-reading", "diode-detector", "power-level", "erp-eirp", "am-depth"),
        diagram="envelope",
    ),
    Formula(
        "period",
        "T = 1/f",
        fields={"f": Variable(kinds.FREQUENCY), "T": Variable(kinds.TIME)},
        example={"f": "1750 Hz"},
        sources=(BNETZA, BAKOM),
        related=("scope-reading", "angular-frequency", "phase-angle", "wavelength", "sine-voltage"),
        tables=("prefixes",),
        diagram="period",
    ),
    Formula(
        "angular-frequency",
        "omega = 2*pi*f",
        fields={"f": Variable(kinds.FREQUENCY), "omega": Variable(kinds.ANGULAR_FREQUENCY, "ω")},
        example={"f": "7.1 MHz"},
        sources=(BNETZA, BAKOM),
        related=("period", "inductive-reactance", "capacitive-reactance"),
    ),
    Formula(
        "phase-angle",
        "phi = 360[°]*t/T",
        "phi = 360[°]*l/wavelength",
        "phi = 360[°]*fraction",
        further=("T = 1/f",),
        fields={
            "t": Variable(kinds.TIME, "Δt", NOT_NEGATIVE),
            "T": Variable(kinds.TIME),
            "fraction": Variable(kinds.WAVELENGTHS, "x", NOT_NEGATIVE, plausible=plausible.Plausible(1e-6, 1e4)),
            "phi": Variable(kinds.ANGLE, "φ", NOT_NEGATIVE, beside="rad"),
            "phi_reduced": Variable(kinds.ANGLE, "φ_0", NOT_NEGATIVE, omit_if="phi < 360", result_only=True),
            "f": Variable(kinds.FREQUENCY),
            "l": Variable(kinds.LENGTH, domain=NOT_NEGATIVE, plausible=plausible.LINE_LENGTH),
            "wavelength": Variable(kinds.LENGTH, "λ", plausible=plausible.WAVELENGTH),
        },
        lookups=(Lookup("phi_reduced", ("phi",), _without_full_turns, "full-turns"),),
        remarks=(_radians_meant,),
        example={"t": "200 µs", "T": "1 ms"},
        folded=("f", "l", "wavelength"),
        sources=(EXAM,),
        related=("period", "scope-reading", "wavelength", "velocity-factor", "impedance"),
        diagram="phase-angle",
    ),
    _ImpedanceFormula(
        "impedance",
        "Z = sqrt(R**2 + X**2)",
        further=("phi = arctan(X/R)", "R = Z*cos(phi)", "X = Z*sin(phi)", "X = X_L - X_C"),
        fields={
            "R": Variable(kinds.RESISTANCE, domain=NOT_NEGATIVE),
            "X": Variable(kinds.RESISTANCE, domain=ANY, measure="reactance"),
            "Z": Variable(kinds.RESISTANCE),
            "phi": Variable(kinds.ANGLE, "φ", Domain(-90, 90, with_low=True, with_high=True)),
            "X_C": Variable(kinds.RESISTANCE, domain=NOT_NEGATIVE, measure="reactance"),
            "X_L": Variable(kinds.RESISTANCE, domain=NOT_NEGATIVE, measure="reactance"),
        },
        refuse=(Condition("part-exceeds-whole", "R > Z", "R"), Condition("part-exceeds-whole", "abs(X) > Z", "X")),
        example={"R": "73 Ω", "X": "42 Ω"},
        folded=("X_L", "X_C"),
        sources=(BNETZA,),
        related=("inductive-reactance", "capacitive-reactance", "phase-angle", "ohms-law"),
        diagram="impedance",
    ),
]
