"""One task: a formula, the values that are stated, and the one that is sought."""

import math
from collections.abc import Mapping
from functools import cached_property

from hamcore.algebra.evaluate import evaluate
from hamcore.algebra.tree import Node, names, walk
from hamcore.answer import Step
from hamcore.entries import Entries
from hamcore.messages import InputError, quoted
from hamcore.quantities.unit_finding import find_unit
from hamcore.quantities.units import Unit
from hamcore.solver.formula import Formula
from hamcore.tables.constants import constant_values

Chain = list[tuple[str, Node]]


class Task:
    """Raises InputError unless the stated texts lead to exactly one valid value of `unknown`.

    answer  the solver's, with only the steps that lead to the unknown
    used    the keys that those steps need or find
    chain   each calculated key with its expression, in the order of the steps
    inputs  the numbers that the chain starts from: stated, assumed, from a table, and constants
    """

    leeway = 0.0

    def __init__(self, formula: Formula, given: Mapping[str, object], unknown: str, lang: str = "en") -> None:
        fitted = formula.fitted_to({**given, unknown: ""}, lang)
        assert isinstance(fitted, Formula)
        self.formula, self.unknown, self.lang = fitted, unknown, lang
        if unknown not in fitted.variables:
            raise InputError.of(lang, "practice.link.no-such-unknown", None, key=quoted(unknown))
        self.variable = fitted.variables[unknown]
        self.entries = Entries(fitted, lang, given)
        self.answer = answer = fitted.solve(self.entries)
        self.answer.steps, self.used = self._steps_that_matter()
        self.chain: Chain = [(step.key, step.working.solution) for step in answer.steps if step.working]
        single = unknown in dict(self.chain) and not self.used & answer.alternatives.keys()
        finite = all(math.isfinite(value) for key, value in answer.numbers.items() if key in self.used)
        if not single or not finite or any(notice.voids for notice in answer.warnings):
            raise InputError.of(lang, "practice.link.no-single-answer", None)
        self.value = answer.numbers[unknown]
        self.inputs = constant_values(self.entries.choices["constants"]) | {
            key: value for key, value in answer.numbers.items() if key in self.used and key not in dict(self.chain)
        }

    def _steps_that_matter(self) -> tuple[list[Step], set[str]]:
        needs = {lookup.key: lookup.needs for lookup in self.formula.lookups}
        used, steps = {self.unknown}, list[Step]()
        for step in reversed(self.answer.steps):
            if step.key in used:
                steps.insert(0, step)
                used.update(names(step.working.solution) if step.working else needs[step.key])
        return steps, used

    @cached_property
    def given(self) -> dict[str, str]:
        """The stated values in the order of the form, as text that means the same in every language."""
        entries = self.entries
        return {
            key: entries.readings[key].portable if key in entries.readings else entries.choices[key]
            for key in dict.fromkeys([*self.formula.fields, *entries.order])
            if key in entries.order
        }

    @cached_property
    def looked_up(self) -> list[str]:
        return [step.key for step in self.answer.steps if step.working is None]

    @cached_property
    def level(self) -> Unit | None:
        """The level in which the unknown's like is stated: beside −120 dBm, a power is wanted in dBm."""
        kind = self.variable.kind
        units = (self.unit_of(key) for key in self.entries.readings if self.formula.variables[key].kind is kind)
        return next((unit for unit in units if unit and unit.scale == "level"), None)

    def unit_of(self, key: str) -> Unit | None:
        """The unit in which a value is stated."""
        return find_unit(self.entries.readings[key].portable.partition(" ")[2], self.formula.variables[key].kind)[0]

    @cached_property
    def nearest_stated(self) -> float:
        """The distance from the answer to the nearest stated value of its kind."""
        kind, variables = self.variable.kind, self.formula.variables
        alike = [value for key, value in self.entries.numbers.items() if kind.unit and variables[key].kind is kind]
        return min((abs(self.value - value) for value in alike), default=math.inf)

    @cached_property
    def is_sum(self) -> bool:
        """Whether the last step only adds and subtracts."""
        return all(node.op in ("+", "-", "name", "abs") for node in walk(self.chain[-1][1]))

    @cached_property
    def identity(self) -> str:
        """The same for the same task, whatever its language and units."""
        numbers = (f"{key}={value:.9g}" for key, value in sorted(self.entries.numbers.items()))
        choices = (self.entries.choices[key] for key in sorted(self.entries.order) if key in self.entries.choices)
        return " ".join([self.formula.id, self.unknown, *numbers, *choices])

    def reworked(self, chain: Chain | None = None, inputs: Mapping[str, float] | None = None) -> float:
        """The result with other steps or other numbers; NaN where there is none."""
        values = {**self.inputs, **(inputs or {})}
        try:
            for key, expression in chain or self.chain:
                values[key] = evaluate(expression, values)
        except (ValueError, OverflowError):
            return math.nan
        return abs(values[self.unknown]) if self.variable.folds else values[self.unknown]
