"""Limits for the exposure of people: 26. BImSchV, Anhang 1b (RMS over six minutes).

The Swiss NISV, Anhang 2, has the same electric field strengths.
"""

from typing import NamedTuple

# Anhang 1a: up to this frequency the electric field must not exceed this value even for a moment.
PEAK_LIMIT_UP_TO_HZ = 10e6
PEAK_LIMIT = 83.0
# For the wave that the ground reflects. It is from USKA's Formelblatt (2008), not from the NISV.
GROUND_FACTOR = 1.6
# Also USKA's: the share of transmit time, and mean power over peak power. It names none for AM, which gets no discount.
USKA_SHARE = 0.5
USKA_MODE_FACTORS = {"ssb": 0.2, "cw": 0.4, "fm": 1.0, "am": 1.0, "digital": 1.0}
# NISV, Anhang 2 Ziff. 221, up to 10 MHz; and Anhang 1 Ziff. 71, from 800 hours a year.
SWISS_PEAK_LIMIT, SWISS_INSTALLATION_LIMIT = 87.0, 3.0
# NISV, Anhang 2: above this frequency the mean is taken over less than six minutes.
SIX_MINUTES_UP_TO_HZ = 10e9


class Limit(NamedTuple):
    """`factor` times the frequency in MHz to the power of `exponent`."""

    factor: float
    exponent: float = 0

    def at(self, frequency: float) -> float:
        return float(self.factor * (frequency / 1e6) ** self.exponent)


class ExposureRange(NamedTuple):
    low: float
    high: float
    electric: Limit
    magnetic: Limit


RANGES = (
    ExposureRange(0.1e6, 1e6, Limit(87), Limit(0.73, -1)),
    ExposureRange(1e6, 10e6, Limit(87, -0.5), Limit(0.73, -1)),
    ExposureRange(10e6, 400e6, Limit(28), Limit(0.073)),
    ExposureRange(400e6, 2000e6, Limit(1.375, 0.5), Limit(0.0037, 0.5)),
    ExposureRange(2000e6, 300e9, Limit(61), Limit(0.16)),
)


def electric_limit(frequency: float) -> float | None:
    """In V/m; on a boundary the lower of the two limits, and None outside the table."""
    return min((row.electric.at(frequency) for row in RANGES if row.low <= frequency <= row.high), default=None)
