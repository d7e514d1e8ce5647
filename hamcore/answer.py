"""What a calculator gives back."""

import math
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from hamcore.algebra.tree import Node, Relation, name
from hamcore.algebra.typeset import PlainText
from hamcore.entries import Entries
from hamcore.fields import Choice, Variable
from hamcore.messages import Notice
from hamcore.quantities.from_pint import in_pint_units
from hamcore.quantities.showing import portable_value, show_number
from hamcore.words import say

if TYPE_CHECKING:
    import pint

Value = float | bool | str | list[str] | list[float] | None
# Three more than are shown, so that rounding does not reach the next result.
_DIGITS_IN_LINKS = 7


class Working(NamedTuple):
    """How a value was calculated: the relations used, their rearrangement, and the numbers put in.

    A `general` working has no numbers, and ends with the solved form.
    """

    relations: tuple[Relation, ...]
    solution: Node
    numbers: Mapping[str, float]
    general: bool = False

    def rearranges(self, key: str) -> bool:
        return self.relations != (Relation(name(key), self.solution),)


class Step(NamedTuple):
    """One result, reached by a `working` or explained in a sentence of `text`."""

    key: str
    result: str
    working: Working | None = None
    text: str = ""


class Answer:
    """A calculator fills in what it derives; the given values and their warnings are there from the start.

    values        given, assumed and derived keys, each in its own unit
    alternatives  for a key with two answers, both of them; `values` holds the first
    needs         a sentence on what else must be given, and in `missing` the keys that would help
    void          the keys whose values must not be relied on, as a warning explains
    texts         how to show values that are neither a quantity nor a choice
    details       what a tool's `run` returned; `Tool.details` gives it with its type
    """

    def __init__(self, entries: Entries) -> None:
        self.calculator, self.lang = entries.calculator, entries.lang
        self.given = list(entries.order)
        self.assumed: list[str] = []
        chosen = {key: option for key, option in entries.choices.items() if key in entries.calculator.fields}
        self.values: dict[str, Value] = {**entries.numbers, **entries.texts, **chosen}
        self.alternatives: dict[str, list[Value]] = {}
        self.warnings: list[Notice] = entries.notices
        self.void: set[str] = set()
        self.steps: list[Step] = []
        self.needs = ""
        self.missing: list[str] = []
        self.texts: dict[str, str] = {}
        self.details: object = None
        self._preset = {key for key in chosen if key not in self.given}

    @property
    def derived(self) -> list[str]:
        return [key for key in self.values if self.is_derived(key)]

    def is_derived(self, key: str) -> bool:
        return key in self.values and key not in self.given and key not in self.assumed and key not in self._preset

    @property
    def numbers(self) -> dict[str, float]:
        return {key: value for key, value in self.values.items() if isinstance(value, float)}

    def steps_to(self, keys: Iterable[str]) -> list[Step]:
        """Only the steps that `keys` rest on, and those that belong to no key, as a tool's do."""
        needed, kept = {"", *keys}, []
        for step in reversed(self.steps):
            if step.key in needed:
                kept.append(step)
                needed |= set(step.working.numbers if step.working else ())
        return kept[::-1]

    def show(self, key: str, unit: str | None = None) -> str:
        """The key's value as people write it; both values where there are two."""
        shown = [self._show(key, value, unit) for value in self.alternatives.get(key, [self.values[key]])]
        return f" {say(self.lang, 'core.or')} ".join(shown)

    def _show(self, key: str, value: Value, unit: str | None) -> str:
        field = self.calculator.fields.get(key)
        if key in self.texts:
            return self.texts[key]
        if isinstance(value, bool):
            return say(self.lang, "core.yes" if value else "core.no")
        if isinstance(value, int | float):
            return field.show(value, self.lang, unit) if isinstance(field, Variable) else show_number(value, self.lang)
        if isinstance(field, Choice):
            return self.calculator.option_labels(key, self.lang)[str(value)]
        return ", ".join(map(str, value)) if isinstance(value, list) else value or "–"

    def portable(self, key: str) -> str:
        """The key's value as text for another calculator."""
        variable = self.calculator.variables[key]
        return portable_value(self.numbers[key], variable.kind, self.lang, 12 if variable.exact else _DIGITS_IN_LINKS)

    def quantities(self, registry: "pint.UnitRegistry[Any] | None" = None) -> "dict[str, pint.Quantity]":
        """The values that are quantities, as Pint's. Needs Pint, and uses its application registry by default."""
        import pint

        units = registry or pint.get_application_registry()  # type: ignore[no-untyped-call]
        variables, numbers = self.calculator.variables, self.numbers
        found = {key: in_pint_units(numbers[key], variables[key].kind) for key in numbers if key in variables}
        return {key: units.Quantity(*value) for key, value in found.items() if value}

    def to_dict(self) -> dict[str, Any]:
        result: dict[str, Any] = {
            "values": {key: _json_ready(value) for key, value in self.values.items()},
            "warnings": [{"code": notice.code, "message": notice.message} for notice in self.warnings],
            "steps": [self._step_in_words(step) for step in self.steps],
            "assumed": self.assumed,
        }
        if self.void:
            result["void"] = sorted(self.void)
        if self.alternatives:
            result["alternatives"] = {key: list(map(_json_ready, both)) for key, both in self.alternatives.items()}
        if self.needs:
            result["needs"] = {"keys": self.missing, "message": self.needs}
        return result

    def _step_in_words(self, step: Step) -> dict[str, str]:
        if step.working is None:
            return {"key": step.key, "text": step.text, "result": step.result}
        letters = PlainText(self.lang, self.calculator.symbols)
        figures = PlainText(self.lang, self.calculator.symbols, step.working.numbers)
        unknown = letters.expression(name(step.key))
        relations = [
            f"{letters.expression(left)} = {letters.expression(right)}" for left, right, _ in step.working.relations
        ]
        return {
            "key": step.key,
            "relation": "; ".join(relations),
            "rearranged": f"{unknown} = {letters.expression(step.working.solution)}",
            **(
                {}
                if step.working.general
                else {"substituted": f"{unknown} = {figures.expression(step.working.solution)}"}
            ),
            "result": step.result,
        }


def _json_ready(value: Value) -> Value:
    return str(value) if isinstance(value, float) and math.isinf(value) else value
