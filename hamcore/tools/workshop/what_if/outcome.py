"""What follows from a change along one way, and why."""

import math
from collections.abc import Mapping

from hamcore.algebra.evaluate import evaluate
from hamcore.algebra.tree import Node, apply, name, number, substitute
from hamcore.answer import Answer
from hamcore.entries import Entries
from hamcore.messages import InputError
from hamcore.quantities.domains import POSITIVE
from hamcore.quantities.kinds import DECIBEL, SHARE
from hamcore.quantities.showing import show, show_number
from hamcore.solver.formula import Formula
from hamcore.tables.constants import constant_values
from hamcore.tools.tool_messages import ToolMessages
from hamcore.tools.workshop.what_if.change import WORKING_DIGITS, Change, is_level, sense_of
from hamcore.tools.workshop.what_if.lines import Lines, figure
from hamcore.tools.workshop.what_if.scaling import SIZE, Scaling, size_of, value_at
from hamcore.tools.workshop.what_if.trend import Trend
from hamcore.tools.workshop.what_if.ways import Way

_DIRECTIONS = {1: "rises", 0: "stays", -1: "falls"}
# Of a value whose sign is open, only the magnitude is known to move.
_MAGNITUDES = {1: "grows", 0: "stays", -1: "shrinks"}
_LAWS = {1: "proportional", -1: "inverse", 2: "square", -2: "inverse-square", 0.5: "root", -0.5: "inverse-root"}


