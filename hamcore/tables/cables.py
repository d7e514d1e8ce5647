"""Cable losses: `CABLES` of the BNetzA chart, which exams use, and `NAMED_CABLES` by their makers' figures.

The chart's figures are by the 50ohm.de-Autorenteam, coordinated by the AJW-Referat of DARC e. V., CC BY 4.0.
The makers' figures come from transcriptions of their data sheets.
"""

import math
from collections.abc import Mapping
from itertools import pairwise
from typing import NamedTuple


class Cable(NamedTuple):
    """`points` are pairs of MHz and dB per 100 m, joined by straight lines on log-log axes."""

    dielectric: str
    diameter_mm: float
    points: tuple[tuple[float, float], ...]

    def loss_at(self, frequency: float) -> float | None:
        """In dB per 100 m; None off the chart."""
        return _interpolate(self.points, frequency / 1e6)

    def frequency_at(self, loss: float) -> float | None:
        megahertz = _interpolate(tuple((y, x) for x, y in self.points), loss)
        return megahertz and megahertz * 1e6


def _interpolate(points: tuple[tuple[float, float], ...], x: float) -> float | None:
    for (x0, y0), (x1, y1) in pairwise(points):
        if x0 * (1 - 1e-12) <= x <= x1 * (1 + 1e-12):
            return y0 * math.pow(y1 / y0, math.log(x / x0) / math.log(x1 / x0))
    return None


CABLES = {
    "rg178": Cable("ptfe", 1.8, ((1, 12), (10, 22), (100, 47), (1000, 140), (2000, 210))),
    "rg174": Cable("solid-pe", 2.8, ((1, 3.5), (1000, 100), (2000, 140))),
    "rg58": Cable("solid-pe", 4.95, ((1, 1.5), (1000, 55), (2000, 79))),
    "rg213": Cable("solid-pe", 10.3, ((1, 0.6), (2000, 40), (4000, 58.55))),
    "foam-7.3": Cable("foam-pe", 7.3, ((5, 1.5), (6000, 55))),
    "foam-10.3": Cable("foam-pe", 10.3, ((3.5, 1), (6000, 45))),
    "foam-12.7": Cable("foam-pe", 12.7, ((3.5, 0.55), (6000, 28.7))),
    "foam-16.4": Cable("foam-pe", 16.4, ((10, 0.67), (6000, 19.6))),
}


class NamedCable(NamedTuple):
    """A product. `points` are as in `Cable`; below the first, the loss goes with √f.

    year       of the data sheet, where we know it
    confirmed  whether several transcriptions agree, or there is only one
    law        the maker's own formula, as the factors of √f and f (MHz, dB per 100 m), which holds up to the last point
    """

    maker: str
    year: int | None
    confirmed: bool
    points: tuple[tuple[float, float], ...]
    law: tuple[float, float] | None = None

    @property
    def highest(self) -> float:
        """In Hz."""
        return self.points[-1][0] * 1e6

    def is_extrapolated(self, frequency: float) -> bool:
        return self.law is None and frequency < self.points[0][0] * 1e6 * (1 - 1e-12)

    def loss_at(self, frequency: float) -> float | None:
        """In dB per 100 m; None above the maker's figures."""
        megahertz, (lowest, least) = frequency / 1e6, self.points[0]
        if frequency > self.highest * (1 + 1e-12):
            return None
        if self.law:
            return _by_law(self.law, megahertz)
        return least * math.sqrt(megahertz / lowest) if megahertz < lowest else _interpolate(self.points, megahertz)

    def frequency_at(self, loss: float) -> float | None:
        (lowest, least), most = self.points[0], self.points[-1][1]
        if loss > most * (1 + 1e-12):
            return None
        if self.law:
            conductor, dielectric = self.law
            return 1e6 * (2 * loss / (conductor + math.sqrt(conductor**2 + 4 * dielectric * loss))) ** 2
        if loss < least:
            return 1e6 * lowest * (loss / least) ** 2
        megahertz = _interpolate(tuple((y, x) for x, y in self.points), loss)
        return megahertz and megahertz * 1e6


def _by_law(law: tuple[float, float], megahertz: float) -> float:
    return law[0] * math.sqrt(megahertz) + law[1] * megahertz


def _points(megahertz: tuple[float, ...], *losses: float) -> tuple[tuple[float, float], ...]:
    return tuple(zip(megahertz, losses, strict=True))


