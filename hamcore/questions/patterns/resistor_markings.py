"""Colour bands, tolerances and the figures on SMD resistors."""

from hamcore.quantities import kinds
from hamcore.questions.pattern import Results, pattern
from hamcore.questions.rounded_options import note_unit
from hamcore.questions.way import Way
from hamcore.stages.found import Found
from hamcore.tables.colours import COLOURS
from hamcore.tools.workshop.colour_code import MEANINGS
from hamcore.tools.workshop.colour_names import colour_names
from hamcore.tools.workshop.preferred import split


def _multiplier(way: Way, colour: str) -> Found:
    return way.quantity(10.0 ** COLOURS[colour].exponent, kinds.NUMBER)


def _tolerance(way: Way, colour: str) -> Found:
    return way.quantity(MEANINGS["tolerance"][colour], kinds.SHARE)


def _read(way: Way, bands: tuple[str, ...]) -> Found:
    first, second = (COLOURS[colour].digit for colour in bands[:2])
    digits, factor = f"{first}{second}", _multiplier(way, bands[2])
    way.note("digits", one=bands[0], two=bands[1], first=first, second=second, digits=digits)
    way.note("multiplier", three=bands[2], factor=factor)
    return way.calculate("R = R_0*m", kinds.RESISTANCE, R_0=f"{digits} Ω", m=factor)


def _limits(way: Way, R: str | Found, tolerance: str | Found) -> Results:
    spread = way.calculate("a = R*p", kinds.RESISTANCE, R=R, p=tolerance)
    low = way.calculate("R_min = R - a", kinds.RESISTANCE, R=R, a=spread)
    high = way.calculate("R_max = R + a", kinds.RESISTANCE, R=R, a=spread)
    return note_unit(way, low, "Ω"), note_unit(way, high, "Ω")


@pattern("resistors")
def multiplier_band(way: Way, colour: str) -> Results:
    return way.conclude("multiplier", _multiplier(way, colour), "row")


@pattern("resistors")
def tolerance_band(way: Way, colour: str) -> Results:
    return way.conclude("tolerance", _tolerance(way, colour), "row")


@pattern("resistors")
def value_from_bands(way: Way, bands: tuple[str, ...]) -> Results:
    R = _read(way, bands)
    way.look_up("colour-code", "check", bands=" ".join(colour_names(way.lang)[colour] for colour in bands))["R"]
    return R


@pattern("resistors")
def bands_from_value(way: Way, R: str) -> Results:
    ohms = note_unit(way, way.quantity(R, kinds.RESISTANCE), "Ω")
    parts = split(ohms.number, 2)
    assert parts, f"{R} needs more than two digits"
    digits, zeros = parts
    colours = {digit: colour for colour, digit in MEANINGS["digit"].items()}
    bands = [colours[digit] for digit in (*divmod(digits, 10), zeros)]
    way.note("split", ohms=ohms, digits=digits, factor=10**zeros)
    way.note(
        "colours", first=digits // 10, second=digits % 10, factor=10**zeros, one=bands[0], two=bands[1], three=bands[2]
    )
    named = ", ".join(map(way.shown, bands))
    return way.conclude("bands", named, "bands")._replace(value=bands, is_text=False)


@pattern("resistors")
def limits_from_tolerance(way: Way, R: str, tolerance: str) -> Results:
    return _limits(way, R, tolerance)


@pattern("resistors")
def limits_from_bands(way: Way, bands: tuple[str, ...]) -> Results:
    R, tolerance = _read(way, bands), _tolerance(way, bands[3])
    way.note("tolerance", four=bands[3], tolerance=tolerance)
    return _limits(way, R, tolerance)


@pattern("resistors")
def smd_marking(way: Way, marking: str) -> Results:
    stage = way.solve("smd-code", code=marking)
    # The further steps give the same value in other systems.
    del stage.answer.steps[1:]
    return stage["R"]


QUESTIONS = [
    multiplier_band("NC102", colour="green"),
    bands_from_value("NC103", R="1.2 kΩ"),
    value_from_bands("NC104", bands=("red", "violet", "red")),
    value_from_bands("NC105", bands=("yellow", "violet", "red")),
    value_from_bands("NC106", bands=("red", "violet", "orange")),
    value_from_bands("NC107", bands=("yellow", "violet", "orange")),
    tolerance_band("NC108", colour="silver"),
    tolerance_band("NC109", colour="gold"),
    tolerance_band("NC110", colour="brown"),
    limits_from_tolerance("EC112", R="5.6 kΩ", tolerance="10 %"),
    limits_from_bands("EC113", bands=("green", "blue", "red", "silver")),
    smd_marking("EC115", "chip", marking="103"),
    smd_marking("EC116", marking="221"),
    smd_marking("EC117", marking="223"),
]
