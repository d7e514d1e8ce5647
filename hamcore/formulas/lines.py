"""Feed lines: reflection, impedance and loss."""

from hamcore.calculator import Choice, Variable
from hamcore.formulas.complex_load import ComplexLoadFormula
from hamcore.formulas.shared import DIELECTRIC, PERMITTIVITY_OF_DIELECTRIC, RELATIVE_PERMITTIVITY
from hamcore.messages import InputError
from hamcore.quantities import kinds, plausible
from hamcore.quantities.domains import (
    ANY,
    NOT_NEGATIVE,
    ONE_TO_INFINITY,
    POSITIVE,
    UP_TO_ONE,
    ZERO_TO_INFINITY,
    ZERO_TO_ONE,
    Domain,
)
from hamcore.quantities.showing import show
from hamcore.solver.declaration import Condition, Known, Lookup
from hamcore.solver.formula import Formula
from hamcore.solver.sources import BAKOM, BNETZA, EXAM, PRIMER
from hamcore.tables.cables import CABLES

# RG-213/U, RG 58 C/U, Koaxkabel RG174A/U
_CABLE_NAMES = tuple(
    (cable, rf"(?:[ck]oax(?:ial)?)?(?:kabel|cable)?{cable}[a-d]?/?u?(?:mil)?(?:[ck]oax(?:ial)?)?(?:kabel|cable)?")
    for cable in CABLES
    if cable.startswith("rg")
)
_SWR = Variable(kinds.NUMBER, domain=ONE_TO_INFINITY)


def _loss_from_chart(known: Known) -> float:
    cable = CABLES[known.choices["cable"]]
    loss = cable.loss_at(known.numbers["f"])
    if loss is None:
        low, high = (show(cable.points[end][0] * 1e6, kinds.FREQUENCY, known.lang) for end in (0, -1))
        raise InputError.of(known.lang, "lines.cable-loss.messages.off-the-chart", "f", low=low, high=high)
    return loss


def _frequency_from_chart(known: Known) -> float:
    frequency = CABLES[known.choices["cable"]].frequency_at(known.numbers["a_100"])
    if frequency is None:
        raise InputError.of(known.lang, "lines.cable-loss.messages.loss-off-the-chart", "cable")
    return frequency


