"""A value that is to be written with another prefix, as a task."""

import math

from hamcore.calculator import Variable
from hamcore.messages import InputError
from hamcore.quantities.numerals import read_numeral, tidy
from hamcore.quantities.showing import raised, show_in, show_number
from hamcore.quantities.unit_finding import find_unit
from hamcore.quantities.units import PREFIXES
from hamcore.solver.formula import Formula
from hamcore.study.practice.exercise import Exercise
from hamcore.study.practice.marking import Verdict, mark
from hamcore.study.practice.task import Task
from hamcore.tools.workshop.any_unit import ALL_KINDS, kind_among
from website.views.markup import Html, join, tag
from website.words import say

ID = "prefixes"
_ALL_DIGITS = 12


class Conversion(Exercise):
    """`wanted` is the unit of the answer. Raises ValueError unless it differs from the value's by a prefix alone."""

    working: Task

    def __init__(self, value: str, wanted: str, lang: str) -> None:
        kind = kind_among(ALL_KINDS, value, lang)
        if kind is None:
            raise ValueError(f"'{value}' is no value with a unit")
        fields = dict.fromkeys(("value", "converted"), Variable(kind, exact=True))
        formula = Formula(ID, "converted = value", fields=fields, example={}, sources=())
        self.working = task = Task(formula, {"value": value}, "converted", lang)
        units = {prefix + kind.unit: find_unit(prefix + kind.unit, kind)[0] for prefix in ("", *PREFIXES)}
        stated, unit = task.unit_of("value"), units.get(wanted)
        if not stated or not unit or stated == unit or stated not in units.values():
            raise ValueError(f"'{value}' cannot be turned into '{wanted}' by a change of prefix")
        self._stated, self._wanted = stated, unit
        self.lang, self.unit, self.typed, self.options = lang, wanted, True, []
        self.answer = show_in(unit.from_base(task.value), wanted, lang, _ALL_DIGITS)
        # No digit changes, so marking must not allow for rounding.
        task.nearest_stated = abs(task.value) * 1e-9

    def mark(self, text: str) -> Verdict:
        """A bare number is in the wanted unit. Any other unit is refused, or the question could be copied."""
        numeral = read_numeral(tidy(text), self.lang)
        if numeral and not numeral.rest:
            text = f"{text} {self.unit}"
        elif numeral and find_unit(numeral.rest, self.working.variable.kind)[0] != self._wanted:
            raise InputError(say(self.lang, "view.written-tasks.in-unit", unit=self.unit), "answer")
        return mark(self.working, text)

    def solution(self) -> Html:
        places = round(math.log10(self._stated.factor / self._wanted.factor))
        number = show_number(self._stated.from_base(self.working.value), self.lang, _ALL_DIGITS)
        line = f"{number} {self._stated.symbol} = {number} · 10{raised(places)} {self.unit} = "
        moves = say(self.lang, f"view.written-tasks.{'right' if places > 0 else 'left'}", count=abs(places))
        return join(tag("p", moves), tag("p", line, tag("strong", self.answer, class_="step__result")))
