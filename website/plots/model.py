"""What a plot is made from, and what it consists of. Coordinates are in the units of the keys."""

import math
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from hamcore.answer import Answer
from hamcore.solver.formula import Formula
from website.words import say

Point = tuple[float, float]
_SMALLEST, _LARGEST = 1e-15, 1e15


class Undrawable(Exception):
    """The values are valid, but no legible axis holds them."""


class Axis(NamedTuple):
    low: float
    high: float
    title: str = ""
    ticks: tuple[tuple[float, str], ...] = ()
    log: bool = False

    def share(self, value: float) -> float:
        """How far along the axis a value lies, from 0 to 1."""
        if self.log:
            return math.log(value / self.low) / math.log(self.high / self.low)
        return (value - self.low) / (self.high - self.low)

    def scaled(self, values: Iterable[float], start: float, end: float) -> list[float]:
        """Where values lie if the axis runs from `start` to `end`. Much quicker than `share` for a whole curve."""
        low, high = (math.log(self.low), math.log(self.high)) if self.log else (self.low, self.high)
        factor = (end - start) / (high - low)
        return [start + (value - low) * factor for value in (map(math.log, values) if self.log else values)]


class Curve(NamedTuple):
    """`role` is one or more of main, second, guide, limit, void, plain, unwanted, and pattern-1 to pattern-8."""

    points: tuple[Point, ...]
    role: str = "main"


class Mark(NamedTuple):
    """The user's point. `role` is valid, unchecked, void, or beyond for one above the top of the plot."""

    x: float
    y: float
    role: str = "valid"


class Band(NamedTuple):
    """A shaded range of x. `role` is pass or void."""

    low: float
    high: float
    role: str


class Note(NamedTuple):
    """A symbol, a text or both, on the `side` of a point: n, ne, e, se, s, sw, w or nw."""

    x: float
    y: float
    side: str
    symbol: str = ""
    text: str = ""
    role: str = ""


class Reading(NamedTuple):
    """One of the user's values, stated above the plot."""

    symbol: str
    meaning: str
    value: str
    void: bool = False


class Plot(NamedTuple):
    """`key` pairs a curve's role with its name. It must not depend on the values, or the page would jump."""

    x: Axis
    y: Axis
    curves: tuple[Curve, ...]
    notes: tuple[Note, ...] = ()
    bands: tuple[Band, ...] = ()
    marks: tuple[Mark, ...] = ()
    readings: tuple[Reading, ...] = ()
    hint: str = ""
    key: tuple[tuple[str, str], ...] = ()
    tall: bool = False


@lru_cache(4)
def _symbols(formula: Formula) -> dict[str, str]:
    return formula.symbols


class PlotInput:
    """An answer as a plot needs it. `hint` says why there is no point, should there be none."""

    def __init__(self, formula: Formula, answer: Answer | None, lang: str, reason: str) -> None:
        self.formula, self.answer, self.lang, self.symbols = formula, answer, lang, _symbols(formula)
        self.numbers = answer.numbers if answer else {}
        self.hint = self.say(f"hints.{reason}")

    def say(self, path: str, **slots: object) -> str:
        return say(self.lang, f"view.plots.{path}", **slots)

    def positive(self, key: str) -> float | None:
        """The key's value, if it has one; of a size that is safe to multiply and to take the logarithm of."""
        value = self.numbers.get(key)
        return None if value is None else moderate(value)

    def warns(self, code: str) -> bool:
        return self.answer is not None and any(notice.code == code for notice in self.answer.warnings)

    def readings(self, *keys: str) -> tuple[Reading, ...]:
        answer = self.answer
        if answer is None:
            return ()
        void = answer.void
        return tuple(
            Reading(self.symbols[key], self.formula.label(key, self.lang), answer.show(key), key in void)
            for key in keys
            if key in self.numbers
        )


def moderate(value: float) -> float:
    if not _SMALLEST <= value <= _LARGEST:
        raise Undrawable
    return value


def drop_lines(x: Axis, y: Axis, point: Point) -> Curve:
    """From a point to both axes."""
    return Curve(((x.low, point[1]), point, (point[0], y.low)), "guide")
