"""A value that is to be written with another prefix, as a task that practice's marking understands."""

from hamcore.calculator import Variable
from hamcore.messages import InputError
from hamcore.quantities.numerals import read_numeral, tidy
from hamcore.quantities.showing import best_unit, raised, show_in, show_number
from hamcore.quantities.unit_finding import find_unit
from hamcore.quantities.units import PREFIXES, Unit
from hamcore.solver.formula import Formula
from hamcore.study.practice.task import Task
from hamcore.tools.workshop.any_unit import ALL_KINDS, kind_among
from website.views.markup import Html, tag
from website.words import say

ID = "prefixes"
_ALL_DIGITS = 12


class Conversion(Task):
    """`wanted` is the unit of the answer. Raises ValueError unless it differs from the value's by a prefix alone."""

    def __init__(self, value: str, wanted: str, lang: str) -> None:
        kind = kind_among(ALL_KINDS, value, lang)
        if kind is None:
            raise ValueError(f"'{value}' is no value with a unit")
        fields = dict.fromkeys(("value", "converted"), Variable(kind, exact=True))
        formula = Formula(ID, "converted = value", fields=fields, example={}, sources=())
        super().__init__(formula, {"value": value}, "converted", lang)
        units = {prefix + kind.unit: find_unit(prefix + kind.unit, kind)[0] for prefix in ("", *PREFIXES)}
        stated, unit = self.unit_of("value"), units.get(wanted)
        if not stated or not unit or stated == unit or stated not in units.values():
            raise ValueError(f"'{value}' cannot be turned into '{wanted}' by a change of prefix")
        self.stated: Unit = stated
        self.wanted: Unit = unit
        # The result is told in this unit first, unless it is the usual one anyway.
        self.level = None if best_unit(self.value, kind.ladder) == unit else unit
        # No digit changes, so marking must not allow for rounding.
        self.nearest_stated = abs(self.value) * 1e-9

    def in_wanted_unit(self, text: str) -> str:
        """A bare number is in the wanted unit. Any other unit is refused, or the question could be copied."""
        numeral = read_numeral(tidy(text), self.lang)
        if numeral is None:
            return text
        if not numeral.rest:
            return f"{text} {self.wanted.symbol}"
        if find_unit(numeral.rest, self.variable.kind)[0] != self.wanted:
            raise InputError(say(self.lang, "view.written-tasks.in-unit", unit=self.wanted.symbol), "answer")
        return text

    def working(self) -> Html:
        lang, symbol = self.lang, self.wanted.symbol
        places = int(f"{self.stated.factor / self.wanted.factor:e}".partition("e")[2])
        number = show_number(self.stated.from_base(self.value), lang, _ALL_DIGITS)
        result = show_in(self.wanted.from_base(self.value), symbol, lang, _ALL_DIGITS)
        line = f"{number} {self.stated.symbol} = {number} · 10{raised(places)} {symbol} = "
        moves = say(lang, f"view.written-tasks.{'right' if places > 0 else 'left'}", count=abs(places))
        return tag("div", tag("p", moves), tag("p", line, tag("strong", result, class_="step__result")))
