"""One line of a solution: the values found so far, and the checks that each new one must pass."""

import math
import operator
from copy import copy

from hamcore.algebra.evaluate import evaluate
from hamcore.algebra.parse import parse_relation
from hamcore.algebra.tree import Node, name, names
from hamcore.algebra.typeset import PlainText
from hamcore.answer import Step, Working
from hamcore.entries import Entries
from hamcore.messages import Conflict, InputError, Notice
from hamcore.quantities.showing import DIGITS, exact_digits, show
from hamcore.solver.declaration import Condition, Declaration, Known, Lookup
from hamcore.solver.moves import Move, keys_of
from hamcore.tables.constants import constant_values
from hamcore.words import listed, say

AGREEMENT = 0.01
# About 1 % of power, and what rounding to one decimal leaves open.
AGREEMENT_DECIBELS = 0.05
_COMPARISONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq}


class Branch:
    def __init__(self, formula: Declaration, entries: Entries, relations: tuple[str, ...]) -> None:
        self.formula, self.entries, self.lang, self._relations = formula, entries, entries.lang, relations
        self.variables = formula.variables
        self.numbers = entries.numbers
        self.constants = constant_values(entries.choices["constants"])
        self.choices = dict(entries.choices)
        # For each known key, the entries that it rests on.
        self.origins = {key: frozenset([key]) for key in entries.order}
        # For each calculated key, itself and the calculated keys that it rests on.
        self.ways: dict[str, frozenset[str]] = {}
        self.assumed: list[str] = []
        self.steps: list[Step] = []

    def fork(self) -> "Branch":
        twin = copy(self)
        twin.numbers, twin.choices, twin.origins = dict(self.numbers), dict(self.choices), dict(self.origins)
        twin.assumed, twin.steps, twin.ways = list(self.assumed), list(self.steps), dict(self.ways)
        return twin

    @property
    def known(self) -> Known:
        return Known(self.numbers, self.choices, self.lang)

    @property
    def relations(self) -> tuple[str, ...]:
        chosen = [cases[self.choices[key]] for key, cases in self.formula.cases.items() if key in self.choices]
        is_variant = any(self.choices.get(key) in self.formula.variants for key in self.formula.cases)
        relations = sum(chosen, ()) + (self.formula.further if is_variant else self._relations)
        amendment = self.formula.amendment
        if amendment and self.choices.get(amendment.key) == amendment.option:
            return tuple(amendment.replaced.get(text, text) for text in relations)
        return relations

    def value_of(self, node: Node) -> float:
        values = self.constants | self.numbers
        value = evaluate(node, values)
        if math.isnan(value):
            infinite = [key for key in names(node) if math.isinf(values.get(key, 0))]
            # (s − 1)/(s + 1) has a limit for infinite s, although ∞/∞ as such has none.
            if len(infinite) > 1 and len(set(infinite)) == 1:
                return evaluate(node, values | {infinite[0]: 1e100})
        return value

    def assume(self, key: str, value: float) -> None:
        self.numbers[key] = float(value)
        self.assumed.append(key)

    def look_up(self, lookup: Lookup) -> None:
        value = self._admit(lookup.key, lookup.find(self.known), lookup.needs)
        source = (lookup.other_source and lookup.other_source(self.known)) or self.message(lookup.source)
        # With all the digits that the table has; a value between two of its rows has no last digit.
        shown = show(value, self.variables[lookup.key].kind, self.lang, exact_digits(value, DIGITS))
        self.steps.append(Step(lookup.key, shown, text=source))

    def derive(self, move: Move, solution: Node) -> None:
        inputs = tuple(names(solution))
        try:
            value = self.value_of(solution)
        except ValueError:
            label = self._named(move.key)
            raise InputError.of(self.lang, "core.errors.no-solution", self._newest(inputs), name=label) from None
        value = self._admit(move.key, value, inputs)
        if move.key not in self.assumed:
            shown = self.variables[move.key].show(value, self.lang)
            numbers = {key: self.numbers.get(key, self.constants.get(key, 0)) for key in inputs if key != "pi"}
            self.steps.append(Step(move.key, shown, Working(move.relations, solution, numbers)))
            self.ways[move.key] = self.way_to(solution) | {move.key}

    def way_to(self, solution: Node) -> frozenset[str]:
        """The calculated keys that the solution rests on."""
        return frozenset().union(*(self.ways.get(key, ()) for key in names(solution)))

    def _admit(self, key: str, value: float, inputs: tuple[str, ...]) -> float:
        variable = self.variables[key]
        value = variable.bounds.snapped(value)
        self.origins[key] = self._origins_of(inputs)
        if variable.bounds.admits(abs(value) if variable.folds else value):
            self.numbers[key] = value
            return value
        if variable.default is not None and self.agree(key, value, variable.default):
            self.assume(key, variable.default)
            return value
        # A default that the input has pushed out of its range is a sign of one value too many.
        error = InputError if variable.default is None else Conflict
        raise error.of(
            self.lang,
            "core.errors.impossible-result",
            self._newest(inputs),
            name=self._named(key),
            value=variable.show(value, self.lang),
            bounds=variable.bounds.describe(variable.kind, self.lang),
        )

    def holds(self, comparison: str) -> bool:
        if not self.numbers.keys() >= set(keys_of(comparison)):
            return False
        left, right, sign = parse_relation(comparison)
        a, b = self.value_of(left), self.value_of(right)
        return bool(_COMPARISONS[sign](a, a if math.isclose(a, b, rel_tol=1e-12) else b))

    def message(self, code: str) -> str:
        """One of the formula's own messages, with the known values in its slots."""
        text = say(self.lang, self.formula.message_path(code))
        for key, value in self.numbers.items():
            if f"{{{key}}}" in text:
                variable = self.variables[key]
                text = text.replace(f"{{{key}}}", variable.show(abs(value) if variable.folds else value, self.lang))
        for key, option in self.choices.items():
            if f"{{{key}}}" in text:
                text = text.replace(f"{{{key}}}", self.formula.option_labels(key, self.lang)[option])
        return text

    def notice(self, condition: Condition) -> Notice:
        return Notice(condition.code, self.message(condition.code), condition.field, condition.voids)

    def refuse_the_impossible(self) -> None:
        for condition in self.formula.refuse:
            if self.holds(condition.comparison):
                given = condition.field in self.entries.order
                field = condition.field if given else self._newest(keys_of(condition.comparison))
                raise InputError(self.message(condition.code), field, condition.code)

    def check_agreement(self) -> None:
        """Where more is known than needed, every relation and table must still hold."""
        used = [
            step.working.relations[0] for step in self.steps if step.working and not step.working.rearranges(step.key)
        ]
        for text in self.relations:
            keys, relation = keys_of(text), parse_relation(text)
            if relation not in used and self.numbers.keys() >= set(keys):
                left, right, _ = relation
                try:
                    agree = self.agree(left.name, self.value_of(left), self.value_of(right))
                except ValueError:
                    agree = False
                if not agree:
                    raise self._conflict(keys)
        for lookup in self.formula.lookups:
            keys = (lookup.key, *lookup.needs)
            complete = self.numbers.keys() | self.choices.keys() >= set(keys) and not lookup.overridable
            if complete and not self.agree(lookup.key, self.numbers[lookup.key], lookup.find(self.known)):
                raise self._conflict(keys)

    def agree(self, key: str, a: float, b: float) -> bool:
        if math.isnan(a) or math.isnan(b):
            return True
        if key in self.variables and self.variables[key].kind.decibels:
            return math.isclose(a, b, abs_tol=AGREEMENT_DECIBELS)
        return math.isclose(a, b, rel_tol=AGREEMENT)

    def _conflict(self, keys: tuple[str, ...]) -> Conflict:
        origins = self._origins_of(keys)
        culprits = [key for key in self.entries.order if key in origins] + [key for key in self.assumed if key in keys]
        named = listed(self.lang, [self._symbol(key) for key in culprits])
        return Conflict.of(self.lang, "core.errors.contradiction", self._newest(keys), names=named)

    def _origins_of(self, keys: tuple[str, ...]) -> frozenset[str]:
        return frozenset().union(*(self.origins.get(key, ()) for key in keys))

    def _newest(self, keys: tuple[str, ...]) -> str | None:
        origins = self._origins_of(keys)
        return next((key for key in reversed(self.entries.order) if key in origins), None)

    def _symbol(self, key: str) -> str:
        if key not in self.variables:
            return self.formula.label(key, self.lang)
        return PlainText(self.lang, self.formula.symbols).expression(name(key))

    def _named(self, key: str) -> str:
        return f"{self._symbol(key)} ({self.formula.label(key, self.lang)})"
