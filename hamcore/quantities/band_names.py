"""The amateur bands by the names that operators use. Who may transmit where is the business of `hamcore.rules`."""

import re
from typing import NamedTuple

from hamcore.quantities.units import plain_letters, spelling


class NamedBand(NamedTuple):
    """The edges in Hz are the German ones, and the Swiss ones for 4 m."""

    name: str
    low: float
    high: float

    @property
    def centre(self) -> float:
        return (self.low + self.high) / 2


BANDS = tuple(
    NamedBand(name, float(round(low * 1e6)), float(round(high * 1e6)))
    for name, low, high in (
        ("2200 m", 0.1357, 0.1378), ("630 m", 0.472, 0.479), ("160 m", 1.81, 2), ("80 m", 3.5, 3.8),
        ("60 m", 5.3515, 5.3665), ("40 m", 7, 7.2), ("30 m", 10.1, 10.15), ("20 m", 14, 14.35),
        ("17 m", 18.068, 18.168), ("15 m", 21, 21.45), ("12 m", 24.89, 24.99), ("10 m", 28, 29.7), ("6 m", 50, 52),
        ("4 m", 70, 70.5), ("2 m", 144, 146), ("70 cm", 430, 440), ("23 cm", 1240, 1300), ("13 cm", 2320, 2450),
        ("9 cm", 3400, 3475), ("6 cm", 5650, 5850), ("3 cm", 10e3, 10.5e3), ("1.2 cm", 24e3, 24.25e3),
        ("6 mm", 47e3, 47.2e3), ("4 mm", 76e3, 81e3), ("2.5 mm", 122.25e3, 123e3), ("2 mm", 134e3, 141e3),
        ("1.2 mm", 241e3, 250e3),
    )
)  # fmt: skip
_BY_NAME = {band.name: band for band in BANDS}
_BY_NAME |= {"75 m": _BY_NAME["80 m"], "2190 m": _BY_NAME["2200 m"], "1.25 cm": _BY_NAME["1.2 cm"]}
_NAME = re.compile(
    r"(?:(?:the |das |im |la )?(?:bande?(?: des?)? )?)([0-9]+(?:[.,][0-9]+)?)[ -]?([a-z]+?)(?:[ -]?(?:amateur)?band)?"
)


def band_named(text: str) -> NamedBand | None:
    """`40m`, `70-cm-Band`, `bande des 20 mètres`."""
    named = _NAME.fullmatch(plain_letters(text))
    return _BY_NAME.get(f"{named[1].replace(',', '.')} {spelling(named[2])}") if named else None


def band_holding(frequency: float) -> NamedBand | None:
    return next((band for band in BANDS if band.low <= round(frequency, 3) <= band.high), None)
