"""Whether an answer is right, and if it is not, which mistake leads to it."""

import math
from collections.abc import Callable
from typing import NamedTuple

from hamcore.messages import InputError
from hamcore.quantities.numerals import read_numeral, tidy
from hamcore.quantities.reading import read_quantity
from hamcore.quantities.readings import LARGEST_DECIBELS
from hamcore.quantities.showing import best_unit, rounded, show_number
from hamcore.quantities.units import Unit
from hamcore.study.practice.goal import Goal
from hamcore.study.practice.mistakes import Mistake, mistakes
from hamcore.study.practice.task import Task
from hamcore.study.practice.values import is_count
from hamcore.words import listed

# Wide enough for the sheets' roundings: 3 dB for a factor of 2, even eight times over.
TOLERANCE, TOLERANCE_DECIBELS = 0.02, 0.1
_TOLERANCE_EXACT = 0.005
# Of the distance to a stated value of the same kind: 14,074 MHz is no answer where 14,0755 MHz is sought.
_SHARE_OF_DISTANCE = 0.1


class Verdict(NamedTuple):
    """`shown` is the answer as it was understood."""

    right: bool
    shown: str
    mistake: Mistake | None = None


def tolerance(task: Goal) -> float:
    size = abs(task.value)
    if task.leeway:
        return size * task.leeway
    if task.variable.kind.decibels:
        usual = min(TOLERANCE_DECIBELS, max(0.05 * size, 0.01))
    elif is_count(task.variable):
        usual = min(TOLERANCE * size, 0.5)
    else:
        usual = size * (_TOLERANCE_EXACT if task.variable.exact else TOLERANCE)
    return min(usual, _limit(task))


def _limit(task: Goal) -> float:
    small_steps_count = task.variable.exact or (task.is_sum and not task.variable.kind.decibels)
    return (_SHARE_OF_DISTANCE * task.nearest_stated or math.inf) if small_steps_count else math.inf


def is_right(task: Goal, value: float) -> bool:
    return _matches(task, value, task.value)


def _matches(task: Goal, value: float, target: float) -> bool:
    variable, error = task.variable, abs(value - target)
    scale = 1 if variable.kind.decibels or variable.exact or not task.value else abs(target / task.value)
    if error <= tolerance(task) * scale * (1 + 1e-9):
        return True
    if variable.kind.decibels:
        coarse = round(target, 0 if abs(target) >= 10 else 1)
    elif is_count(variable):
        coarse = round(target)
    else:
        factor = best_unit(target, variable.kind.ladder).factor
        coarse = factor * rounded(target / factor, 2)
    too_coarse = error > _limit(task) or (variable.exact and not is_count(variable))
    return math.isclose(value, coarse) and not too_coarse


def mark(task: Task, text: str) -> Verdict:
    """Raises InputError for text that is no answer yet: unreadable, or right only if its prefix is guessed."""
    return mark_against(task, text, lambda: mistakes(task))


def mark_against(task: Goal, text: str, known_mistakes: Callable[[], list[Mistake]]) -> Verdict:
    kind, lang = task.variable.kind, task.lang
    if not text.strip():
        raise InputError.of(lang, "practice.answer.empty", "answer")
    reading = read_quantity(text, kind, lang, "answer")
    meant, guessed, shown = [reading.value], list[float](), reading.shown
    numeral = read_numeral(tidy(text), lang)
    if numeral and not numeral.rest:
        shown = show_number(numeral.value, lang, 12)
        guessed = [unit.to_base(numeral.value) for unit in kind.ladder]
        unit = expected_unit(task)
        if unit and (unit.scale != "level" or abs(numeral.value) <= LARGEST_DECIBELS):
            meant.append(unit.to_base(numeral.value))
    if any(is_right(task, abs(value) if task.variable.unsigned else value) for value in meant):
        return Verdict(True, shown)
    if any(is_right(task, value) for value in guessed):
        units = listed(lang, [unit.symbol for unit in kind.ladder], "or")
        raise InputError.of(lang, "practice.answer.unit-missing", "answer", units=units)
    for notice in reading.notices:
        # 1.500 may have been meant as fifteen hundred.
        if notice.code == "ambiguous-separator":
            raise InputError(notice.message, "answer", notice.code)
    values = meant + guessed
    known = (each for each in known_mistakes() if any(_matches(task, value, each.value) for value in values))
    return Verdict(False, shown, next(known, None))


def expected_unit(task: Goal) -> Unit | None:
    """The unit of the answer, where it has no choice of prefixes."""
    ladder = task.variable.kind.ladder
    return task.level or (ladder[0] if len(ladder) == 1 else None)
