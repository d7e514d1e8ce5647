"""Wires, and circuits of resistors."""

from collections.abc import Iterator

from hamcore.calculator import OPTIONS, Choice, Variable
from hamcore.messages import Notice
from hamcore.quantities import kinds, plausible
from hamcore.quantities.domains import ANY, NOT_NEGATIVE
from hamcore.solver.declaration import Condition, Exchange, Known, Lookup
from hamcore.solver.formula import Formula
from hamcore.solver.parts import COUNT, COUNTS, EqualPartsFormula, PartsFormula, fractional_count
from hamcore.solver.sources import BAKOM, BNETZA, EXAM
from hamcore.tables.materials import RESISTIVITY

_BRIDGE = "U_AB = U*(R2/(R1 + R2) - R4/(R3 + R4))"


def _balanced_at_any_voltage(known: Known) -> bool:
    return known.numbers.get("U_AB") == 0 and "U" not in known.numbers


def _resistivity(known: Known) -> float:
    material = known.choices["material"]
    return RESISTIVITY[known.choices["sheet"]].get(material, RESISTIVITY["bnetza"][material])


def _material_not_on_sheet(known: Known) -> Iterator[Notice]:
    if known.choices.get("material", "copper") not in RESISTIVITY[known.choices["sheet"]]:
        yield Notice.of(known.lang, "resistors.wire-resistance.messages.not-on-sheet", "material")


