"""The points that define the cable-loss chart of the BNetzA sheet.

Figures from the chart by the 50ohm.de-Autorenteam, coordinated by the AJW-Referat of DARC e. V., CC BY 4.0.
"""

import math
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


class CableRun(NamedTuple):
    """A length of one cable at one frequency. Both losses are in dB, and None where the curve does not reach."""

    name: str
    cable: Cable
    loss_per_100_m: float | None
    loss: float | None

    @property
    def delivered(self) -> float | None:
        """The share of the power that arrives."""
        return None if self.loss is None else math.pow(10, -self.loss / 10)

    def stays_within(self, limit: float) -> bool:
        return self.loss is not None and self.loss <= limit * (1 + 1e-12)


def compare_cables(frequency: float, length: float) -> tuple[CableRun, ...]:
    """Every cable of the chart, at a frequency in Hz and a length in m."""
    losses = {name: cable.loss_at(frequency) for name, cable in CABLES.items()}
    return tuple(CableRun(name, CABLES[name], loss, loss and loss * length / 100) for name, loss in losses.items())


def thinnest_within(limit: float, frequency: float, length: float) -> CableRun | None:
    """The thinnest cable that loses at most `limit` dB; of two equally thick ones, the better."""
    fitting = [run for run in compare_cables(frequency, length) if run.stays_within(limit)]
    return min(fitting, key=lambda run: (run.cable.diameter_mm, run.loss), default=None)
