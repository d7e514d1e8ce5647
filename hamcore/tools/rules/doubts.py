"""The other ways in which the entries of a band check can be read."""

from collections.abc import Iterator
from itertools import islice, product

from hamcore.entries import Entries
from hamcore.quantities.readings import Reading
from hamcore.rules import germany
from hamcore.rules.bands import Row, Span

# Enough for every combination of three entries in doubt.
_MOST_COMBINATIONS = 100


def other_readings(entries: Entries, rows: list[Row]) -> Iterator[dict[str, Reading]]:
    """Each combination, as the readings that differ from those taken; the ones that differ least come first."""
    options = {key: [None, *_others(key, entries, rows)] for key in entries.readings}
    singles = [{key: other} for key, others in options.items() for other in others if other]
    yield from singles
    for picks in islice(product(*options.values()), _MOST_COMBINATIONS):
        changed = {key: pick for key, pick in zip(options, picks, strict=True) if pick}
        if len(changed) > 1:
            yield changed


def _others(key: str, entries: Entries, rows: list[Row]) -> list[Reading]:
    reading, variable = entries.readings[key], entries.calculator.variables[key]
    values = [reading.value - reading.spread, reading.value + reading.spread] if reading.spread else []
    if reading.band:
        values += [(span.low + span.high) / 2 for span in parts_of(rows)]
    worked_out = [Reading.of(value, variable.kind, entries.lang) for value in values if variable.bounds.admits(value)]
    return [*reading.rivals, *worked_out]


def parts_of(rows: list[Row]) -> list[Span]:
    restricted = [germany.PROTECTED_RANGE] if any("11" in row.notes for row in rows) else []
    return [*(row.span for row in rows), *restricted]


def parts_that_differ(rows: list[Row], licence: str) -> list[Span]:
    """The parts of a band, if they do not all have the same power limit."""
    differ = len({row.limits[licence] for row in rows}) > 1
    return parts_of(rows) if differ else parts_of(rows)[len(rows) :]
