"""A station as its operator has typed it. The record on the device and an exported file are the same JSON."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from hamcore.entries import Entries
from hamcore.json_files import Unreadable, decoded, parsed
from hamcore.messages import InputError, quoted
from hamcore.quantities.showing import portable
from hamcore.tools.rules.station import TOOL
from hamcore.tools.rules.station.case import CLASSES
from hamcore.tools.rules.station.feed import MAKERS_FIGURE_FOR
from hamcore.words import say

FORMAT, VERSION = "hamcore-station", 1
MOST_BYTES, MOST_ANTENNAS, LONGEST_NAME = 500_000, 20, 80
COUNTRIES = ("de", "ch", "at")
# The keys that an antenna shares with the calculator.
CHOICES = ("antenna", "cable", "mode")
QUANTITIES = ("g_i", "P_tx", "l", "a_cable", "a", "distance", "share", "a_angle", "a_building")
SWITCHES = ("small", "together", "long_hours")
ANTENNA_KEYS = ("name", "bands", *CHOICES, *QUANTITIES, "small", "together")
STATION_KEYS = ("name", "country", "licence", "long_hours")


class Antenna(NamedTuple):
    """
    bands     each a band's name or a frequency
    entries   the calculator's keys that are filled in, with their texts
    together  it has a transmitter of its own, which may run while any other antenna is in use
    """

    name: str
    bands: tuple[str, ...]
    entries: tuple[tuple[str, str], ...]
    small: bool
    together: bool

    def to_dict(self) -> dict[str, object]:
        table = {"name": self.name, "bands": list(self.bands), **dict(self.entries)}
        return _filled(table | {"small": self.small, "together": self.together})


class Station(NamedTuple):
    name: str = ""
    country: str = ""
    licence: str = ""
    long_hours: bool = False
    antennas: tuple[Antenna, ...] = ()

    @property
    def method(self) -> str:
        return self.country if self.country in CLASSES else ""

    def to_dict(self) -> dict[str, Any]:
        own = _filled({key: getattr(self, key) for key in STATION_KEYS})
        return {"format": FORMAT, "version": VERSION, **own, "antennas": [each.to_dict() for each in self.antennas]}


def _filled(table: Mapping[str, object]) -> dict[str, object]:
    return {key: value for key, value in table.items() if value}


def from_file(data: bytes) -> Station:
    return from_text(decoded(data, MOST_BYTES))


def from_text(text: str) -> Station:
    return from_dict(parsed(text))


def from_dict(record: object) -> Station:
    """Raises Unreadable. An unknown key does too: a mistyped `together` that was passed over would reassure."""
    if not isinstance(record, dict) or record.get("format") != FORMAT:
        raise Unreadable("foreign")
    version, antennas = record.get("version"), record.get("antennas")
    if type(version) is int and version > VERSION:
        raise Unreadable("newer")
    if type(version) is not int or version != VERSION:
        raise Unreadable("damaged", "version")
    if not isinstance(antennas, list):
        raise Unreadable("damaged", "antennas")
    if len(antennas) > MOST_ANTENNAS:
        raise Unreadable("too-many")
    table = _Table(record, ("format", "version", "antennas", *STATION_KEYS), "")
    country, licence = table.text("country").strip().lower(), table.choice("licence")
    if country not in ("", *COUNTRIES):
        raise table.fault("country")
    country = country or next((each for each, classes in CLASSES.items() if licence in classes), "")
    read = tuple(_antenna(_Table(each, ANTENNA_KEYS, f"{number}.")) for number, each in enumerate(antennas, 1))
    return Station(table.name(), country, licence, table.switch("long_hours"), read)


def _antenna(table: "_Table") -> Antenna:
    texts = {key: table.choice(key) for key in CHOICES} | {key: table.quantity(key) for key in QUANTITIES}
    texts["cable"] = MAKERS_FIGURE_FOR.get(texts["cable"], texts["cable"])
    entries = tuple((key, text) for key, text in texts.items() if text.strip())
    return Antenna(table.name(), table.bands(), entries, table.switch("small"), table.switch("together"))


class _Table:
    """One JSON object, whose values are checked for their type only. What a text means is the sheet's business."""

    def __init__(self, table: object, keys: tuple[str, ...], place: str) -> None:
        self.place = place
        if not isinstance(table, dict):
            raise Unreadable("damaged", f"antennas {place}")
        self.values = {key: value for key, value in table.items() if value is not None}
        for key in table:
            if key not in keys:
                raise self.fault(key)

    def fault(self, key: str) -> Unreadable:
        return Unreadable("damaged", self.place + key)

    def text(self, key: str) -> str:
        value = self.values.get(key, "")
        if not isinstance(value, str):
            raise self.fault(key)
        return value

    def name(self) -> str:
        if len(name := self.text("name")) > LONGEST_NAME:
            raise self.fault("name")
        return name

    def quantity(self, key: str) -> str:
        value = self.values.get(key, "")
        if type(value) in (int, float) and abs(value) < math.pow(10, 40):
            return portable(value, TOOL.variables[key].kind.unit, "en")
        return self.text(key)

    def choice(self, key: str) -> str:
        text = self.text(key)
        try:
            return Entries(TOOL, "en", {key: text}).choices[key] if text.strip() else ""
        except InputError:
            raise self.fault(key) from None

    def switch(self, key: str) -> bool:
        value = self.values.get(key, False)
        if not isinstance(value, bool):
            raise self.fault(key)
        return value

    def bands(self) -> tuple[str, ...]:
        value = self.values.get("bands", [])
        texts = [value] if isinstance(value, str) else value
        if not isinstance(texts, list) or not all(isinstance(text, str) for text in texts):
            raise self.fault("bands")
        return tuple(dict.fromkeys(band.strip() for text in texts for band in text.split(";") if band.strip()))


def refusal(error: Unreadable, source: str, lang: str) -> str:
    """`source` is file, link or stored."""
    reason = say(lang, f"station.refusals.{error.code}", most=MOST_ANTENNAS)
    where = say(lang, f"station.refusals.{error.cause}", where=quoted(error.where)) if error.where else ""
    return " ".join(filter(None, [say(lang, f"station.refusals.{source}"), reason, where]))