class Outcome:
    """Fills in the answer. `known` is what the formula's keys are before the change, as far as we are told."""

    def __init__(
        self, answer: Answer, formula: Formula, way: Way, changed: tuple[str, ...], change: Change,
        known: Mapping[str, float], choices: Mapping[str, str],
    ) -> None:  # fmt: skip
        self.answer, self.lang, self.messages = answer, answer.lang, ToolMessages(answer)
        self.formula, self.way, self.changed, self.change = formula, way, changed, change
        self.known, self.choices, self.lines = known, choices, Lines(formula, self.messages)
        self.watched = way.links[-1].key
        self.variable = formula.variables[self.watched]
        self.expression = apply("abs", way.expression) if self.variable.folds else way.expression
        self.inputs = (*changed, *way.kept)
        self.missing = [key for key in (*self.inputs, *[self.watched] * way.has_twin) if key not in known]
        self._slots = {"change": self.lines.marked(changed), "watch": self.lines.marked([self.watched])}

    def work_out(self) -> None:
        self._show_the_way()
        if self.way.has_twin and self.missing:
            return self._ask()
        scaling = Scaling(self.changed, self._changes_a_level)
        factor = scaling.factor(self.expression)
        addend = scaling.addend(self.expression) if is_level(self.variable.kind) else None
        if factor and not scaling.adds and len(self.changed) == 1:
            self._state_the_law(factor)
        if self.change.has_size and (effect := addend or factor):
            self._scale(effect, adds=addend is not None)
        elif self.change.has_size and not self.missing:
            self._calculate_twice()
        elif not self._reason(is_product=factor is not None and not scaling.adds) or self.change.has_size:
            self._ask()
        return None

    @property
    def _changes_a_level(self) -> bool:
        return is_level(self.formula.variables[self.changed[0]].kind)

    def _add(self, code: str, sides: tuple[Node, ...] = (), result: str = "", /, **slots: object) -> None:
        self.lines.add(code, sides, result, **self._slots, **slots)

    def _show_the_way(self) -> None:
        links = self.way.links
        for position, (relation, key, solution, _) in enumerate(links):
            source = self.lines.marked([links[position - 1].key]) if position else self._slots["change"]
            target = self.lines.marked([key])
            self._add("relation", relation[:2], source=source, target=target)
            if relation[:2] != (name(key), solution):
                self._add("solved", (name(key), solution), target=target)
        if len(links) > 1:
            self._add("combined", (name(self.watched), self.way.expression))
        if self.way.kept:
            self._add("kept", keys=self.lines.named(self.way.kept))

    def _state_the_law(self, factor: Node) -> None:
        exponent = round(math.log2(value_at(factor, 2)), 9)
        if exponent in _LAWS:
            self._add(f"laws.{_LAWS[exponent]}")
        self.answer.values["exponent"] = exponent

    def _scale(self, effect: Node, adds: bool) -> None:
        size, before = size_of(self.change), self.known.get(self.watched)
        value = value_at(effect, size)
        if not 1e-100 < abs(value) < 1e100 and not adds:
            raise self.messages.error("factor-out-of-range", "by")
        worked = substitute(effect, SIZE, figure(size))
        shown = show(value, DECIBEL, self.lang, WORKING_DIGITS) if adds else self._number(value)
        code = "addend" if adds else "factor-of-level" if self._changes_a_level else "factor"
        self._add(code, () if effect == SIZE else (worked,), shown)
        after = None if before is None else before + value if adds else before * value
        if not self.missing:
            self._check(self._moved())
        if before is not None and after is not None:
            self._admit(self.watched, after)
            variable = self.variable._replace(plus_minus=False)
            digits = 10 if variable.exact else WORKING_DIGITS
            figures = figure(before, variable.kind, digits), figure(value, digits=digits)
            self._add("after", (apply("+" if adds else "*", *figures),), variable.show(after, self.lang))
            self._conclude(_DIRECTIONS[sense_of(before, after)], None if adds else value, after)
        elif adds:
            self._conclude(_DIRECTIONS[sense_of(0, value)])
        else:
            positive = self.variable.bounds.low >= 0
            self._conclude((_DIRECTIONS if positive else _MAGNITUDES)[sense_of(1, value)], value)
        if adds:
            self._set_difference(value)

    def _calculate_twice(self) -> None:
        old, new = {key: self.known[key] for key in self.inputs}, self._moved()
        before, after = self._value(old), self._value(new)
        self._admit(self.watched, before)
        self._admit(self.watched, after)
        self._check(new)
        self._add_calculation("before", old, before)
        for key in self.changed:
            variable = self.formula.variables[key]
            grown = apply(
                "*" if self.change.factor else "+", figure(old[key], variable.kind), figure(size_of(self.change))
            )
            shown = show(new[key], variable.kind, self.lang, 10 if variable.exact else WORKING_DIGITS + 1)
            self._add("new-value", (grown,), shown, key=self.lines.marked([key]))
        self._add_calculation("after", new, after)
        self.answer.values.setdefault("before", before)
        kind, factor = self.variable.kind, None
        if is_level(kind):
            difference = apply("-", figure(after), figure(before))
            self._add("difference", (difference,), show(after - before, DECIBEL, self.lang))
            self._set_difference(after - before)
        elif before:
            factor = after / before
            self._add("quotient", (apply("/", figure(after, kind), figure(before, kind)),), self._number(factor, 4))
        self._conclude(_DIRECTIONS[sense_of(before, after)], factor, after)

    def _add_calculation(self, code: str, numbers: dict[str, float], value: float) -> None:
        sides = (self.lines.with_values(self.expression, self._constants | numbers),)
        self._add(code, sides, show(value, self.variable.kind, self.lang, WORKING_DIGITS))

    @property
    def _constants(self) -> dict[str, float]:
        return constant_values(self.choices["constants"])

    def _value(self, numbers: dict[str, float]) -> float:
        try:
            return evaluate(self.expression, self._constants | numbers)
        except ValueError:
            return math.nan

    def _moved(self) -> dict[str, float]:
        moved = {key: self._admit(key, self.change.applied_to(self.known[key])) for key in self.changed}
        return {key: self.known[key] for key in self.way.kept} | moved

    def _admit(self, key: str, value: float) -> float:
        variable, named = self.formula.variables[key], self.lines.plain(self.lines.named([key]))
        if not math.isfinite(value):
            raise self.messages.error("no-value", "by", name=named)
        if not variable.bounds.admits(value := variable.bounds.snapped(value)):
            slots = {
                "value": variable.show(value, self.lang),
                "bounds": variable.bounds.describe(variable.kind, self.lang),
            }
            raise self.messages.error("impossible-change", "by", name=named, **slots)
        return value

    def _check(self, numbers: dict[str, float]) -> None:
        """Holds the new state to the formula's own limits, which the relations alone do not know."""
        given = {key: value for key, value in numbers.items() if not self.formula.variables[key].result_only}
        amended = [self.formula.amendment.key] if self.formula.amendment else []
        options = {
            key: self.choices[key] for key in (*self.formula.cases, *amended, "constants") if key in self.choices
        }
        try:
            solved = self.formula.solve(Entries(self.formula, self.lang, {**options, **given}))
        except InputError as error:
            raise self.messages.error("refused-afterwards", "by", reason=str(error)) from None
        for notice in solved.warnings:
            if notice.code not in ("implausible", "two-answers"):
                self.messages.warn("afterwards", "by", reason=notice.message)
        if self.watched in solved.void:
            self.answer.void |= {"after", "factor", "percent", "difference"}

    def _reason(self, is_product: bool) -> bool:
        """The direction alone, if it is the same for all values."""
        variables, sense = self.formula.variables, self.change.sense
        # A factor above one makes a negative value fall.
        senses = {key: None if self.change.factor and variables[key].bounds.low < 0 else sense for key in self.changed}
        stages = Trend(variables, senses).through([(self.watched, self.expression)])
        if stages is None and not self.variable.folds:
            stages = Trend(variables, senses).through([(link.key, link.solution) for link in self.way.links])
        signed = [key for key in self.inputs if variables[key].bounds.low < 0]
        if stages is None and is_product and all(self.known.get(key, 1) > 0 for key in signed):
            # Voltages and currents may be negative, but are seldom meant so.
            positive = variables | {key: variables[key]._replace(domain=POSITIVE) for key in signed}
            if stages := Trend(positive, senses).through([(self.watched, self.expression)]):
                self._add("taken-as-positive", keys=self.lines.marked(signed))
        if stages is None:
            return False
        self._add("start", moves=self._verb(sense, len(self.changed)))
        for key, found, reasons in stages:
            for code, part, inner in reasons:
                slots = {"same": self._verb(inner), "opposite": self._verb(-inner)}
                self._add(f"reasons.{code}", part=self.lines.part(part), **slots)
            if key != self.watched:
                self._add("next", key=self.lines.marked([key]), moves=self._verb(found))
        self._conclude(_DIRECTIONS[stages[-1].sense])
        return True

    def _verb(self, sense: int, subjects: int = 1) -> str:
        return self.messages.say(f"{'directions' if subjects == 1 else 'directions-of-several'}.{_DIRECTIONS[sense]}")

    def _conclude(self, direction: str, factor: float | None = None, after: float | None = None) -> None:
        values, verb = self.answer.values, self.messages.say(f"directions.{direction}")
        if factor is not None:
            values["factor"] = factor
        if after is not None:
            values["after"] = after
        verdict = f"{self._slots['watch']} {verb}"
        values["direction"], self.answer.texts["direction"] = direction, self.lines.plain(verdict)
        if factor is not None and 0 < factor < 2 and direction != "stays":
            values["percent"] = share = round(factor - 1, 14)
            self.answer.texts["percent"] = shown = "+" * (share > 0) + show(share, SHARE, self.lang)
            # Near one, the factor's leading digits cancel.
            digits = min(12, WORKING_DIGITS + max(0, round(-math.log10(abs(share) or 1)) - 1))
            self._add(
                "percent", (apply("*", apply("-", figure(factor, digits=digits), number(1)), number(100, "%")),), shown
            )
        self._add("conclusion", (), verdict)

    def _set_difference(self, decibels: float) -> None:
        self.answer.values["difference"] = decibels
        self.answer.texts["difference"] = "+" * (decibels > 0) + show(decibels, DECIBEL, self.lang)

    def _ask(self) -> None:
        if not self.change.has_size:
            self.answer.needs, self.answer.missing = self.messages.say("needs-size"), ["by", "values"]
            return
        pattern = "; ".join(f"{key} = …" for key in self.missing)
        self.answer.needs = self.messages.say("needs-values", pattern=pattern)
        self.answer.missing = ["values"]

    def _number(self, value: float, digits: int = WORKING_DIGITS) -> str:
        return show_number(value, self.lang, digits)
