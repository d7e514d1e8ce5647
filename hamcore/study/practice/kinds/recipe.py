"""How the tasks of one kind are made, where the general rules do not do."""

import re
from collections.abc import Callable, Iterable, Mapping
from random import Random
from types import MappingProxyType
from typing import Any, NamedTuple

from hamcore.questions.pattern import Question
from hamcore.stages.found import Found
from hamcore.study.practice.exercise import Picture

# The question's own figure.
KEEP = None
_RANGE = re.compile(r"(-?[\d.]+)\.\.(-?[\d.]+)(?:/([\d.]+))?(.*)")
_NUMBER = re.compile(r"[-+]?[\d.]+")


class Figures(dict[str, Any]):
    """A task's figures as far as they are drawn, and then its `results`. A name that begins with _ is only a help."""

    def __init__(self, question: Question, rng: Random) -> None:
        super().__init__(question.figures)
        self.question, self.rng = question, rng
        self.results: dict[str, Found] = {}

    def number(self, name: str) -> float:
        """As it is written: 4.7 for `4.7 kΩ`."""
        return float(_NUMBER.findall(self[name])[0])

    def result(self, name: str) -> float:
        """In its key's unit."""
        return self.results[name].number

    def pick(self, choices: str) -> str:
        return self.rng.choice(alternatives(choices))


def alternatives(choices: str) -> list[str]:
    """Of `3..12 dB`, `0.5..3/0.5 dB` or `330|470 Ω|1 kΩ`. A bare number has the next unit that follows."""
    if span := _RANGE.fullmatch(choices):
        first, last, step = (float(text) for text in (span[1], span[2], span[3] or 1))
        return [figure(first + index * step) + span[4] for index in range(round((last - first) / step) + 1)]
    found, unit = [], ""
    for text in reversed(choices.split("|")):
        is_bare = _NUMBER.fullmatch(text)
        unit = unit if is_bare else _NUMBER.sub("", text, count=1)
        found.append(text + unit if is_bare else text)
    return found[::-1]


def figure(value: float, unit: str = "") -> str:
    return f"{round(value, 9) + 0:.9f}".rstrip("0").removesuffix(".") + (f" {unit}" if unit else "")


Rule = str | list[Any] | Callable[[Figures], Any] | None
Changes = Mapping[str, object]
Outcomes = Mapping[str, Iterable[str]]


class Recipe(NamedTuple):
    """
    rules     for a figure: KEEP, `alternatives` as text, a list to choose from, or a function of the figures before
              it. `a__b` sets two at once. Without a rule a quantity gets a like value, and anything else is kept.
    within    the bounds of the first part of the answer
    where     any other condition on figures and results
    ask       the parts of the answer, if not all
    picture   its values may name figures in braces
    leeway    the share by which the answer may be off, where a chart or a scale must be read
    size      the answer is the result's magnitude
    whole     the answer is a count, and must be exact
    copies    the answer may equal a figure: it is that value in another unit, or a value that stays as it is
    signed    a negative option is no absurdity
    span      the two parts of the answer are the ends of a range
    slips     changes to the figures that lead to wrong answers
    misread   the code of the mistake that `slips` stand for, if they do
    differ    the wrong options are the answers after `slips`, and then after drawing these figures again
    outcomes  wrong options for parts of the answer, by name, as figures or `terms`; the right one may be among them
    among     the options themselves: a figure's name, or a function that lists them
    converts  the answer is typed as a number in the unit that the task names
    """

    rules: Mapping[str, Rule] = MappingProxyType({})
    within: tuple[float, float] | None = None
    where: Callable[[Figures], bool] | None = None
    ask: tuple[str, ...] = ()
    picture: Picture | Callable[[Figures], Picture] | None = None
    leeway: float = 0
    size: bool = False
    whole: bool = False
    copies: bool = False
    signed: bool = False
    span: bool = False
    slips: Callable[[Figures], Iterable[Changes]] | None = None
    misread: str = ""
    differ: tuple[str, ...] | None = None
    outcomes: Outcomes | Callable[[Figures], Outcomes] = MappingProxyType({})
    among: str | Callable[[Figures], Iterable[object]] = ""
    converts: bool = False


def picture(name: str, /, **values: str) -> Picture:
    """It also gets all the figures."""
    return Picture(name, values)


def network(wiring: str, **values: str) -> Picture:
    return Picture("network", {"wiring": wiring, **values})


def scaled(name: str, *factors: float) -> Callable[[Figures], list[Changes]]:
    """Slips that multiply one figure."""
    return lambda d: [{name: _NUMBER.sub(figure(d.number(name) * by), d[name], count=1)} for by in factors]


def shifted(name: str, *steps: float) -> Callable[[Figures], list[Changes]]:
    """Slips that add to one figure."""
    return lambda d: [{name: _NUMBER.sub(figure(d.number(name) + by), d[name], count=1)} for by in steps]
