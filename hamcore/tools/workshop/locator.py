"""Distance and beam heading between two places, on the short path and the long one."""

import math

from hamcore.answer import Answer, Step
from hamcore.calculator import Text, Variable
from hamcore.entries import Entries
from hamcore.quantities import kinds
from hamcore.quantities.domains import ANY, NOT_NEGATIVE, Domain
from hamcore.quantities.showing import show_in, show_number
from hamcore.tools.calculation import Calculation
from hamcore.tools.tool import Tool
from hamcore.tools.workshop.places import DIVISIONS, Place, counts, locator_of, read_place

_EARTH_RADIUS = 6371e3
# The size of a cell for each pair of characters.
_CELLS = {"lon": ("20°", "2°", "2°/24", "2°/240"), "lat": ("10°", "1°", "1°/24", "1°/240")}
_AGREEMENT_DEGREES = 1
# Nearer than this many cells, it matters where in their cells the stations are.
_FEW_CELLS = 5
# Within about ten metres of the start or of the point opposite, in degrees of arc.
_NO_DIRECTION = 1e-4


def _sum_for(locator: str, axis: str, lang: str) -> tuple[str, str]:
    """The characters that give this axis with their numbers, and the sum that they stand for."""
    first = 0 if axis == "lon" else 1
    characters, numbers = locator[first::2], counts(locator)[first::2]
    factors = [*map(str, numbers[:-1]), f"({numbers[-1]} + {show_number(0.5, lang)})"]
    terms = [f"{factor} · {cell}" for factor, cell in zip(factors, _CELLS[axis], strict=False)]
    named = [each if each.isdigit() else f"{each} ({n})" for each, n in zip(characters, numbers, strict=True)]
    return ", ".join(named), " + ".join(["−180°" if axis == "lon" else "−90°", *terms])


def _locate(work: Calculation, place: Place, number: int) -> None:
    answer = work.answer
    for axis, degrees in (("lon", place.longitude), ("lat", place.latitude)):
        key = f"{axis}{number}"
        work.known[key] = answer.values[key] = degrees
        answer.texts[key] = show_in(round(degrees, 5) + 0.0, "°", work.lang, 8)
        if place.locator:
            characters, total = _sum_for(place.locator, axis, work.lang)
            text = work.say("centre", locator=place.locator, characters=characters, sum=total)
            answer.steps.append(Step(key, answer.texts[key], text=text))
    if not place.locator:
        answer.values[f"square{number}"] = locator_of(place)
        work.step("lies-in", locator_of(place), lat=answer.texts[f"lat{number}"], lon=answer.texts[f"lon{number}"])


def _distance(work: Calculation) -> float:
    """Gives the angle at the earth's centre."""
    work.known["r"] = _EARTH_RADIUS
    work.interim("delta_lat = lat2 - lat1")
    work.interim("delta_lon = lon2 - lon1")
    work.interim("narrowing = cos(lat1)*cos(lat2)")
    work.interim("hav = sin(delta_lat/2)**2 + narrowing*sin(delta_lon/2)**2")
    angle = work.interim("zeta = 2*arcsin(sqrt(hav))")
    work.result("d = 2*pi*r*zeta/360[°]")
    work.result("d_long = 2*pi*r - d")
    return angle


def _bearing(work: Calculation) -> None:
    east = work.interim("east = cos(lat2)*sin(delta_lon)")
    work.interim("meridian = cos(lat2)*cos(delta_lon)")
    north = work.interim("north = cos(lat1)*sin(lat2) - meridian*sin(lat1)")
    if not north:
        work.argue("bearing", 90.0 if east > 0 else 270.0, "due-east-or-west")
    elif north < 0:
        work.step("southwards")
        work.result("bearing = 180[°] + arctan(east/north)")
    elif east < 0:
        work.step("north-westwards")
        work.result("bearing = 360[°] + arctan(east/north)")
    else:
        work.result("bearing = arctan(east/north)")


def _between(work: Calculation, places: list[Place], entries: Entries) -> None:
    stated = work.known.pop("bearing", None)
    angle = _distance(work)
    if min(angle, 180 - angle) < _NO_DIRECTION or abs(places[0].latitude) == 90:
        work.warn("same-place" if angle < _NO_DIRECTION else "no-direction", "locator2")
    else:
        _bearing(work)
        cells = [180 / math.prod(DIVISIONS[: len(place.locator) // 2]) for place in places if place.locator]
        if min(angle, 180 - angle) < _FEW_CELLS * max(cells, default=0):
            work.warn("coarse", "locator2")
    if stated is not None:
        found = work.known.get("bearing")
        if found is None or abs((found - stated + 180) % 360 - 180) > _AGREEMENT_DEGREES:
            raise work.conflict([key for key in entries.order if key in TOOL.fields])


def _run(entries: Entries, answer: Answer) -> None:
    work = Calculation(answer)
    keys = {number: f"locator{number}" for number in (1, 2)}
    places = {number: read_place(entries.texts[key], key, work) for number, key in keys.items() if key in entries.texts}
    if any(place.locator for place in places.values()):
        work.step("counting")
    for number, place in places.items():
        _locate(work, place, number)
    if len(places) == 2:
        _between(work, list(places.values()), entries)
    elif "bearing" not in work.known:
        answer.needs = work.say("needs-other" if places else "needs")
        answer.missing = [key for number, key in keys.items() if number not in places]
    if "bearing" in work.known:
        is_eastwards = work.known["bearing"] < 180
        work.step("opposite.add" if is_eastwards else "opposite.subtract")
        work.result(f"bearing_long = bearing {'+' if is_eastwards else '-'} 180[°]")
    leading = {key: answer.values[key] for key in ("d", "bearing", "bearing_long") if key in answer.values}
    answer.values = leading | answer.values


def _result(kind: kinds.Kind, symbol: str) -> Variable:
    return Variable(kind, symbol, ANY, result_only=True)


TOOL: Tool[None] = Tool(
    "locator",
    fields={
        "locator1": Text(),
        "locator2": Text(),
        "bearing": Variable(kinds.ANGLE, "α", Domain(0, 360, with_low=True, with_high=True)),
        "d": Variable(kinds.LENGTH, domain=NOT_NEGATIVE, result_only=True),
        "bearing_long": _result(kinds.ANGLE, "α_L"),
        "d_long": Variable(kinds.LENGTH, "d_L", result_only=True),
        "lat1": _result(kinds.ANGLE, "φ_1"),
        "lon1": _result(kinds.ANGLE, "λ_1"),
        "lat2": _result(kinds.ANGLE, "φ_2"),
        "lon2": _result(kinds.ANGLE, "λ_2"),
        "delta_lat": _result(kinds.ANGLE, "Δφ"),
        "delta_lon": _result(kinds.ANGLE, "Δλ"),
        "narrowing": _result(kinds.NUMBER, "k"),
        "meridian": _result(kinds.NUMBER, "m"),
        "hav": _result(kinds.NUMBER, "h"),
        "zeta": _result(kinds.ANGLE, "ζ"),
        "r": _result(kinds.LENGTH, "r"),
        "east": _result(kinds.NUMBER, "x"),
        "north": _result(kinds.NUMBER, "y"),
    },
    run=_run,
    example={"locator1": "JN58td", "locator2": "FN31pr"},
    related=("utc", "callsign", "muf"),
    order=24,
)
