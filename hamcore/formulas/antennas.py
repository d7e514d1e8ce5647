"""Antennas, radiated power, field strength and propagation."""

import math
from collections.abc import Iterator

from hamcore.calculator import Choice, Variable
from hamcore.formulas.shared import ANTENNA_GAIN
from hamcore.messages import InputError, Notice
from hamcore.quantities import kinds, plausible
from hamcore.quantities.domains import NOT_NEGATIVE, POSITIVE, UP_TO_ONE, Domain
from hamcore.quantities.showing import show
from hamcore.solver.declaration import Amendment, Condition, Exchange, Known, Lookup
from hamcore.solver.formula import Formula
from hamcore.solver.sources import BAKOM, BNETZA, EXAM, PRIMER
from hamcore.tables.exposure import GROUND_FACTOR, PEAK_LIMIT, PEAK_LIMIT_UP_TO_HZ, electric_limit

_WAVELENGTH = Variable(kinds.LENGTH, "λ", plausible=plausible.WAVELENGTH)
_ERP = Variable(kinds.POWER, "P_ERP", measure="erp")
_EIRP = Variable(kinds.POWER, "P_EIRP", measure="eirp")
_TRANSMITTER_POWER = Variable(kinds.POWER, "P_S", plausible=plausible.TRANSMITTER_POWER, measure="conducted")
_LOSS = Variable(kinds.DECIBEL, domain=NOT_NEGATIVE, default=0, unsigned=True, plausible=plausible.STATION_LOSS)
_AVERAGED_DISTANCE = "d = sqrt(30[Ω]*P_eirp*duty)/E_limit"
_PEAK_DISTANCE = f"d = sqrt(30[Ω]*P_eirp)/{PEAK_LIMIT:g}[V/m]"
_OVER_GROUND = {text: text.replace("= ", f"= {GROUND_FACTOR}*") for text in (_AVERAGED_DISTANCE, _PEAK_DISTANCE)}


def _exposure_limit(known: Known) -> float:
    limit = electric_limit(known.numbers["f"])
    if limit is None:
        raise InputError.of(known.lang, "antennas.safety-distance.messages.no-limit", "f")
    return limit


def _peak_limit_governs(known: Known) -> bool:
    numbers = known.numbers
    if "E_limit" not in numbers or numbers.get("f", math.inf) > PEAK_LIMIT_UP_TO_HZ:
        return False
    return numbers["E_limit"] / math.sqrt(numbers["duty"]) > PEAK_LIMIT


def _unchecked_distance(known: Known) -> Iterator[Notice]:
    numbers, messages = known.numbers, "antennas.safety-distance.messages"
    if "d" in numbers and "f" not in numbers:
        yield Notice.of(known.lang, f"{messages}.frequency-missing", "d")
    legal = electric_limit(numbers["f"]) if "f" in numbers else None
    # The 2 % allow for the exam's 28 V/m where the law has 27,5 V/m.
    if legal and numbers["E_limit"] > 1.02 * legal:
        limit = show(legal, kinds.ELECTRIC_FIELD, known.lang)
        yield Notice.of(known.lang, f"{messages}.above-legal-limit", "E_limit", limit=limit)


