"""The first harmonics of a frequency, and the amateur and broadcast bands that they fall in."""

from typing import Literal, NamedTuple

from hamcore.quantities.band_names import NamedBand, band_holding

LISTED = 10
Service = Literal["long-wave", "medium-wave", "short-wave", "fm", "dab", "television"]


class BroadcastBand(NamedTuple):
    """The edges are in Hz."""

    service: Service
    low: float
    high: float


_SHORT_WAVE_KILOHERTZ = (
    (3950, 4000), (5900, 6200), (7200, 7450), (9400, 9900), (11600, 12100), (13570, 13870), (15100, 15800),
    (17480, 17900), (18900, 19020), (21450, 21850), (25670, 26100),
)  # fmt: skip
# The allocations of the ITU Radio Regulations for Region 1, as far as central Europe uses them for broadcasting.
BROADCAST_BANDS = (
    BroadcastBand("long-wave", 148.5e3, 283.5e3),
    BroadcastBand("medium-wave", 526.5e3, 1606.5e3),
    *(BroadcastBand("short-wave", low * 1e3, high * 1e3) for low, high in _SHORT_WAVE_KILOHERTZ),
    BroadcastBand("fm", 87.5e6, 108e6),
    BroadcastBand("dab", 174e6, 230e6),
    BroadcastBand("television", 470e6, 694e6),
)


class Harmonic(NamedTuple):
    """`frequency` is in Hz. On an edge that two bands share, it lies in both."""

    n: int
    frequency: float
    amateur: NamedBand | None
    broadcast: BroadcastBand | None

    @property
    def overtone(self) -> int:
        """0 for the fundamental, which is no overtone."""
        return self.n - 1


def broadcast_band_holding(frequency: float) -> BroadcastBand | None:
    return next((band for band in BROADCAST_BANDS if band.low <= round(frequency, 3) <= band.high), None)


def harmonics_of(fundamental: float, count: int = LISTED) -> tuple[Harmonic, ...]:
    """Beginning with the fundamental itself."""
    multiples = ((n, n * fundamental) for n in range(1, count + 1))
    return tuple(Harmonic(n, f, band_holding(f), broadcast_band_holding(f)) for n, f in multiples)