FORMULAS = [
    Formula(
        "wire-resistance",
        "R = rho*l/A",
        "A = d**2*pi/4",
        further=("d = 2*r",),
        fields={
            "material": Choice(tuple(RESISTIVITY["bnetza"]), labels="core.options.material"),
            "l": Variable(kinds.LENGTH, plausible=plausible.LINE_LENGTH),
            "A": Variable(kinds.AREA, "A_Dr", plausible=plausible.WIRE_AREA),
            "R": Variable(kinds.RESISTANCE),
            "d": Variable(kinds.LENGTH, plausible=plausible.WIRE_DIAMETER, measure="diameter"),
            "r": Variable(kinds.LENGTH, plausible=plausible.WIRE_DIAMETER, measure="radius"),
            "rho": Variable(kinds.RESISTIVITY, "ρ"),
            "sheet": OPTIONS["sheet"],
        },
        lookups=(Lookup("rho", ("material", "sheet"), _resistivity, "from-table"),),
        remarks=(_material_not_on_sheet,),
        warn=(Condition("not-a-metal", "rho > 0.001", "rho"),),
        example={"material": "copper", "l": "6 m", "A": "2.5 mm²"},
        folded=("r", "rho"),
        sources=(BNETZA, BAKOM),
        related=("ohms-law", "winding-current", "power"),
        tables=("resistivity",),
        diagram="wire",
    ),
    PartsFormula(
        "resistors-series",
        "R",
        kinds.RESISTANCE,
        reciprocal=False,
        example={"R1": "4.7 kΩ", "R2": "330 Ω"},
        related=("resistors-parallel", "voltage-divider", "ohms-law"),
        tables=("e-series",),
        diagram="resistors-series",
    ),
    PartsFormula(
        "resistors-parallel",
        "R",
        kinds.RESISTANCE,
        reciprocal=True,
        example={"R1": "150 Ω", "R2": "75 Ω"},
        related=("resistors-series", "equal-resistors", "current-divider", "ohms-law"),
        tables=("e-series",),
        diagram="resistors-parallel",
    ),
    EqualPartsFormula(
        "equal-resistors",
        "R_total = R*n_series/n_parallel",
        "n = n_series*n_parallel",
        "P_total = n*P",
        fields={
            "R": Variable(kinds.RESISTANCE),
            **COUNTS,
            "R_total": Variable(kinds.RESISTANCE, "R_G"),
            "P": Variable(kinds.POWER),
            "P_total": Variable(kinds.POWER, "P_G"),
            "n": COUNT,
        },
        remarks=(fractional_count,),
        example={"R": "100 Ω", "n_series": "3", "n_parallel": "6", "P": "2 W"},
        sources=(EXAM,),
        related=("resistors-series", "resistors-parallel", "power"),
        tables=("e-series",),
        diagram="equal-resistors",
    ),
    Formula(
        "voltage-divider",
        "U2/U = R2/(R1 + R2)",
        "U1/U2 = R1/R2",
        "U = U1 + U2",
        fields={
            "U": Variable(kinds.VOLTAGE, "U_G"),
            "R1": Variable(kinds.RESISTANCE),
            "R2": Variable(kinds.RESISTANCE),
            "U2": Variable(kinds.VOLTAGE),
            "U1": Variable(kinds.VOLTAGE),
        },
        refuse=(Condition("part-exceeds-whole", "U2 >= U", "U2"), Condition("part-exceeds-whole", "U1 >= U", "U1")),
        example={"U": "13.8 V", "R1": "10 kΩ", "R2": "2.7 kΩ"},
        sources=(BNETZA, BAKOM),
        related=("loaded-divider", "current-divider", "bridge", "resistors-series"),
        diagram="voltage-divider",
    ),
    Formula(
        "current-divider",
        "I2/I = R1/(R1 + R2)",
        "I2/I1 = R1/R2",
        "I = I1 + I2",
        fields={
            "I": Variable(kinds.CURRENT, "I_G"),
            "R1": Variable(kinds.RESISTANCE),
            "R2": Variable(kinds.RESISTANCE),
            "I2": Variable(kinds.CURRENT),
            "I1": Variable(kinds.CURRENT),
        },
        refuse=(Condition("part-exceeds-whole", "I2 >= I", "I2"), Condition("part-exceeds-whole", "I1 >= I", "I1")),
        example={"I": "1.4 A", "R1": "150 Ω", "R2": "75 Ω"},
        sources=(BNETZA, BAKOM),
        related=("resistors-parallel", "voltage-divider", "ammeter-range"),
        diagram="current-divider",
    ),
    Formula(
        "loaded-divider",
        "U2/U = R_p/(R1 + R_p)",
        "1/R_p = 1/R2 + 1/R_load",
        fields={
            "U": Variable(kinds.VOLTAGE, "U_G"),
            "R1": Variable(kinds.RESISTANCE),
            "R2": Variable(kinds.RESISTANCE),
            "R_load": Variable(kinds.RESISTANCE, "R_L"),
            "U2": Variable(kinds.VOLTAGE),
            "R_p": Variable(kinds.RESISTANCE),
        },
        refuse=(
            Condition("part-exceeds-whole", "U2 >= U", "U2"),
            Condition("out-of-reach", "R_p >= R2", "R2"),
            Condition("out-of-reach", "R_p >= R_load", "R_load"),
        ),
        example={"U": "9 V", "R1": "10 kΩ", "R2": "4.7 kΩ", "R_load": "22 kΩ"},
        sources=(EXAM,),
        related=("voltage-divider", "resistors-parallel", "transistor-bias"),
        diagram="loaded-divider",
    ),
    Formula(
        "bridge",
        _BRIDGE,
        exchange=Exchange("balanced", _balanced_at_any_voltage, _BRIDGE, "R1/R2 = R3/R4"),
        further=("R4_balance = R2*R3/R1",),
        fields={
            "U": Variable(kinds.VOLTAGE),
            "R1": Variable(kinds.RESISTANCE),
            "R2": Variable(kinds.RESISTANCE),
            "R3": Variable(kinds.RESISTANCE),
            "R4": Variable(kinds.RESISTANCE),
            "U_AB": Variable(kinds.VOLTAGE, domain=ANY),
            "R4_balance": Variable(kinds.RESISTANCE, "R_4,0", result_only=True),
        },
        example={"U": "5 V", "R1": "50 Ω", "R2": "50 Ω", "R3": "50 Ω", "R4": "75 Ω"},
        sources=(EXAM,),
        related=("voltage-divider", "swr-load"),
        diagram="bridge",
    ),
    Formula(
        "series-resistor",
        "R = (U_supply - U_load)/I",
        "P = (U_supply - U_load)*I",
        further=("P = I**2*R",),
        fields={
            "U_supply": Variable(kinds.VOLTAGE, "U_B"),
            "U_load": Variable(kinds.VOLTAGE, "U_L", NOT_NEGATIVE),
            "I": Variable(kinds.CURRENT, plausible=plausible.SMALL_CURRENT),
            "R": Variable(kinds.RESISTANCE, "R_V"),
            "P": Variable(kinds.POWER),
        },
        refuse=(Condition("supply-too-low", "U_load >= U_supply", "U_load"),),
        example={"U_supply": "13.8 V", "U_load": "2 V", "I": "10 mA"},
        sources=(EXAM,),
        related=("ohms-law", "power", "zener-regulator", "linear-regulator"),
        tables=("e-series",),
        diagram="series-resistor",
    ),
]
