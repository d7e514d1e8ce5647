"""The lengths and resonances of wire antennas."""

from hamcore.quantities import kinds
from hamcore.questions.pattern import Results, pattern
from hamcore.questions.rounded_options import conclude_nearest
from hamcore.questions.way import Way
from hamcore.stages.found import Found


def _five_eighths(way: Way, f: str, **shortening: str) -> Found:
    fraction = way.calculate("n = k/8", kinds.NUMBER, k="5")
    return way.solve("antenna-length", f=f, fraction=fraction, **shortening)["l"]


@pattern("antennas")
def electrical_five_eighths(way: Way, f: str) -> Results:
    return _five_eighths(way, f)


@pattern("antennas")
def five_eighths_wire(way: Way, f: str, k_v: str) -> Results:
    return _five_eighths(way, f, k_v=k_v)


@pattern("antennas")
def dipole_legs(way: Way, f: str, k_v: str) -> Results:
    return way.solve("antenna-length", f=f, fraction="0.5", k_v=k_v)["l_leg"].named("l", way.words["keys"]["l"])


@pattern("antennas")
def dipole_frequency(way: Way, l: str, k_v: str) -> Results:
    return way.solve("antenna-length", l=l, fraction="0.5", k_v=k_v)["f"]


@pattern("antennas")
def ground_plane(way: Way, f: str, k_v: str) -> Results:
    length = way.solve("antenna-length", f=f, fraction="0.25", k_v=k_v)["l"]
    return tuple(length.named(name, way.words["keys"][name]) for name in ("l", "l_radial"))


@pattern("antennas")
def full_wave_loop(way: Way, f: str, k_v: str) -> Results:
    return way.solve("antenna-length", f=f, fraction="1", k_v=k_v)["l"]


@pattern("antennas")
def trimming_a_dipole(way: Way, move: str) -> Results:
    length = way.solve("what-if", formula="antenna-length", change="f", by=move, watch="l")["direction"]
    return way.conclude("legs", "shorten" if length.value == "falls" else "lengthen", "legs")


@pattern("antennas")
def loading_a_dipole(way: Way, leg: str, f: str) -> Results:
    needed = way.solve("antenna-length", f=f, fraction="0.5")["l_leg"]
    return way.conclude(
        "part", "coil" if way.quantity(leg, kinds.LENGTH).number < needed.number else "capacitor", "part"
    )


@pattern("antennas")
def three_band_traps(way: Way, bands: tuple[str, ...], place: int, offered: tuple[str, ...], label: str) -> Results:
    band = sorted(bands, key=lambda name: way.quantity(name, kinds.LENGTH).number)[place - 1]
    return conclude_nearest(way, way.solve("wavelength", "band", wavelength=band)["f"], offered)


@pattern("antennas")
def two_band_traps(way: Way, short: str, offered: tuple[str, ...], long: str) -> Results:
    inner = way.solve("antenna-length", "inner", wavelength=short, fraction="0.5")
    return inner["l"].named("l", way.words["keys"]["l"]), conclude_nearest(way, inner["f"], offered)


@pattern("antennas")
def current_distribution(way: Way, l: str, arches: str, offered: tuple[str, ...], curve: str) -> Results:
    waves = way.calculate("n = k/2", kinds.NUMBER, k=arches)
    return conclude_nearest(way, way.solve("antenna-length", l=l, fraction=waves)["f"], offered)


_THREE_BANDS = ("20 m", "15 m", "10 m")
_TRAP_FREQUENCIES = ("10.1 MHz", "14.2 MHz", "21.2 MHz", "29 MHz")
_OCTAVES = ("3.5 MHz", "7 MHz", "14 MHz", "28 MHz")

QUESTIONS = [
    trimming_a_dipole("NG304", move="up"),
    trimming_a_dipole("NG305", move="down"),
    electrical_five_eighths("EG109", f="28.5 MHz"),
    dipole_legs("AG101", f="14.2 MHz", k_v="0.95"),
    dipole_legs("AG102", f="7.1 MHz", k_v="0.95"),
    dipole_frequency("AG103", l="20 m", k_v="0.95"),
    ground_plane("AG104", f="7.1 MHz", k_v="0.95"),
    five_eighths_wire("AG105", f="14.2 MHz", k_v="0.97"),
    loading_a_dipole("AG108", leg="15 m", f="3.6 MHz"),
    three_band_traps("AG114", "traps", bands=_THREE_BANDS, label="a", place=2, offered=_TRAP_FREQUENCIES),
    three_band_traps("AG115", "traps", bands=_THREE_BANDS, label="b", place=1, offered=_TRAP_FREQUENCIES),
    two_band_traps("AG116", "traps", long="160 m", short="80 m", offered=("1.85 MHz", "3.65 MHz")),
    full_wave_loop("AG118", f="7.1 MHz", k_v="1.02"),
    current_distribution("AG203", "arches", l="40 m", curve="a", arches="8", offered=_OCTAVES),
    current_distribution("AG204", "arches", l="40 m", curve="b", arches="4", offered=_OCTAVES),
    current_distribution("AG205", "arches", l="40 m", curve="c", arches="2", offered=_OCTAVES),
    current_distribution("AG206", "arches", l="40 m", curve="d", arches="1", offered=_OCTAVES),
]