FORMULAS = [
    Formula(
        "wavelength",
        "c0*k_v = f*wavelength",
        goal="wavelength",
        fields={
            "f": Variable(kinds.FREQUENCY, plausible=plausible.RADIO_FREQUENCY),
            "wavelength": _WAVELENGTH,
            "k_v": Variable(kinds.NUMBER, domain=UP_TO_ONE, default=1, plausible=plausible.VELOCITY_FACTOR),
        },
        example={"f": "145.5 MHz"},
        sources=(BNETZA, BAKOM),
        related=("antenna-length", "velocity-factor", "period", "resonance"),
        tables=("constants",),
        diagram="wave",
    ),
    Formula(
        "antenna-length",
        "l = k_v*fraction*wavelength",
        "c0 = f*wavelength",
        further=("l_leg = l/2",),
        fields={
            "f": Variable(kinds.FREQUENCY, plausible=plausible.ANTENNA_FREQUENCY),
            "fraction": Variable(
                kinds.WAVELENGTHS,
                "n",
                presets=(("", "1/4"), ("", "1/2"), ("", "5/8"), ("", "1")),
                plausible=plausible.PART_OF_A_WAVE,
            ),
            "k_v": Variable(
                kinds.NUMBER, domain=Domain(0, 1.5, with_high=True), default=1, plausible=plausible.VELOCITY_FACTOR
            ),
            "l": Variable(kinds.LENGTH, plausible=plausible.ANTENNA_SIZE),
            "l_leg": Variable(
                kinds.LENGTH, "l_½", omit_if="abs(fraction - 0.5) > 0.01", plausible=plausible.ANTENNA_SIZE
            ),
            "wavelength": _WAVELENGTH,
        },
        example={"f": "7.1 MHz", "fraction": "1/2", "k_v": "0.95"},
        settings=("fraction", "k_v"),
        sources=(EXAM,),
        related=("wavelength", "velocity-factor", "antenna-gain"),
        tables=("constants",),
        diagram="dipole",
    ),
    Formula(
        "antenna-gain",
        "g_i = g_d + 2.15[dB]",
        "G_i = 10**(g_i/10)",
        "G_d = 10**(g_d/10)",
        fields={
            "g_d": Variable(kinds.DBD),
            "g_i": ANTENNA_GAIN,
            "G_i": Variable(kinds.FACTOR_OVER_ISOTROPIC),
            "G_d": Variable(kinds.FACTOR_OVER_DIPOLE),
        },
        example={"g_d": "9 dBd"},
        sources=(BNETZA, BAKOM, PRIMER),
        related=("erp-eirp", "gain-by-comparison", "dish-gain", "safety-distance"),
        tables=("antenna-gains",),
    ),
    Formula(
        "erp-eirp",
        "P_erp = P_tx*10**((g_d - a)/10)",
        "P_eirp = P_erp*10**0.215",
        further=(
            "g_i = g_d + 2.15[dB]",
            "p_erp = p_tx - a + g_d",
            "p_eirp = p_erp + 2.15[dB]",
            "p_tx = 10*lg(P_tx/1[mW])",
            "p_erp = 10*lg(P_erp/1[mW])",
            "D = 10**(-a/10)",
            "P_ant = D*P_tx",
            "P_ant = P_tx - P_loss",
            "G_d = 10**(g_d/10)",
            "G_i = G_d*10**0.215",
            "P_erp = P_ant*G_d",
            "P_eirp = P_ant*G_i",
        ),
        fields={
            "P_tx": _TRANSMITTER_POWER,
            "a": _LOSS,
            "g_d": Variable(kinds.DBD),
            "g_i": ANTENNA_GAIN,
            "P_erp": _ERP,
            "P_eirp": _EIRP,
            "p_tx": Variable(kinds.DBM, "p_S"),
            "p_erp": Variable(kinds.DBM, "p_ERP"),
            "p_eirp": Variable(kinds.DBM, "p_EIRP"),
            "D": Variable(kinds.NUMBER, domain=UP_TO_ONE),
            "P_loss": Variable(kinds.POWER, "P_V", NOT_NEGATIVE),
            "P_ant": _TRANSMITTER_POWER._replace(symbol="P_A"),
            "G_d": Variable(kinds.FACTOR_OVER_DIPOLE),
            "G_i": Variable(kinds.FACTOR_OVER_ISOTROPIC),
        },
        # Watts are lost although the loss is 0 dB, as it is assumed to be until the transmitter's power is known.
        refuse=(Condition("loss-of-nothing", "a/P_loss = 0", "P_loss"),),
        example={"P_tx": "50 W", "a": "1.5 dB", "g_d": "9 dBd"},
        folded=("D", "P_loss", "P_ant", "G_d", "G_i", "p_tx", "p_erp", "p_eirp"),
        settings=("a", "g_d"),
        sources=(BNETZA, BAKOM, PRIMER),
        related=("safety-distance", "field-strength", "antenna-gain", "cable-loss", "front-to-back", "path-loss"),
        tables=("antenna-gains",),
        diagram="station",
    ),
    Formula(
        "gain-by-comparison",
        "g_i = g_ref + 20*lg(U/U_ref)",
        "g_i = g_d + 2.15[dB]",
        fields={
            "g_ref": ANTENNA_GAIN,
            "U_ref": Variable(kinds.VOLTAGE, beside="dBµV"),
            "U": Variable(kinds.VOLTAGE, beside="dBµV"),
            "g_i": Variable(kinds.DBI),
            "g_d": Variable(kinds.DBD),
        },
        example={"g_ref": "2.15 dBi", "U_ref": "31 dBµV", "U": "39.5 dBµV"},
        settings=("g_ref",),
        sources=(PRIMER,),
        related=("antenna-gain", "voltage-level", "front-to-back"),
        tables=("antenna-gains",),
    ),
    Formula(
        "front-to-back",
        "fb = 10*lg(P_front/P_back)",
        "fb = 20*lg(E_front/E_back)",
        fields={
            "P_front": Variable(kinds.POWER, "P_V"),
            "P_back": Variable(kinds.POWER, "P_R"),
            "fb": Variable(kinds.DECIBEL, "a_VR"),
            "E_front": Variable(kinds.ELECTRIC_FIELD, "E_V"),
            "E_back": Variable(kinds.ELECTRIC_FIELD, "E_R"),
        },
        warn=(Condition("back-is-stronger", "fb < 0", "fb"),),
        example={"P_front": "400 W", "P_back": "2.5 W"},
        sources=(EXAM,),
        related=("erp-eirp", "antenna-gain", "decibel"),
        diagram="pattern",
    ),
    Formula(
        "dish-gain",
        "g_i = 10*lg((pi*d/wavelength)**2*eta)",
        "c0 = f*wavelength",
        fields={
            "d": Variable(kinds.LENGTH, plausible=plausible.DISH_SIZE, measure="diameter"),
            "f": Variable(kinds.FREQUENCY, plausible=plausible.MICROWAVE_FREQUENCY),
            "eta": Variable(kinds.SHARE, "η", UP_TO_ONE),
            "g_i": Variable(kinds.DBI),
            "wavelength": _WAVELENGTH,
        },
        warn=(Condition("small-dish", "d < 3*wavelength", "d"),),
        example={"d": "85 cm", "f": "2.4 GHz", "eta": "55 %"},
        settings=("eta",),
        sources=(BNETZA,),
        related=("antenna-gain", "erp-eirp", "wavelength"),
        tables=("constants",),
        diagram="dish",
    ),
    Formula(
        "field-strength",
        "E = sqrt(30[Ω]*P_eirp)/d",
        "P_eirp = P*10**(g_i/10)",
        further=("P_eirp = P_erp*10**0.215", "d_near = c0/(2*pi*f)"),
        fields={
            "P": Variable(kinds.POWER, "P_A", plausible=plausible.TRANSMITTER_POWER, measure="conducted"),
            "g_i": ANTENNA_GAIN,
            "d": Variable(kinds.LENGTH, plausible=plausible.DISTANCE),
            "E": Variable(kinds.ELECTRIC_FIELD, beside="dB(µV/m)"),
            "P_eirp": _EIRP,
            "P_erp": _ERP,
            "f": Variable(kinds.FREQUENCY, plausible=plausible.ANTENNA_FREQUENCY),
            "d_near": Variable(kinds.LENGTH, "d_N", result_only=True),
        },
        warn=(Condition("near-field", "d <= d_near", "E", voids=True),),
        example={"P": "100 W", "g_i": "2.15 dBi", "d": "10 m", "f": "14.2 MHz"},
        folded=("P_erp", "d_near", "constants"),
        settings=("g_i", "f"),
        sources=(BNETZA, BAKOM, PRIMER),
        related=("safety-distance", "power-density", "erp-eirp"),
        tables=("exposure-limits", "antenna-gains"),
        plot="field",
    ),
    Formula(
        "power-density",
        "S = P_eirp/(4*pi*d**2)",
        "S = E**2/(120[Ω]*pi)",
        "H = E/(120[Ω]*pi)",
        fields={
            "P_eirp": _EIRP,
            "d": Variable(kinds.LENGTH, plausible=plausible.DISTANCE),
            "S": Variable(kinds.POWER_DENSITY, beside="dB(W/m²)"),
            "E": Variable(kinds.ELECTRIC_FIELD, beside="dB(V/m)"),
            "H": Variable(kinds.MAGNETIC_FIELD, beside="dB(A/m)"),
        },
        example={"P_eirp": "500 W", "d": "12 m"},
        sources=(PRIMER,),
        related=("field-strength", "safety-distance", "erp-eirp"),
        tables=("exposure-limits", "constants"),
    ),
    Formula(
        "safety-distance",
        _AVERAGED_DISTANCE,
        "P_eirp = P_tx*10**((g_i - a)/10)",
        "d_near = c0/(2*pi*f)",
        fields={
            "P_tx": _TRANSMITTER_POWER,
            "g_i": ANTENNA_GAIN,
            "f": Variable(kinds.FREQUENCY, plausible=plausible.ANTENNA_FREQUENCY),
            "a": _LOSS,
            "duty": Variable(kinds.SHARE, "F", UP_TO_ONE, default=1),
            "ground": Choice(("free-space", "uska"), "free-space"),
            "d": Variable(kinds.LENGTH, plausible=plausible.DISTANCE),
            "E_limit": Variable(kinds.ELECTRIC_FIELD, "E_max"),
            "P_eirp": _EIRP,
            "d_near": Variable(kinds.LENGTH, "d_N", result_only=True),
        },
        lookups=(Lookup("E_limit", ("f",), _exposure_limit, "from-table", overridable=True),),
        exchange=Exchange("peak-limit", _peak_limit_governs, _AVERAGED_DISTANCE, _PEAK_DISTANCE),
        amendment=Amendment("ground", "uska", _OVER_GROUND),
        warn=(Condition("near-field", "d <= d_near", "d", voids=True),),
        remarks=(_unchecked_distance,),
        example={"P_tx": "50 W", "g_i": "11 dBi", "f": "145 MHz", "a": "1 dB"},
        folded=("E_limit", "P_eirp", "d_near", "constants"),
        settings=("g_i", "f", "a"),
        sources=(PRIMER, EXAM),
        related=("field-strength", "erp-eirp", "power-density", "cable-loss"),
        tables=("exposure-limits", "antenna-gains"),
        plot="field",
    ),
    Formula(
        "path-loss",
        "a = 20*lg(4*pi*d*f/c0)",
        "p_rx = p_tx + g_tx + g_rx - a - a_other",
        "margin = p_rx - p_min",
        fields={
            "f": Variable(kinds.FREQUENCY, plausible=plausible.ANTENNA_FREQUENCY),
            "d": Variable(kinds.LENGTH, plausible=plausible.DISTANCE._replace(usual=(1e3, 1e9))),
            "a": Variable(kinds.DECIBEL, "a_0", POSITIVE, unsigned=True),
            "p_tx": Variable(kinds.DBM, "p_S"),
            "g_tx": ANTENNA_GAIN._replace(symbol="g_S"),
            "g_rx": ANTENNA_GAIN._replace(symbol="g_E"),
            "a_other": _LOSS._replace(symbol="a_Z"),
            "p_rx": Variable(kinds.DBM, "p_E", across_ohms=50),
            "p_min": Variable(kinds.DBM, across_ohms=50),
            "margin": Variable(kinds.DECIBEL, "Δp"),
        },
        warn=(Condition("near-field", "d < 2*c0/f", "d", voids=True), Condition("too-weak", "margin < 0", "margin")),
        example={
            "f": "2362 MHz",
            "d": "15 km",
            "p_tx": "27 dBm",
            "g_tx": "19 dBi",
            "g_rx": "14 dBi",
            "a_other": "3 dB",
            "p_min": "-85 dBm",
        },
        folded=("constants",),
        settings=("f", "d", "p_tx", "g_tx", "g_rx", "a_other", "p_min"),
        sources=(),
        related=("erp-eirp", "power-density", "cable-loss", "thermal-noise", "s-meter"),
        tables=("antenna-gains", "constants"),
        diagram="radio-link",
    ),
    Formula(
        "muf",
        "muf = f_c/sin(alpha)",
        "f_opt = 0.85*muf",
        fields={
            "f_c": Variable(kinds.FREQUENCY, plausible=plausible.SHORT_WAVE),
            "alpha": Variable(kinds.ANGLE, "α", Domain(0, 90, with_high=True)),
            "muf": Variable(kinds.FREQUENCY, "MUF", plausible=plausible.SHORT_WAVE),
            "f_opt": Variable(kinds.FREQUENCY, plausible=plausible.SHORT_WAVE),
        },
        refuse=(Condition("below-critical", "muf < f_c", "muf"),),
        # At 30° a flat earth gives 12 % more than a round one with the F2 layer 300 km up.
        warn=(Condition("flat-angle", "alpha < 30", "alpha"),),
        example={"f_c": "7 MHz", "alpha": "40°"},
        settings=("alpha",),
        sources=(BNETZA, BAKOM),
        related=("wavelength",),
        diagram="muf",
    ),
]
