"""The limits that a field must keep, each as an electric field strength at the least favourable frequency."""

import math
from typing import NamedTuple

from hamcore.rules.bands import Span
from hamcore.tables import exposure

_FREE_SPACE_OHMS = 120 * math.pi


class Criterion(NamedTuple):
    """One that is not `averaged` holds for the peak power, whatever the share of time."""

    code: str
    volts_per_metre: float
    averaged: bool

    def strictness(self, duty: float) -> float:
        return (math.sqrt(duty) if self.averaged else 1) / self.volts_per_metre


def criteria(span: Span, method: str, long_hours: bool) -> list[Criterion]:
    """The six-minute limit for E comes first. None at all if the table does not reach."""
    if span.low < exposure.RANGES[0].low or span.high > exposure.RANGES[-1].high:
        return []
    # Within a range of the table a limit only rises or falls, so that the lowest lies at an end.
    ends = [
        (row, f)
        for row in exposure.RANGES
        if row.low <= span.high and span.low <= row.high
        for f in (max(row.low, span.low), min(row.high, span.high))
    ]
    found = [
        Criterion("mean", min(row.electric.at(f) for row, f in ends), True),
        Criterion("magnetic", _FREE_SPACE_OHMS * min(row.magnetic.at(f) for row, f in ends), True),
    ]
    if span.low <= exposure.PEAK_LIMIT_UP_TO_HZ:
        found.append(
            Criterion(f"peak-{method}", exposure.PEAK_LIMIT if method == "de" else exposure.SWISS_PEAK_LIMIT, False)
        )
    if method == "ch" and long_hours:
        found.append(Criterion("installation", exposure.SWISS_INSTALLATION_LIMIT, False))
    return found
