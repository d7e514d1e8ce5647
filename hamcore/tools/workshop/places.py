"""Places as people write them: a Maidenhead locator, or a latitude and a longitude."""

import math
import re
from typing import NamedTuple

from hamcore.messages import quoted
from hamcore.tools.tool_messages import ToolMessages

_LOCATOR = re.compile(r"[A-R]{2}[0-9]{2}(?:[A-X]{2}(?:[0-9]{2})?)?")
# Into how many parts each pair of characters divides the cell before it.
DIVISIONS = (18, 10, 24, 10)
_MARKS = str.maketrans("º˚′’´″”−–", "°°'''\"\"--")
_DIRECTIONS = {"N": "NORTH|NORD", "S": "SOUTH|SÜD|SUED|SUD", "E": "EAST|OST|EST", "W": "WEST|OUEST"}
_NUMBER = r"[0-9]{1,3}(?:[.,][0-9]+)?"
_ANGLE = re.compile(
    rf"(?P<before>[NSEW+-])? ?(?P<degrees>{_NUMBER})"
    rf"(?: ?°(?: ?(?P<minutes>{_NUMBER}) ?'(?: ?(?P<seconds>{_NUMBER}) ?\")?)?)? ?(?P<after>[NSEW])?"
)


class Place(NamedTuple):
    """In degrees north and east. With a `locator`, it is the centre of that cell."""

    latitude: float
    longitude: float
    locator: str = ""


def counts(locator: str) -> list[int]:
    """Each character's number, counted from A or 0."""
    return [int(each) if each.isdigit() else ord(each) - ord("A") for each in locator.upper()]


def _centre(numbers: list[int], extent: float) -> float:
    index = 0
    for number, parts in zip(numbers, DIVISIONS, strict=False):
        index = index * parts + number
    cells = math.prod(DIVISIONS[: len(numbers)])
    return (2 * index + 1 - cells) * extent / (2 * cells)


def locator_of(place: Place) -> str:
    """Six characters. A border belongs to the cell north or east of it."""
    cells = math.prod(DIVISIONS[:3])
    east = math.floor(round((place.longitude + 180) / 360 * cells, 9)) % cells
    north = min(math.floor(round((place.latitude + 90) / 180 * cells, 9)), cells - 1)
    fields = "".join(chr(ord("A") + index // 240) for index in (east, north))
    squares = "".join(str(index // 24 % 10) for index in (east, north))
    return fields + squares + "".join(chr(ord("a") + index % 24) for index in (east, north))


def _angle(text: str) -> tuple[float, str] | None:
    """Signed degrees, and the direction's letter if there is one."""
    match = _ANGLE.fullmatch(text.strip())
    if not match or (match["before"] and match["after"]):
        return None
    written = [match[part] for part in ("degrees", "minutes", "seconds") if match[part]]
    numbers = [float(number.replace(",", ".")) for number in written]
    if any(number >= 60 for number in numbers[1:]) or any(number % 1 for number in numbers[:-1]):
        return None
    size, mark = (
        sum(number / 60**place for place, number in enumerate(numbers)),
        match["before"] or match["after"] or "",
    )
    return (-size if mark in ("S", "W", "-") else size) + 0.0, mark.strip("+-")


def _coordinates(text: str) -> set[Place]:
    """What the text can mean. A comma may be a decimal mark or stand between the two, so every cut is tried."""
    found = set()
    for cut in re.finditer(r" ?[,;/] ?| |(?<=[NSEW])(?=[0-9])|(?<=[0-9°'\"])(?=[NSEW])", text):
        # 52,5 is one number.
        if cut[0] == "," and text[cut.start() - 1 : cut.start()].isdigit() and re.fullmatch("[^.,]*,[0-9][^.,]*", text):
            continue
        first, second = _angle(text[: cut.start()]), _angle(text[cut.end() :])
        if first and second:
            if first[1] in ("E", "W") or second[1] in ("N", "S"):
                first, second = second, first
            if first[1] in ("", "N", "S") and second[1] in ("", "E", "W") and bool(first[1]) == bool(second[1]):
                found.add(Place(first[0], second[0]))
    return found


def read_place(text: str, key: str, messages: ToolMessages) -> Place:
    plain = " ".join(text.translate(_MARKS).upper().replace("''", '"').split())
    squeezed = plain.replace(" ", "").replace("Ø", "0")
    if _LOCATOR.fullmatch(squeezed):
        numbers = counts(squeezed)
        return Place(_centre(numbers[1::2], 180), _centre(numbers[::2], 360), squeezed[:4] + squeezed[4:].lower())
    if re.fullmatch("[A-Z][A-Z0-9]*", squeezed) and not re.fullmatch("[NSEW][0-9]+[NSEW][0-9]+", squeezed):
        raise messages.error("malformed-locator", key, text=quoted(text))
    for letter, words in _DIRECTIONS.items():
        plain = re.sub(f"(?<![A-Z])(?:{words})(?![A-Z])", letter, plain)
    # O is east in German and west in French, and a link must mean the same in both.
    if "O" in plain and _coordinates(plain.replace("O", "E")):
        raise messages.error("east-or-west", key)
    places = _coordinates(plain)
    if len(places) != 1:
        raise messages.error("unreadable-place", key, text=quoted(text))
    (place,) = places
    if abs(place.latitude) > 90 or abs(place.longitude) > 180:
        raise messages.error("off-the-globe", key)
    return place