_SSB, _SSB_MHZ = "SSB-Electronic", (5, 10, 50, 100, 144, 432, 1296, 2400)
_MP, _MP_MHZ = "Messi & Paoloni", (10, 50, 100, 144, 430, 1296, 2400)
_H2000_MHZ = (10, 50, 100, 144, 432, 1296, 2320)
_H155_MHZ = (5, 50, 100, 230, 400, 1000, 1350, 2400)
# The maker's formula is per 100 ft. We follow it as far as the chart goes.
_LMR_400 = (0.12229 / 0.3048, 0.00026 / 0.3048)
_LMR_400_POINTS = tuple((megahertz, _by_law(_LMR_400, megahertz)) for megahertz in (1, 10, 100, 1000, 2400, 6000))

NAMED_CABLES = {
    "aircell-5": NamedCable(_SSB, 2010, True, _points(_SSB_MHZ, 2.07, 2.93, 6.61, 9.40, 11.33, 19.99, 35.71, 49.87)),
    "aircell-7": NamedCable(_SSB, 2010, True, _points(_SSB_MHZ, 1.6, 2.2, 4.52, 6.28, 7.6, 13.6, 24.84, 35.6)),
    "ecoflex-10": NamedCable(_SSB, 2009, True, _points(_SSB_MHZ, 0.8, 1.2, 2.8, 4.0, 4.9, 8.9, 16.5, 23.6)),
    "ecoflex-15": NamedCable(_SSB, 2010, True, _points(_SSB_MHZ, 0.6, 0.86, 1.96, 2.81, 3.4, 6.1, 11.4, 16.3)),
    "h155": NamedCable("Belden", None, False, _points(_H155_MHZ, 2.5, 6.9, 9.1, 13.4, 18.0, 29.6, 34.9, 49.1)),
    "h2000-flex": NamedCable("Belden", 2004, True, _points(_H2000_MHZ, 1.2, 2.7, 3.9, 4.8, 8.5, 15.7, 21.8)),
    "hyperflex-5": NamedCable(_MP, 2021, False, _points(_MP_MHZ, 2.6, 5.5, 8.0, 9.6, 17.0, 30.5, 42.5)),
    "hyperflex-10": NamedCable(_MP, 2021, False, _points(_MP_MHZ, 1.3, 2.7, 3.9, 4.7, 8.6, 15.4, 21.8)),
    "hyperflex-13": NamedCable(_MP, 2023, False, _points(_MP_MHZ, 1.0, 2.0, 2.8, 3.6, 6.4, 11.7, 16.6)),
    "lmr-400": NamedCable("Times Microwave", None, False, _LMR_400_POINTS, _LMR_400),
    "rg213-mp": NamedCable(_MP, 2022, False, _points(_MP_MHZ[:-1], 2.1, 4.5, 6.1, 7.5, 14.1, 27.6)),
}
ALL_CABLES: dict[str, Cable | NamedCable] = {**CABLES, **NAMED_CABLES}


class CableRun(NamedTuple):
    """A length of one cable at one frequency. Both losses are in dB, and None where the curve does not reach."""

    name: str
    cable: Cable | NamedCable
    loss_per_100_m: float | None
    loss: float | None

    @property
    def delivered(self) -> float | None:
        """The share of the power that arrives."""
        return None if self.loss is None else math.pow(10, -self.loss / 10)

    def stays_within(self, limit: float) -> bool:
        return self.loss is not None and self.loss <= limit * (1 + 1e-12)


def compare_cables(
    frequency: float, length: float, cables: Mapping[str, Cable | NamedCable] = CABLES
) -> tuple[CableRun, ...]:
    """Every cable, by default of the chart, at a frequency in Hz and a length in m."""
    losses = {name: cable.loss_at(frequency) for name, cable in cables.items()}
    return tuple(CableRun(name, cables[name], loss, loss and loss * length / 100) for name, loss in losses.items())


def thinnest_within(limit: float, frequency: float, length: float) -> CableRun | None:
    """The chart's thinnest cable that loses at most `limit` dB; of two equally thick ones, the better."""
    fitting = [run for run in compare_cables(frequency, length) if run.stays_within(limit)]
    return min(fitting, key=lambda run: (CABLES[run.name].diameter_mm, run.loss), default=None)
