"""Values as they occur in a shack: preferred parts, amateur bands, usual powers and round figures."""

import math
from collections.abc import Iterator, Sequence
from functools import cache
from random import Random

from hamcore.calculator import Variable
from hamcore.quantities import kinds
from hamcore.quantities.showing import best_unit, rounded
from hamcore.rules import germany
from hamcore.rules.bands import Span, joined
from hamcore.tables.e_series import SERIES

# From 160 m to 3 cm: hardly anyone meets the bands beyond.
_BANDS = [band.span for band in joined(germany.ROWS) if 1e6 < band.span.low < 11e9]
_ROUND_FIGURES = (1, 1.2, 1.5, 1.8, 2, 2.4, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 7.5, 8, 9)
_POWERS = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5)
_PART_KINDS = (kinds.RESISTANCE, kinds.INDUCTANCE, kinds.CAPACITANCE)
# An example that is one of these stands for its whole family. A repeated value is drawn more often.
_FAMILIES = (
    (kinds.VOLTAGE, (5, 6, 9, 12, 12, 13.8, 13.8, 15, 24)),
    (kinds.FREQUENCY, (455e3, 9e6, 9e6, 10.7e6, 10.7e6, 21.4e6)),
    (kinds.SYMBOL_RATE, (300, 600, 1200, 2400, 4800, 9600)),
    (kinds.ACCURACY_CLASS, (0.5, 1, 1.5, 2.5, 5)),
    (kinds.NUMBER, tuple(2**exponent for exponent in range(4, 13))),
)
_LINE_IMPEDANCES = (50, 50, 50, 75, 75, 100)
_FINEST_DIGITS = 9


def is_count(variable: Variable) -> bool:
    plain_and_exact = variable.kind is kinds.NUMBER and variable.exact
    return variable.kind in (kinds.TURNS, kinds.BITS) or variable.bounds.whole or plain_and_exact


def is_part(variable: Variable, symbol: str) -> bool:
    """Something that is bought in E-series values, as a reactance or an impedance is not."""
    return variable.kind in _PART_KINDS and symbol[0] in "RLC"


def _in_band(frequency: float) -> bool:
    return any(low < frequency < high for low, high in _BANDS)


def like(example: float, variable: Variable, symbol: str, rng: Random, alone: bool = False) -> float:
    """A realistic value of about the example's size. One that stands `alone` need not suit others, and varies more."""
    kind = variable.kind
    if kind.decibels:
        return level_like(example, rng)
    if example <= 0:
        return -like(-example, variable, symbol, rng) if example else 0.0
    if is_count(variable):
        return float(rng.randint(max(2, round(example / 2)), round(example * 1.4) + 3))
    for family_kind, family in _FAMILIES:
        if kind is family_kind and rounded(example, 9) in family:
            return float(rng.choice(family))
    if kind is kinds.RESISTANCE and example == _LINE_IMPEDANCES[0]:
        return float(rng.choice(_LINE_IMPEDANCES))
    if kind is kinds.FREQUENCY and _in_band(example):
        return rng.choice(_band_frequencies(rng.choice([b for b in _BANDS if 0.02 < b.low / example < 4.5])))
    if kind in (kinds.NUMBER, kinds.SHARE) and 0.5 < example < 1:
        return round(1 - rng.choice(_near(1 - example, _ROUND_FIGURES, 1.6)), 2)
    if is_part(variable, symbol):
        return rng.choice(_near(example, SERIES["E12"].values, 5))
    if kind in (kinds.POWER, kinds.METER_VALUE):
        return rng.choice(_near(example, _POWERS, 5))
    # Round in the unit in which it is written: 8 h, not 30 000 s.
    factor = best_unit(example, kind.ladder).factor
    spread = 4 if alone or kind is kinds.CURRENT else 1.6 if kind in (kinds.FREQUENCY, kinds.ANGLE) else 2
    return factor * rng.choice(_near(example / factor, _ROUND_FIGURES, spread))


def level_like(example: float, rng: Random) -> float:
    """Whole decibels, or halves where there are only a few."""
    if abs(example) < 4:
        return math.copysign(rng.randint(1, 8) / 2, example)
    reach = min(15, round(abs(example) * 0.75))
    return float(round(example) + rng.randint(-reach, reach))


def roundings(value: float, variable: Variable, symbol: str) -> Iterator[float]:
    """Ways to state a calculated value, the most natural first."""
    kind = variable.kind
    if is_count(variable):
        yield float(round(value))
    elif kind.decibels:
        yield from (round(value, places) for places in range(3))
    elif variable.exact or not value:
        yield rounded(value, _FINEST_DIGITS)
    else:
        if value > 0 and is_part(variable, symbol):
            yield _nearest(value, _near(value, SERIES["E12"].values, 2))
        elif value > 0 and kind is kinds.POWER:
            yield _nearest(value, _near(value, _POWERS, 2))
        elif kind is kinds.FREQUENCY:
            usual = _nearest(value, [frequency for band in _BANDS for frequency in _band_frequencies(band)])
            yield usual if 0.85 < usual / value < 1.15 else rounded(value, 2)
        factor = best_unit(value, kind.ladder).factor
        yield from (factor * rounded(value / factor, digits) for digits in (2, 3, 4))


def _near(value: float, mantissas: Sequence[float], spread: float) -> list[float]:
    decade = math.floor(math.log10(value))
    series = (float(f"{mantissa}e{exponent}") for exponent in range(decade - 1, decade + 2) for mantissa in mantissas)
    return [each for each in series if 1 / spread <= each / value <= spread]


def _nearest(value: float, candidates: list[float]) -> float:
    return min(candidates, key=lambda each: abs(each - value))


@cache
def _band_frequencies(band: Span) -> list[float]:
    """Round ones, off the band's edges."""
    low, high = map(round, band)
    step = int(max(each for each in _near((high - low) / 5, (1, 2, 5), 3) if each <= (high - low) / 4))
    return list(map(float, range(low - low % step + step, high, step)))
