"""The four options of a task. They follow from the task alone, so that a link shows the same ones."""

import math
from collections.abc import Iterator, Mapping
from random import Random
from typing import NamedTuple

from hamcore.algebra.tree import Relation
from hamcore.quantities.showing import best_unit, rounded, show
from hamcore.study.practice.goal import Goal
from hamcore.study.practice.marking import is_right, tolerance
from hamcore.study.practice.mistakes import CLASSIC, Mistake, mistakes
from hamcore.study.practice.task import Task
from hamcore.study.practice.values import is_count

COUNT = 4
# Options are at least this many tolerances apart: 12 % or 0,6 dB as a rule.
_APART = 6
_SAME_DIGITS = ("prefix", "unconverted", "power-of-ten")
_CHANCE_OF_SAME_DIGITS = 0.4
_MOST_DIGITS = 12


class Equation(NamedTuple):
    relation: Relation
    symbols: Mapping[str, str]


class Option(NamedTuple):
    """`value` is rounded as `text` shows it. The right option and a mere filler have no `mistake`.

    One with several parts, or with equations, has them in `lines` too, and no value.
    """

    value: float
    text: str
    right: bool = False
    mistake: Mistake | None = None
    lines: tuple[str | Equation, ...] = ()


def options(task: Task) -> list[Option]:
    return options_for(task, mistakes(task))


def options_for(task: Goal, known: list[Mistake]) -> list[Option]:
    rng, precision = Random(task.identity), _precision(task)
    chosen = [_option(task, task.value, precision)._replace(right=True)]
    candidates = [
        _option(task, each.value, precision)._replace(mistake=each if each.code else None)
        for each in _wrong_values(task, known, rng)
        if task.variable.bounds.admits(each.value)
    ]
    # Its rank by size is drawn first, or the right option would mostly lie between its distortions.
    below = rng.randrange(COUNT)
    room = {True: below, False: COUNT - 1 - below}
    for keep_rank in (True, False):
        for candidate in candidates:
            lower = candidate.value < task.value
            if len(chosen) < COUNT and (room[lower] > 0 or not keep_rank) and _fits(task, candidate, chosen):
                chosen.append(candidate)
                room[lower] -= 1
    rng.shuffle(chosen)
    return chosen


def _wrong_values(task: Goal, known: list[Mistake], rng: Random) -> Iterator[Mistake]:
    """The classic mistakes first, then slips, then mistakes with another power of ten, and fillers last."""
    found: list[Mistake] = []
    for mistake in known:
        if not any(math.isclose(mistake.value, other.value) for other in found):
            found.append(mistake)
    # Were the right digits always offered twice, a pair of options would give the answer away.
    held_back = ("twice", *(_SAME_DIGITS if rng.random() > _CHANCE_OF_SAME_DIGITS else ()))
    found.sort(key=lambda each: (CLASSIC.index(each.code) / 8 if each.code in CLASSIC else 2.5) + rng.random())
    yield from (each for each in found if each.code not in held_back)
    if not task.variable.kind.decibels and not task.variable.exact and task.value:
        for code, value, _ in found:
            if code not in _SAME_DIGITS and value / task.value > 0:
                just_below = value / 10 ** math.ceil(math.log10(value / task.value))
                near = (each for each in (just_below, just_below * 10) if not math.isclose(each, value))
                yield from (Mistake(code, each, shifted=True) for each in near)
    yield from (each for each in found if each.code in held_back)
    yield from (Mistake("", value) for value in _fillers(task, rng))


def _fillers(task: Goal, rng: Random) -> Iterator[float]:
    step = 1.5 * _APART * tolerance(task) or 1
    if task.variable.kind.decibels:
        step = 3 if abs(task.value) > 6 else max(step, 0.1)
    elif is_count(task.variable):
        step = max(math.ceil(step), round(task.value / 5))
    for reach in (range(1, 5), range(5, 12)):
        offsets = [sign * times * step for times in reach for sign in (1, -1)]
        yield from (task.value + offset for offset in rng.sample(offsets, len(offsets)))


def _precision(task: Goal) -> int:
    """As many digits as the right option shows, so that it is neither the only round one nor the only long one."""
    variable, value = task.variable, task.value
    if task.level or variable.kind.decibels:
        level = task.level.from_base(value) if task.level else value
        if abs(level) >= 8 and abs(level - round(level)) < 0.02:
            return 0
        return 2 if abs(level) < 2 or (round(level, 2) == round(level, 9) != round(level, 1)) else 1
    margin = tolerance(task)
    # An answer that comes out even is shown in full.
    even = math.isclose(_rounded(task, value, 10 if variable.exact else 4), value, rel_tol=1e-12)
    allowed = 1e-12 * abs(value) if even else min(margin / 3, abs(_rounded(task, value, 3) - value) * (1 + 1e-9))
    # Neighbours such as 3,7 MHz and 3,704 MHz must still differ.
    fewest = 1 + math.ceil(math.log10(abs(value) / (_APART * margin))) if margin else 2
    enough = (each for each in range(fewest, _MOST_DIGITS) if abs(_rounded(task, value, each) - value) <= allowed)
    return next(enough, _MOST_DIGITS)


def _rounded(task: Goal, value: float, precision: int) -> float:
    kind = task.variable.kind
    if task.level:
        return task.level.to_base(round(task.level.from_base(value), precision))
    if kind.decibels:
        return round(value, precision) + 0.0
    if is_count(task.variable) and abs(task.value - round(task.value)) < min(0.05, tolerance(task)):
        return float(round(value))
    factor = best_unit(value, kind.ladder).factor
    return factor * rounded(value / factor, precision)


def _option(task: Goal, value: float, precision: int) -> Option:
    value, level = _rounded(task, value, precision), task.level
    return Option(value, show(value, task.variable.kind, task.lang, _MOST_DIGITS, level.symbol if level else None))


def _fits(task: Goal, candidate: Option, chosen: list[Option]) -> bool:
    variable, value = task.variable, candidate.value
    if not variable.bounds.admits(value) or is_right(task, abs(value) if variable.unsigned else value):
        return False
    if candidate.mistake and (_repeats(candidate, chosen) or not _is_tempting(task, candidate, chosen[0])):
        return False
    gap = _APART * tolerance(task)
    if variable.kind.decibels or not task.value:
        return all(abs(value - other.value) > gap for other in chosen)
    return all(abs(value - other.value) > gap * max(abs(value), abs(other.value)) / abs(task.value) for other in chosen)


def _repeats(candidate: Option, chosen: list[Option]) -> bool:
    """One option with the right digits is enough; two of any other mistake are."""
    codes = [option.mistake.code for option in (*chosen, candidate) if option.mistake]
    if codes[-1] in _SAME_DIGITS:
        return any(code in _SAME_DIGITS for code in codes[:-1])
    return codes.count(codes[-1]) > 2


def _is_tempting(task: Goal, candidate: Option, right: Option) -> bool:
    """Nobody would choose 20 000 turns, or the only option that is written with a power of ten."""
    variable = task.variable
    if variable.kind.decibels or not task.value:
        return abs(candidate.value - task.value) <= 65
    if variable.exact and candidate.mistake and candidate.mistake.code in _SAME_DIGITS:
        farthest = 4
    else:
        farthest = 1100 if len(variable.kind.ladder) > 1 and not variable.exact else 30
    written_alike = all((mark in candidate.text) == (mark in right.text) for mark in ("·10", "0,00", "0.00"))
    return written_alike and 1 / farthest <= abs(candidate.value / task.value) <= farthest
