"""What the band tables are made of: ranges of frequency, power limits and rows."""

import math
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from hamcore.quantities.kinds import DIPOLE_GAIN_DBI, FREQUENCY
from hamcore.quantities.numerals import decimal_mark
from hamcore.quantities.showing import rounded, show, show_in, show_number

PRIMARY, SECONDARY = "primary", "secondary"
EIRP_PER_ERP = math.pow(10, DIPOLE_GAIN_DBI / 10)
_ALL_DIGITS = 12


class Span(NamedTuple):
    """A range in Hz, both ends included."""

    low: float
    high: float

    def holds(self, other: "Span") -> bool:
        return self.low <= other.low and other.high <= self.high

    def meets(self, signal: "Span") -> bool:
        """A signal that only ends on an edge stays outside; a bare frequency on an edge lies on both sides of it."""
        if signal.low == signal.high:
            return self.holds(signal)
        return self.low < signal.high and signal.low < self.high

    def distance(self, f: float) -> float:
        return max(self.low - f, f - self.high, 0)

    def show(self, lang: str) -> str:
        if math.isinf(self.high):
            return f"> {show_frequency(self.low, lang)}"
        if self.low == self.high:
            return show_frequency(self.low, lang)
        unit = usual_unit(self.low)
        low = show_number(self.low / FREQUENCY.by_symbol[unit].factor, lang, _ALL_DIGITS)
        return f"{low}–{show(self.high, FREQUENCY, lang, _ALL_DIGITS, unit)}"


def usual_unit(f: float) -> str:
    """As the German table has it: short wave in kHz up to the 12 m band, and MHz up to the 6 cm band."""
    return "Hz" if f < 1e3 else "kHz" if f < 26e6 else "MHz" if f < 10e9 else "GHz"


def show_frequency(f: float, lang: str) -> str:
    return show(f, FREQUENCY, lang, _ALL_DIGITS, usual_unit(f))


def show_width(width: float, lang: str) -> str:
    return show(width, FREQUENCY, lang, 9)


def show_band(band: str, lang: str) -> str:
    return band.replace(".", decimal_mark(lang))


def khz(low: float, high: float) -> Span:
    return Span(float(round(low * 1e3)), float(round(high * 1e3)))


def mhz(low: float, high: float) -> Span:
    return khz(low * 1e3, high * 1e3)


def ghz(low: float, high: float) -> Span:
    return khz(low * 1e6, high * 1e6)


class Limit(NamedTuple):
    """`kind` is PEP, ERP or EIRP."""

    watts: float
    kind: str = "PEP"

    @property
    def equivalent(self) -> "Limit | None":
        """A radiated limit in the other measure, to three digits: 6,1 W ERP is 10 W EIRP."""
        if self.kind == "ERP":
            return Limit(rounded(self.watts * EIRP_PER_ERP, 3), "EIRP")
        return Limit(rounded(self.watts / EIRP_PER_ERP, 3), "ERP") if self.kind == "EIRP" else None

    def show(self, lang: str) -> str:
        return f"{show_in(self.watts, 'W', lang)} {self.kind}"

    def show_both(self, lang: str) -> str:
        return f"{self.show(lang)} ({other.show(lang)})" if (other := self.equivalent) else self.show(lang)


class Row(NamedTuple):
    """One line of a band table.

    limits     by class: a class that is missing may not transmit, and None stands for a limit that is set elsewhere
    notes      the numbers of the German conditions, or the letters of the Swiss footnotes
    satellite  the status of satellite links, where the table has a column for it and permits them
    """

    number: int
    band: str
    span: Span
    status: str | None
    limits: Mapping[str, Limit | None]
    notes: tuple[str, ...]
    satellite: str | None = None


class Band(NamedTuple):
    name: str
    span: Span


def joined(rows: Iterable[Row]) -> list[Band]:
    """The unbroken ranges that the rows make up."""
    bands: list[Band] = []
    for row in rows:
        if bands and bands[-1].span.high == row.span.low:
            bands[-1] = Band(row.band, Span(bands[-1].span.low, row.span.high))
        else:
            bands.append(Band(row.band, row.span))
    return bands
