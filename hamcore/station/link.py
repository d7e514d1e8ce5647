"""A station as the query of a link: `v=1&country=de&licence=A&1.bands=40+m&1.P_tx=100+W&antennas=1`.

The count of antennas comes last, so that a link which a chat program has cut short is refused.
"""

import re
from collections.abc import Iterable

from hamcore.json_files import Unreadable
from hamcore.station.record import FORMAT, MOST_ANTENNAS, STATION_KEYS, SWITCHES, VERSION, Station, from_dict

_OF_AN_ANTENNA = re.compile(r"([1-9][0-9]{0,3})\.(.*)", re.DOTALL)
_COUNT = re.compile(r"[0-9]{1,4}")


def to_query(station: Station) -> list[tuple[str, str]]:
    record = station.to_dict()
    pairs = [("v", VERSION), *((key, record[key]) for key in STATION_KEYS if key in record)]
    for number, antenna in enumerate(record["antennas"], 1):
        pairs += [(f"{number}.{key}", value) for key, value in antenna.items()]
    return [(key, _as_text(value)) for key, value in [*pairs, ("antennas", len(station.antennas))]]


def _as_text(value: object) -> str:
    return ";".join(value) if isinstance(value, list) else "true" if value is True else str(value)


def from_query(pairs: Iterable[tuple[str, str]]) -> Station:
    """Raises Unreadable. Keys that are not ours, such as mail programs append, are passed over."""
    texts: dict[str, str] = {}
    for key, text in pairs:
        if key in ("v", "antennas", *STATION_KEYS) or _OF_AN_ANTENNA.fullmatch(key):
            if key in texts:
                raise Unreadable("damaged", key)
            texts[key] = text
    version, count = texts.pop("v", ""), texts.pop("antennas", "")
    if not _COUNT.fullmatch(version) or not _COUNT.fullmatch(count):
        raise Unreadable("cut-short")
    if int(count) > MOST_ANTENNAS:
        raise Unreadable("too-many")
    antennas: list[dict[str, object]] = [{} for _ in range(int(count))]
    record: dict[str, object] = {"format": FORMAT, "version": int(version), "antennas": antennas}
    for key, text in texts.items():
        table, name = record, key
        if found := _OF_AN_ANTENNA.fullmatch(key):
            if int(found[1]) > len(antennas):
                raise Unreadable("cut-short")
            table, name = antennas[int(found[1]) - 1], found[2]
        table[name] = {"true": True, "false": False}.get(text, text) if name in SWITCHES else text
    return from_dict(record)
