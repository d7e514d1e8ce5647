"""One way to understand a question, with its result and its working."""

import math
from functools import cached_property
from typing import Any, NamedTuple

from hamcore.answer import Value
from hamcore.asking.reading.options import Option
from hamcore.asking.reading.stated import Stated
from hamcore.asking.solving.judging import Route
from hamcore.asking.solving.working import Worked
from hamcore.fields import Variable
from hamcore.form import Form
from hamcore.messages import Notice
from hamcore.quantities import kinds
from hamcore.stages.stage import Stage

_BESIDE = {
    "band-check": ("band", "max_power", "power_kind", "max_bandwidth", "iaru_modes"),
    "callsign": ("valid", "licence", "uses", "country"),
    "colour-code": ("R", "tolerance"),
    "prefixes": ("prefixed", "power_of_ten"),
    "s-meter": ("p_dBm", "U"),
    "locator": ("lon1", "d", "bearing"),
}


class Placed(NamedTuple):
    """A value of the question in the field `key` of a calculator."""

    value: Stated
    calculator: Form
    key: str

    @property
    def name(self) -> str:
        return f"{self.calculator.id}.{self.key}"


class Reading:
    """
    sure    whether the question's words and values are all accounted for, and no other reading comes close
    option  the pasted option that the result is
    """

    def __init__(self, route: Route, worked: Worked, option: Option | None, lang: str) -> None:
        self.route, self.option, self.lang, self.sure = route, option, lang, False
        self._worked, self.key = worked, worked.key
        self.stages: tuple[Stage, ...] = worked.stages
        self.cost = route.cost

    @property
    def calculator(self) -> Form:
        return self.stages[-1].answer.calculator

    @property
    def calculators(self) -> list[str]:
        """Those of its steps that have a page."""
        return list(dict.fromkeys(stage.answer.calculator.id for stage in self.stages if stage.given is not None))

    @property
    def value(self) -> Value:
        value, variable = self._worked.value, self._worked.variable
        is_per_length = variable and variable.kind is kinds.DECIBEL_PER_100_M
        return value / 100 if is_per_length and isinstance(value, float) else value

    @property
    def unit(self) -> str:
        variable = self._worked.variable
        return "" if not variable else "dB/m" if variable.kind is kinds.DECIBEL_PER_100_M else variable.kind.unit

    @property
    def shown(self) -> str:
        """In the unit that the question asks for, if it names one."""
        value, variable = self._worked.value, self._worked.variable
        if not variable or not isinstance(value, float):
            return self._worked.shown
        if self.key == "factor":
            return f"× {self._worked.shown}"
        return variable.show(value, self.lang, self.route.sought.unit or None)

    @property
    def label(self) -> str:
        return self.calculator.label(self.key, self.lang)

    @property
    def symbol(self) -> str:
        is_own = self.calculator.id not in ("prefixes", "what-if")
        return self.calculator.symbols.get(self.key, "") if is_own else ""

    @property
    def beside(self) -> list[tuple[str, str]]:
        """What a tool's result says little without, each with its label."""
        answer = self.stages[-1].answer
        keys = [key for key in _BESIDE.get(self.calculator.id, ()) if key != self.key and answer.is_derived(key)]
        keys = [key for key in keys if key != "lon1" or self.key == "lat1"]
        return [(self.calculator.label(key, self.lang), answer.show(key)) for key in keys]

    @property
    def is_void(self) -> bool:
        return any(set(stage.wanted) & stage.answer.void for stage in self.stages)

    @property
    def warnings(self) -> list[Notice]:
        return list(dict.fromkeys(notice for stage in self.stages for notice in stage.answer.warnings))

    @cached_property
    def placed(self) -> list[Placed]:
        forms = {stage.answer.calculator.id: stage.answer.calculator for stage in self.stages}
        for stage in self.stages:
            # Of two stages with one formula, either may have the fields of more parts.
            form = stage.answer.calculator
            forms[form.id] = max(form, forms[form.id], key=lambda each: len(each.fields))
        placings = list(self.route.fact.placings())
        if value := self.route.fact.stated:
            first = self.stages[0].answer
            placings = [(value, first.calculator.id, first.given[0])]
        keys = {"+": "stages", "-": "stages"}
        return [Placed(value, forms[name], keys.get(key, key)) for value, name, key in placings if name in forms]

    @property
    def assumed(self) -> list[tuple[Stage, str]]:
        """The defaults that the result rests on."""
        return [
            (stage, key)
            for stage in self.stages
            for key in stage.answer.assumed
            if any(step.working and key in step.working.numbers for step in stage.answer.steps)
        ]

    def is_the_same_as(self, other: "Reading") -> bool:
        if isinstance(self.value, float) and isinstance(other.value, float):
            variable: Variable | None = self._worked.variable
            within = 1e-7 if variable and variable.exact else 2e-3
            return self.unit == other.unit and math.isclose(self.value, other.value, rel_tol=within)
        return self.shown == other.shown

    def to_dict(self) -> dict[str, Any]:
        value = self.value
        is_number = isinstance(value, int | float) and not isinstance(value, bool)
        return {
            "value": (str(value) if isinstance(value, float) and math.isinf(value) else value)
            if is_number
            else self.shown,
            "unit": self.unit,
            "shown": self.shown,
            "label": self.label,
            "beside": dict(self.beside),
            "calculators": self.calculators,
            "sure": self.sure,
            "option": self.option and self.option.label,
            "roles": {each.value.index: each.name for each in self.placed if each.key},
            "warnings": [{"code": notice.code, "message": notice.message} for notice in self.warnings],
            "steps": [step for stage in self.stages for step in stage.answer.to_dict()["steps"]],
        }
