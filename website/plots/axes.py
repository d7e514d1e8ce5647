"""Axes with round ticks, in a unit that keeps the numbers short."""

import math
from functools import lru_cache

from hamcore.quantities.kinds import Kind
from hamcore.quantities.showing import best_unit, raised, show_number
from website.plots.model import Axis, Undrawable
from website.words import say

# What fits on a phone, in characters: all labels along the bottom, and one label at the side.
_ROW, _COLUMN = 36, 6
_MOST_DECADES = 6
# An axis that moves keeps most of its numbers.
_tick = lru_cache(128)(show_number)


def round_up(value: float, steps: tuple[float, ...] = (1, 2, 5, 10)) -> float:
    decade = math.pow(10, math.floor(math.log10(value)))
    return next(step * decade for step in steps if step * decade >= value * (1 - 1e-9))


def spaced(low: float, high: float, count: int) -> list[float]:
    return [low + (high - low) * index / (count - 1) for index in range(count)]


def log_spaced(low: float, high: float, count: int) -> list[float]:
    return [low * math.pow(high / low, index / (count - 1)) for index in range(count)]


def title(name: str, lang: str, unit: str = "") -> str:
    quantity = say(lang, f"view.plots.axes.{name}")
    return say(lang, "view.plots.axes.with-unit", quantity=quantity, unit=unit) if unit else quantity


def bare(axis: Axis, name: str, lang: str) -> Axis:
    """The same range without numbers, for a general curve."""
    return axis._replace(title=title(name, lang), ticks=())


@lru_cache(32)
def linear(low: float, high: float, name: str, kind: Kind, lang: str, upright: bool = False) -> Axis:
    unit = best_unit(max(-low, high), kind.ladder)
    if high - low < 1e-10 * high:
        raise Undrawable
    for most in (6, 4, 2.5):
        step = round_up((high - low) / most)
        values = [index * step for index in range(math.ceil(low / step - 1e-6), math.floor(high / step + 1e-6) + 1)]
        labels = [_tick(value / unit.factor, lang, 12) for value in values]
        widest = max(map(len, labels), default=0)
        if widest <= _COLUMN if upright else (widest + 1) * (high - low) / step <= _ROW:
            return Axis(low, high, title(name, lang, unit.symbol), tuple(zip(values, labels, strict=True)))
    raise Undrawable


@lru_cache(32)
def logarithmic(low: float, high: float, name: str, unit: str, factor: float, lang: str, tall: bool = False) -> Axis:
    """`factor` is the size of the `unit`. Over a short range, or on a `tall` axis, 2 and 5 are labelled too."""
    first, last = math.floor(math.log10(low / factor)), math.floor(math.log10(high / factor) + 1e-9)
    decades = math.log10(high / low)
    powers = [power for power in range(first, last + 1) if power % math.ceil(decades / _MOST_DECADES) == 0]
    if first < -4 or last > 4:
        ticks = [(math.pow(10, power), f"10{raised(power)}") for power in powers]
    else:
        steps = (1, 2, 5) if tall or decades < 2.4 else (1,)
        values = [step * math.pow(10, power) for power in powers for step in steps]
        ticks = [(value, _tick(value, lang)) for value in values]
    inside = tuple((value * factor, text) for value, text in ticks if low * 0.999 <= value * factor <= high * 1.001)
    return Axis(low, high, title(name, lang, unit), inside, log=True)