FORMULAS = [
    Formula(
        "swr",
        "s = (1 + r)/(1 - r)",
        "r = sqrt(P_ref/P_fwd)",
        further=(
            "r = U_ref/U_fwd",
            "s = U_max/U_min",
            "U_max = U_fwd + U_ref",
            "U_min = U_fwd - U_ref",
            "P_load = P_fwd*(1 - r**2)",
            "P_load = P_fwd - P_ref",
            "reflected = r**2",
            "delivered = 1 - r**2",
            "return_loss = -20*lg(r)",
            "mismatch_loss = -10*lg(1 - r**2)",
        ),
        fields={
            "P_fwd": Variable(kinds.POWER, "P_v", suffixes=("vor(wärts|lauf)?", "forward", "fwd", "directs?")),
            "P_ref": Variable(
                kinds.POWER,
                "P_r",
                NOT_NEGATIVE,
                suffixes=("rück(wärts|lauf)?", "reflektiert", "refl?(ected)?", "réfléchis?"),
            ),
            "s": _SWR,
            "mismatch_loss": Variable(kinds.DECIBEL, "a_s", ZERO_TO_INFINITY, unsigned=True),
            "reflected": Variable(kinds.SHARE, "k_r", ZERO_TO_ONE, plausible=plausible.REFLECTED_SHARE),
            "return_loss": Variable(kinds.DECIBEL, "a_r", ZERO_TO_INFINITY, unsigned=True),
            "r": Variable(kinds.NUMBER, domain=ZERO_TO_ONE),
            "P_load": Variable(kinds.POWER, "P_ab", NOT_NEGATIVE),
            "delivered": Variable(kinds.SHARE, "k_ab", ZERO_TO_ONE),
            "U_fwd": Variable(kinds.VOLTAGE, "U_v"),
            "U_ref": Variable(kinds.VOLTAGE, "U_r", NOT_NEGATIVE),
            "U_max": Variable(kinds.VOLTAGE),
            "U_min": Variable(kinds.VOLTAGE, domain=NOT_NEGATIVE),
        },
        refuse=(
            Condition("more-back-than-forward", "P_ref > P_fwd", "P_ref"),
            Condition("more-back-than-forward", "U_ref > U_fwd", "U_ref"),
            Condition("more-delivered-than-forward", "P_load > P_fwd", "P_load"),
            Condition("minimum-above-maximum", "U_min > U_max", "U_min"),
        ),
        example={"P_fwd": "100 W", "P_ref": "4 W"},
        folded=("P_load", "delivered", "U_fwd", "U_ref", "U_max", "U_min"),
        sources=(BNETZA, BAKOM, PRIMER),
        related=("swr-load", "swr-through-cable", "cable-loss"),
        diagram="standing-wave",
        plot="swr",
    ),
    ComplexLoadFormula(
        "swr-load",
        "gamma = (R - Z)/(R + Z)",
        "s = (1 + abs(gamma))/(1 - abs(gamma))",
        further=(
            "R_high = Z*s",
            "R_low = Z/s",
        ),
        goal="s",
        fields={
            "R": Variable(kinds.RESISTANCE, "R_2", ZERO_TO_INFINITY, imaginary="X"),
            "X": Variable(kinds.RESISTANCE, domain=ANY, default=0, measure="reactance"),
            "Z": Variable(kinds.RESISTANCE, default=50),
            "s": _SWR,
            "gamma": Variable(kinds.NUMBER, "r", Domain(-1, 1, with_low=True, with_high=True)),
            "R_high": Variable(kinds.RESISTANCE, "R_max", Domain(0, with_high=True)),
            "R_low": Variable(kinds.RESISTANCE, "R_min", NOT_NEGATIVE),
        },
        example={"R": "73 Ω"},
        sources=(BNETZA, BAKOM, PRIMER),
        related=("swr", "impedance", "quarter-wave-transformer", "transformer"),
        diagram="terminated-line",
    ),
    Formula(
        "swr-through-cable",
        "(s_in - 1)/(s_in + 1) = r_load*10**(-a/10)",
        "s_load = (1 + r_load)/(1 - r_load)",
        fields={
            "s_load": Variable(kinds.NUMBER, "s_A", ONE_TO_INFINITY),
            "a": Variable(kinds.DECIBEL, domain=NOT_NEGATIVE, unsigned=True, plausible=plausible.STATION_LOSS),
            "s_in": Variable(kinds.NUMBER, "s_E", ONE_TO_INFINITY),
            "r_load": Variable(kinds.NUMBER, "r_A", ZERO_TO_ONE),
        },
        refuse=(
            Condition("worse-at-input", "s_in > s_load", "s_in"),
            Condition("too-high-for-loss", "(s_in - 1)/(s_in + 1) > 10**(-a/10)", "s_in"),
        ),
        example={"s_load": "3", "a": "2.5 dB"},
        sources=(EXAM,),
        related=("swr", "cable-loss", "swr-load"),
        diagram="lossy-line",
    ),
    Formula(
        "velocity-factor",
        "k_v = l_mech/l_el",
        "k_v = 1/sqrt(eps_r)",
        "k_v = c/c0",
        fields={
            "dielectric": DIELECTRIC,
            "l_el": Variable(kinds.LENGTH, "l_E", plausible=plausible.LINE_LENGTH),
            "k_v": Variable(kinds.NUMBER, domain=UP_TO_ONE, plausible=plausible.VELOCITY_FACTOR),
            "l_mech": Variable(kinds.LENGTH, "l_G", plausible=plausible.LINE_LENGTH),
            "eps_r": RELATIVE_PERMITTIVITY._replace(default=None),
            "c": Variable(kinds.SPEED),
        },
        lookups=(PERMITTIVITY_OF_DIELECTRIC,),
        refuse=(Condition("faster-than-light", "l_mech > l_el", "l_mech"),),
        example={"dielectric": "solid-pe", "l_el": "51.7 cm"},
        sources=(BNETZA, BAKOM),
        related=("wavelength", "quarter-wave-transformer", "coax-impedance"),
        tables=("permittivity", "constants"),
    ),
    Formula(
        "line-impedance",
        "Z = sqrt(L_per_m/C_per_m)",
        fields={
            "L_per_m": Variable(kinds.INDUCTANCE_PER_LENGTH, "L′"),
            "C_per_m": Variable(kinds.CAPACITANCE_PER_LENGTH, "C′"),
            "Z": Variable(kinds.RESISTANCE),
        },
        example={"L_per_m": "253 nH/m", "C_per_m": "101 pF/m"},
        sources=(BNETZA, BAKOM),
        related=("coax-impedance", "twin-lead-impedance", "swr-load"),
        diagram="line-model",
    ),
    Formula(
        "coax-impedance",
        "Z = 60[Ω]/sqrt(eps_r)*ln(D/d)",
        fields={
            "D": Variable(kinds.LENGTH, plausible=plausible.CABLE_DIAMETER, measure="diameter"),
            "d": Variable(kinds.LENGTH, plausible=plausible.WIRE_DIAMETER, measure="diameter"),
            "dielectric": DIELECTRIC,
            "Z": Variable(kinds.RESISTANCE),
            "eps_r": RELATIVE_PERMITTIVITY,
        },
        lookups=(PERMITTIVITY_OF_DIELECTRIC,),
        refuse=(Condition("inner-too-wide", "d >= D", "d"),),
        example={"D": "7.25 mm", "d": "2.1 mm", "dielectric": "solid-pe"},
        sources=(BNETZA, BAKOM),
        related=("twin-lead-impedance", "line-impedance", "velocity-factor", "cable-loss"),
        tables=("permittivity",),
        diagram="coax",
    ),
    Formula(
        "twin-lead-impedance",
        "Z = 120[Ω]/sqrt(eps_r)*ln(2*a/d)",
        fields={
            "a": Variable(kinds.LENGTH, plausible=plausible.PART_SIZE),
            "d": Variable(kinds.LENGTH, plausible=plausible.WIRE_DIAMETER, measure="diameter"),
            "Z": Variable(kinds.RESISTANCE),
            "dielectric": DIELECTRIC,
            "eps_r": RELATIVE_PERMITTIVITY,
        },
        lookups=(PERMITTIVITY_OF_DIELECTRIC,),
        refuse=(Condition("wires-touch", "a <= d", "a"),),
        warn=(Condition("too-close", "a <= 2.5*d", "a"),),
        example={"a": "10 cm", "d": "1.4 mm"},
        sources=(BNETZA, BAKOM),
        related=("coax-impedance", "line-impedance", "quarter-wave-transformer"),
        tables=("permittivity",),
        diagram="twin-lead",
    ),
    Formula(
        "quarter-wave-transformer",
        "Z = sqrt(Z_in*Z_out)",
        fields={
            "Z_in": Variable(kinds.RESISTANCE, "Z_E"),
            "Z_out": Variable(kinds.RESISTANCE, "Z_A"),
            "Z": Variable(kinds.RESISTANCE),
        },
        example={"Z_in": "50 Ω", "Z_out": "112 Ω"},
        settings=("Z_in",),
        sources=(BNETZA, BAKOM),
        related=("velocity-factor", "wavelength", "swr-load", "transformer"),
        diagram="quarter-wave",
    ),
    Formula(
        "cable-loss",
        "a = a_100*l/100[m]",
        "a = 10*lg(P_in/P_out)",
        fields={
            "cable": Choice(tuple(CABLES), labels="core.options.cable", spellings=_CABLE_NAMES),
            "f": Variable(kinds.FREQUENCY, plausible=plausible.RADIO_FREQUENCY),
            "l": Variable(kinds.LENGTH, plausible=plausible.LINE_LENGTH),
            "a": Variable(kinds.DECIBEL, domain=POSITIVE, unsigned=True),
            "P_in": Variable(kinds.POWER, "P_1", measure="conducted"),
            "P_out": Variable(kinds.POWER, "P_2", measure="conducted"),
            "a_100": Variable(kinds.DECIBEL_PER_100_M, domain=POSITIVE, unsigned=True),
        },
        lookups=(
            Lookup("a_100", ("cable", "f"), _loss_from_chart, "from-chart"),
            Lookup("f", ("cable", "a_100"), _frequency_from_chart, "frequency-from-chart", overridable=True),
        ),
        refuse=(Condition("more-out-than-in", "P_out >= P_in", "P_out"),),
        example={"cable": "rg213", "f": "145 MHz", "l": "20 m", "P_in": "50 W"},
        settings=("f", "l"),
        sources=(BNETZA, BAKOM),
        related=("attenuation", "erp-eirp", "swr-through-cable"),
        tables=("cables",),
        plot="cable-loss",
    ),
]
