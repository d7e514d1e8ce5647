"""Works a chain out with the calculators themselves, so that its steps are those of their pages."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from hamcore import catalog
from hamcore.answer import Value
from hamcore.asking.meanings import formula_of
from hamcore.asking.meanings.plain import RELATIONS, PlainRelation
from hamcore.asking.reading.stated import Stated
from hamcore.asking.solving.facts import Fact, Move
from hamcore.calculator import Calculator
from hamcore.entries import Entries
from hamcore.fields import Variable
from hamcore.messages import InputError
from hamcore.quantities import kinds
from hamcore.quantities.domains import ANY
from hamcore.quantities.plausible import ANY_SIZE
from hamcore.quantities.showing import portable, portable_value, show_in
from hamcore.quantities.unit_finding import find_unit
from hamcore.stages.stage import Stage

_DIGITS_IN_LINKS = 7
# The calculator and key that hold a value in each of these units, and the key of the plain value.
_LEVELS = {
    "dBm": ("power-level", "p_dBm", "P"), "dBW": ("power-level", "p_dBW", "P"), "dBV": ("voltage-level", "u_dBV", "U"),
    "dBµV": ("voltage-level", "u_dBuV", "U"), "dBmV": ("voltage-level", "u_dBmV", "U"),
    "dBu": ("voltage-level", "u_dBu", "U"),
}  # fmt: skip
_GAINS = {"dBi": "g_i", "dBd": "g_d"}


class Worked(NamedTuple):
    """
    text    the value for a calculator's field or link; `shown`: as people write it
    unit    the one that `text` is in, where that matters: a level, dBi or dBd
    stages  the way to it; the last one has it under `key`
    """

    value: Value
    text: str
    shown: str
    unit: str
    variable: Variable | None
    stages: tuple[Stage, ...] = ()
    key: str = ""


class Workbench:
    """Remembers each result, as many chains begin alike."""

    def __init__(self, lang: str) -> None:
        self.lang = lang
        self._done: dict[Fact, list[Worked]] = {}

    def results(self, fact: Fact) -> list[Worked]:
        """None if a calculator refuses the values, and two where it has two answers."""
        if fact not in self._done:
            try:
                self._done[fact] = self._made(fact.move) if fact.move else [self._taken(fact.stated)]
            except InputError:
                self._done[fact] = []
        return self._done[fact]

    def as_answer(self, worked: Worked, unit: str) -> Worked:
        converted = self._in_unit(worked, unit) if worked.variable else worked
        return converted if converted.stages else self._restated(converted)

    def _in_unit(self, worked: Worked, unit: str) -> Worked:
        """With a step for each change between a level and its quantity, or between dBi and dBd."""
        if worked.unit == unit:
            return worked
        if worked.unit in _GAINS and unit in _GAINS:
            return self._solved(catalog.get("antenna-gain"), {_GAINS[worked.unit]: worked}, _GAINS[unit])[0]
        if worked.unit in _LEVELS:
            calculator, level, plain = _LEVELS[worked.unit]
            worked = self._solved(catalog.get(calculator), {level: worked}, plain)[0]
        if unit in _LEVELS:
            calculator, level, plain = _LEVELS[unit]
            worked = self._solved(catalog.get(calculator), {plain: worked}, level)[0]
        return worked

    def _restated(self, worked: Worked) -> Worked:
        """A value that is only to be written with another prefix."""
        stage = self._solved(catalog.get("prefixes"), {"value": worked}, "prefixed")[0].stages[-1]
        stage.answer.steps, stage.wanted = [], ["prefixed", "power_of_ten"]
        return worked._replace(stages=(stage,), key="value")

    def _taken(self, value: Stated | None) -> Worked:
        assert value, "a fact is stated or made"
        if value.text:
            variable = Variable(value.kind) if value.sort == "frequency" else None
            return Worked(value.value if variable else value.text, value.text, value.text, "", variable)
        number, symbol = value.number, value.unit.symbol
        if value.has("swr") and value.roles.get("ratio") and 0 < number < 1:
            number = 1 / number
        variable = Variable(value.kind, domain=ANY, exact=True)
        text, shown = portable(number, symbol, self.lang), show_in(number, symbol, self.lang, 7)
        return Worked(value.value if number == value.number else number, text, shown, symbol, variable)

    def _made(self, move: Move) -> list[Worked]:
        inputs = [(key, self.results(fact)) for key, fact in move.inputs if key]
        if not all(results for _, results in inputs):
            return []
        given = {key: results[0] for key, results in inputs}
        written = dict(move.written)
        before = tuple(stage for _, results in inputs for stage in results[0].stages)
        if move.calculator == "signal-chain":
            signed = [(key, results[0]) for key, results in inputs]
            given, written = (
                {},
                {"stages": "; ".join(f"{sign}{each.text.lstrip('-').partition(' ')[0]} dB" for sign, each in signed)},
            )
        elif move.calculator == "what-if":
            factor = [results[0].value for key, results in inputs if key == "by"]
            written.setdefault("by", "/".join(portable(float(str(each)), "", self.lang) for each in factor))
            del given["by"]
        calculator = _calculator(move.calculator, list(given))
        return self._solved(calculator, given, move.key, written, before)

    def _solved(
        self,
        calculator: Calculator,
        given: Mapping[str, Worked],
        key: str,
        written: Mapping[str, str] | None = None,
        before: tuple[Stage, ...] = (),
    ) -> list[Worked]:
        written = dict(written or {})
        calculator = calculator.fitted_to(written | {name: each.text for name, each in given.items()}, self.lang)
        variables = calculator.variables
        given = {name: self._suited(each, variables.get(name)) for name, each in given.items()}
        # A result goes on with all its digits; only the link rounds it.
        entered = {name: each.value if each.stages and name in variables else each.text for name, each in given.items()}
        answer = calculator.solve(Entries(calculator, self.lang, written | entered))
        if key not in answer.values:
            return []
        link = (
            None
            if isinstance(calculator, PlainRelation)
            else written | {name: each.text for name, each in given.items()}
        )
        stage = Stage(answer, "", link)
        stage.stated = {name: each.shown for name, each in given.items() if name in variables}
        stage.wanted = [key]
        stage.finish()
        stages = (*dict.fromkeys((*before, *(own for each in given.values() for own in each.stages))), stage)
        return [self._result(value, stages, key) for value in answer.alternatives.get(key, [answer.values[key]])]

    def _suited(self, worked: Worked, variable: Variable | None) -> Worked:
        if not variable or not isinstance(worked.value, float) or not worked.variable or variable.kind.name == "number":
            return worked
        kind = variable.kind
        if kind.unit in _GAINS or worked.unit in _LEVELS or kind.unit in _LEVELS:
            worked = self._in_unit(worked, kind.unit)
        if kind.decibels and kind.name == "decibel" and isinstance(worked.value, float):
            number = float(worked.text.partition(" ")[0].replace(",", ".")) if not worked.stages else worked.value
            number = abs(number) if variable.unsigned else number
            return worked._replace(value=number, text=portable(number, kind.unit, self.lang))
        is_readable = worked.stages or not worked.unit or find_unit(worked.unit, kind)[0]
        return (
            worked if is_readable else worked._replace(text=portable_value(float(str(worked.value)), kind, self.lang))
        )

    def _result(self, value: Value, stages: tuple[Stage, ...], key: str) -> Worked:
        answer = stages[-1].answer
        variable = answer.calculator.variables.get(key)
        if not variable or not isinstance(value, float):
            return Worked(value, str(value), answer.show(key), "", None, stages, key)
        digits = 12 if variable.exact else _DIGITS_IN_LINKS
        text = portable_value(value, variable.kind, self.lang, digits) if math.isfinite(value) else "∞"
        return Worked(value, text, variable.show(value, self.lang), variable.kind.unit, variable, stages, key)


def _calculator(calculator_id: str, keys: list[str]) -> Calculator:
    if calculator_id == "total-loss":
        loss = Variable(kinds.DECIBEL, unsigned=True, plausible=ANY_SIZE)
        return PlainRelation(calculator_id, f"a = {' + '.join(keys)}", dict.fromkeys(["a", *keys], loss))
    return formula_of(calculator_id) if calculator_id in RELATIONS else catalog.get(calculator_id)
