"""Alternating voltage and current."""

from hamcore.calculator import Variable
from hamcore.quantities import kinds
from hamcore.quantities.domains import ANY, NOT_NEGATIVE, Domain
from hamcore.solver.declaration import Condition
from hamcore.solver.formula import Formula
from hamcore.solver.sources import BAKOM, BNETZA, EXAM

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
        related=("sine-voltage", "power-level", "erp-eirp", "am-depth"),
        diagram="envelope",
    ),
    Formula(
        "period",
        "T = 1/f",
        fields={"f": Variable(kinds.FREQUENCY), "T": Variable(kinds.TIME)},
        example={"f": "1750 Hz"},
        sources=(BNETZA, BAKOM),
        related=("angular-frequency", "wavelength", "sine-voltage"),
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
        "impedance",
        "Z = sqrt(R**2 + X**2)",
        further=("phi = arctan(X/R)", "R = Z*cos(phi)", "X = Z*sin(phi)"),
        fields={
            "R": Variable(kinds.RESISTANCE, domain=NOT_NEGATIVE),
            "X": Variable(kinds.RESISTANCE, domain=ANY, measure="reactance"),
            "Z": Variable(kinds.RESISTANCE),
            "phi": Variable(kinds.ANGLE, "φ", Domain(-90, 90, with_low=True, with_high=True)),
        },
        refuse=(Condition("part-exceeds-whole", "R > Z", "R"), Condition("part-exceeds-whole", "abs(X) > Z", "X")),
        example={"R": "73 Ω", "X": "42 Ω"},
        sources=(BNETZA,),
        related=("inductive-reactance", "capacitive-reactance", "ohms-law"),
        diagram="impedance",
    ),
]
