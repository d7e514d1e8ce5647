"""What a calculator gives back."""

import math
from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING, Any

from hamcore.entries import Entries
from hamcore.fields import Choice, Variable
from hamcore.messages import Notice
from hamcore.quantities.from_pint import in_pint_units
from hamcore.quantities.showing import portable_value, show_number
from hamcore.quantities.units import Unit
from hamcore.words import say
from hamcore.working.plain import step_as_dict
from hamcore.working.step import Step, Working

if TYPE_CHECKING:
    import pint

__all__ = ["Answer", "Step", "Value", "Working"]

Value = float | bool | str | list[str] | list[float] | None
# Three more than are shown, so that rounding does not reach the next result.
_DIGITS_IN_LINKS = 7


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
        self._readings = entries.readings
        self._preset = {key for key in chosen if key not in self.given}

    @property
    def derived(self) -> list[str]:
        return [key for key in self.values if self.is_derived(key)]

    def is_derived(self, key: str) -> bool:
        return key in self.values and key not in self.given and key not in self.assumed and key not in self._preset

    @property
    def numbers(self) -> dict[str, float]:
        return {key: value for key, value in self.values.items() if isinstance(value, float)}

    @cached_property
    def stated_units(self) -> dict[str, Unit]:
        """The unit in which each quantity was given, from which the steps convert it."""
        variables = self.calculator.variables
        units = {
            key: variables[key].kind.by_symbol.get(reading.portable.partition(" ")[2])
            for key, reading in self._readings.items()
            if key in variables
        }
        return {key: unit for key, unit in units.items() if unit}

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
            "steps": [step_as_dict(step, self.calculator, self.stated_units, self.lang) for step in self.steps],
            "assumed": self.assumed,
        }
        if self.void:
            result["void"] = sorted(self.void)
        if self.alternatives:
            result["alternatives"] = {key: list(map(_json_ready, both)) for key, both in self.alternatives.items()}
        if self.needs:
            result["needs"] = {"keys": self.missing, "message": self.needs}
        return result


def _json_ready(value: Value) -> Value:
    return str(value) if isinstance(value, float) and math.isinf(value) else value
