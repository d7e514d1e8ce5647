"""Antennas that transmit at the same time. Their distances are added, as if all fields met in phase at one place."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from hamcore.station.rows import Assessed, Row
from hamcore.station.site import is_whole

_ROUNDING_NOISE = 1 + 1e-9


class Term(NamedTuple):
    """One antenna, by its number, on one band: its far-field distance, and its nearest place."""

    number: int
    band: str
    reach: float
    place: float


class Sum(NamedTuple):
    """Antennas that may all be on the air at once, as far as their figures are known."""

    terms: tuple[Term, ...]

    @property
    def distance(self) -> float:
        return sum(term.reach for term in self.terms)

    @property
    def nearest(self) -> Term:
        return min(self.terms, key=lambda term: term.place)

    @property
    def load(self) -> float:
        """Above 1 exactly when the distance reaches past the people at one of the antennas."""
        return self.distance / self.nearest.place


class Together(NamedTuple):
    """One row with all that may transmit beside it.

    widest      the sum with the longest distance
    tightest    the sum with the largest share of the limit
    is_certain  whether all figures are known and can be relied on
    distance    to be kept from each of the antennas; None where the method gives none
    is_rough    whether that distance lies in a near field, or rests on an entry in doubt
    """

    widest: Sum
    tightest: Sum
    is_certain: bool
    distance: float | None
    is_rough: bool

    @property
    def load(self) -> float:
        return self.tightest.load

    @property
    def complies(self) -> bool | None:
        return False if self.load > _ROUNDING_NOISE else self.is_certain or None


def together(antennas: Sequence[Assessed], method: str) -> list[list[Together]]:
    """For each row of each antenna; empty if no antenna has a transmitter of its own."""
    if not any(each.antenna.together for each in antennas):
        return []
    rows = [row for each in antennas for row in each.rows]
    is_certain = is_whole(antennas) and all(row.is_assured for row in rows)
    has_distance = is_whole(antennas) and all(row.reach and not row.is_small for row in rows)
    is_in_doubt = any(row.is_in_doubt for row in rows)
    near_field = max(row.number("d_near") or 0.0 for row in rows)
    terms = [[_term(number, row) for row in each.rows] for number, each in enumerate(antennas, 1)]
    worst = [max(own, key=lambda term: term.reach) for own in terms]
    always = [term for term, each in zip(worst, antennas, strict=True) if each.antenna.together]
    in_turns = [term for term in worst if term not in always]

    def beside(term: Term) -> Together:
        others = [each for each in always if each.number != term.number]
        choices = [[each] for each in in_turns] if antennas[term.number - 1].antenna.together else []
        sums = [Sum((term, *others, *choice)) for choice in choices or [[]]]
        widest, tightest = max(sums, key=lambda each: each.distance), max(sums, key=lambda each: each.load)
        is_near = widest.distance <= near_field
        distance = widest.distance if has_distance and not (is_near and method == "de") else None
        return Together(widest, tightest, is_certain, distance, is_near or is_in_doubt)

    return [[beside(term) for term in own] for own in terms]


def _term(number: int, row: Row) -> Term:
    return Term(number, row.band, row.reach or 0.0, row.number("distance") or math.inf)
