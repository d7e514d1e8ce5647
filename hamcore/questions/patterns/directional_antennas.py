"""The gain and pattern of an antenna, and the direction and angle in which it radiates."""

import math

from hamcore.fields import Variable
from hamcore.quantities import kinds
from hamcore.questions.pattern import Results, pattern
from hamcore.questions.rounded_options import conclude_nearest
from hamcore.questions.way import Way


@pattern("antennas")
def gain_over_isotropic(way: Way, g_d: str) -> Results:
    return way.solve("antenna-gain", g_d=g_d)["g_i"]


@pattern("antennas")
def dish(way: Way, d: str, f: str, eta: str) -> Results:
    return way.solve("dish-gain", d=d, f=f, eta=eta)["g_i"]


@pattern("antennas")
def power_to_the_rear(way: Way, P_tx: str, g_d: str, fb: str) -> Results:
    front = way.solve("erp-eirp", P_tx=P_tx, g_d=g_d)["P_erp"]
    return way.solve("front-to-back", P_front=front, fb=fb)["P_back"].shown_in("W")


@pattern("antennas")
def front_to_back_from_powers(way: Way, P_front: str, P_back: str) -> Results:
    return way.solve("front-to-back", P_front=P_front, P_back=P_back)["fb"]


@pattern("antennas")
def beam_from_field_strengths(way: Way, E_front: str, E_back: str, E_dipole: str) -> Results:
    beam, dipole = (way.quantity(field, kinds.ELECTRIC_FIELD) for field in (E_front, E_dipole))
    gain = way.calculate("g_d = 20*lg(E_V/E_D)", kinds.DBD, E_V=beam, E_D=dipole)
    return gain, way.solve("front-to-back", E_front=E_front, E_back=E_back)["fb"]


@pattern("antennas")
def beamwidth(way: Way, half: str, offered: tuple[str, ...]) -> Results:
    way.calculate("k_E = sqrt(k_P)", kinds.NUMBER, k_P="0.5")
    width = way.calculate("beta = 2*α", Variable(kinds.ANGLE, "β"), "read", **{"α": way.quantity(half, kinds.ANGLE)})
    return conclude_nearest(way, width, offered)


@pattern("antennas")
def long_path(way: Way, bearing: str) -> Results:
    return way.solve("locator", bearing=bearing)["bearing_long"]


@pattern("antennas")
def usable_frequencies(way: Way, f_c: str, alpha: str) -> Results:
    path = way.solve("muf", f_c=f_c, alpha=alpha)
    return path["muf"], path["f_opt"]


@pattern("antennas")
def critical_frequency(way: Way, f_c: str, angles: tuple[str, ...]) -> Results:
    critical = way.quantity(f_c, kinds.FREQUENCY).number
    highest = {alpha: way.solve("muf", "angle", f_c=f_c, alpha=alpha)["muf"] for alpha in angles}
    (angle,) = (alpha for alpha, muf in highest.items() if math.isclose(muf.number, critical))
    return way.conclude("alpha", way.quantity(angle, kinds.ANGLE), "equal"), highest[angle]


@pattern("antennas")
def flatter_radiation(way: Way) -> Results:
    return way.solve("what-if", formula="muf", change="alpha", by="down", watch="muf")["direction"]


QUESTIONS = [
    gain_over_isotropic("EG221", g_d="5 dBd"),
    power_to_the_rear("AG215", P_tx="100 W", g_d="10 dBd", fb="20 dB"),
    power_to_the_rear("AG216", P_tx="6 W", g_d="15 dBd", fb="25 dB"),
    front_to_back_from_powers("AG217", "lobes", P_front="15 W", P_back="0.6 W"),
    beam_from_field_strengths("AG218", E_front="300 µV/m", E_back="20 µV/m", E_dipole="128 µV/m"),
    beamwidth("AG221", "pattern", half="27°", offered=("27°", "34°", "55°", "69°")),
    dish("AG226", d="30 cm", f="5.7 GHz", eta="1"),
    dish("AG227", d="80 cm", f="5.7 GHz", eta="1"),
    dish("AG228", d="80 cm", f="10.4 GHz", eta="1"),
    dish("AG229", d="120 cm", f="10.4 GHz", eta="1"),
    critical_frequency("AH205", f_c="12 MHz", angles=("45°", "90°")),
    flatter_radiation("AH208"),
    usable_frequencies("AH209", f_c="3 MHz", alpha="45°"),
    long_path("AH217", bearing="38°"),
    long_path("AH218", bearing="231°"),
]
