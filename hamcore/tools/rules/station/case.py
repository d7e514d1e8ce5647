"""One question to the calculator `station`, and what has been found so far."""

import math
from collections.abc import Mapping

from hamcore.algebra.tree import Node, Relation, name, number
from hamcore.answer import Answer, Step, Working
from hamcore.entries import Entries
from hamcore.messages import InputError, Notice
from hamcore.quantities.band_names import BANDS
from hamcore.quantities.readings import Reading
from hamcore.rules import germany, switzerland
from hamcore.rules.bands import Span
from hamcore.solver.formula import Formula
from hamcore.tables.usual_antennas import usual_gain
from hamcore.tools.calculation import Calculation
from hamcore.tools.rules.inquiry import CAUTION, NOTE, Finding
from hamcore.tools.rules.station.readings import possible_values
from hamcore.tools.rules.station.rounding import SAFE_SIDE, shown_safely
from hamcore.words import listed

ROWS = {"de": germany.ROWS, "ch": switzerland.ROWS}
CLASSES = {"de": germany.CLASSES, "ch": switzerland.CLASSES}


class Case(Calculation):
    """`band` is empty for a single frequency. `span` holds every frequency that may be meant."""

    def __init__(self, entries: Entries, answer: Answer) -> None:
        super().__init__(answer)
        self.entries, self.choices = entries, entries.choices
        self.licence = self.choices.get("licence")
        at_home = next((method for method, classes in CLASSES.items() if self.licence in classes), None)
        self.method = self.choices.get("method", at_home)
        frequency = entries.readings.get("f")
        self.band = (frequency.band.name if frequency.band else "") if frequency else self.choices.get("band", "")
        self.span = self._span(frequency)
        self.findings: list[Finding] = []
        self.reach: float | None = None
        self.allowed_in = ""

    def _span(self, frequency: Reading | None) -> Span:
        if frequency and "band" in self.choices and self._edges(self.choices["band"]).distance(round(frequency.value)):
            raise self.conflict([key for key in self.entries.order if key in ("band", "f")])
        if self.band:
            return self._edges(self.band)
        values = possible_values(self.entries, "f") if frequency else [0.0]
        return Span(round(min(values), 3), round(max(values), 3))

    def _edges(self, band: str) -> Span:
        spans = [row.span for row in ROWS.get(self.method or "", ()) if row.band == band]
        spans = spans or [Span(each.low, each.high) for each in BANDS if each.name == band]
        return Span(spans[0].low, spans[-1].high)

    def missing(self) -> list[str]:
        """A cable without its length, or a length without its cable, is half an entry."""
        given = set(self.entries.order)
        wanted = [("band", "f"), ("P_tx",)]
        if usual_gain(self.choices.get("antenna", "")) is None:
            wanted.append(("g_i", "g_d"))
        if given & {"cable", "l"}:
            wanted += [("cable", "a_cable"), ("l", "a_cable")]
        return [keys[0] for keys in wanted if given.isdisjoint(keys)]

    def ask_for(self, keys: list[str]) -> None:
        labels = [self.answer.calculator.label(key, self.lang) for key in keys]
        self.answer.needs, self.answer.missing = self.say("needs", names=listed(self.lang, labels)), keys

    def caution(self, code: str, field: str | None = None, /, **slots: object) -> None:
        self.add(Finding(CAUTION, code, self.say(code, **slots), "", field))

    def note(self, code: str, /, **slots: object) -> None:
        """What the figures rest on, and needs no action."""
        self.add(Finding(NOTE, code, self.say(code, **slots), ""))

    def add(self, finding: Finding) -> None:
        self.findings.append(finding)
        if finding.state != NOTE:
            self.answer.warnings.append(Notice(finding.code, finding.sentence, finding.field))

    def decide(self, key: str, verdict: bool | None, code: str, /, **slots: object) -> None:
        """It replaces an earlier verdict on the same key."""
        self.answer.values[key] = verdict
        if verdict is None:
            self.answer.texts[key] = self.say("open")
        self.answer.steps = [step for step in self.answer.steps if step.key != key or not step.result]
        self.answer.steps.append(Step(key, self.answer.show(key), text=self.say(code, **slots)))

    def take(self, key: str, value: float, code: str, /, **slots: object) -> None:
        """A number for later steps that follows from a sentence."""
        self.known[key] = value
        self.answer.steps.append(Step(key, self.show(key), text=self.say(code, **slots)))

    def publish(self, *keys: str) -> None:
        for key in keys:
            self.answer.values[key] = self.known[key]
            if key in SAFE_SIDE:
                self.answer.texts[key] = shown_safely(key, self.known[key], self.lang)

    def withhold(self, *keys: str) -> None:
        """Neither the values nor their steps are given."""
        self.answer.values = {key: value for key, value in self.answer.values.items() if key not in keys}
        self.answer.steps = [step for step in self.answer.steps if step.key not in keys]

    def borrow(
        self, formula: Formula, given: Mapping[str, str | float], wanted: Mapping[str, str], **options: str
    ) -> None:
        """Has a formula work out some keys, and takes over its steps. Both tables lead from its keys to ours."""
        values = {key: self.known[ours] if isinstance(ours, str) else ours for key, ours in given.items()}
        try:
            worked = formula.solve(Entries(formula, self.lang, {**values, **options}))
        except InputError:
            raise self.error("beyond-reason", "P_tx") from None
        numbers = worked.numbers
        if not all(key in numbers and math.isfinite(numbers[key]) for key in wanted):
            raise self.error("beyond-reason", "P_tx")
        self.known |= {ours: numbers[key] for key, ours in wanted.items()}
        ours = {key: name(each) if isinstance(each, str) else number(each) for key, each in {**given, **wanted}.items()}
        for step in worked.steps:
            if step.key in wanted and step.working:
                key = wanted[step.key]
                self.answer.steps.append(Step(key, self.show(key), _in_our_keys(step.working, ours)))


def _in_our_keys(working: Working, ours: Mapping[str, Node]) -> Working:
    def renamed(node: Node) -> Node:
        if node.op == "name":
            return ours.get(node.name, node)
        return node._replace(args=tuple(map(renamed, node.args)))

    leaves = {key: renamed(name(key)) for key in working.numbers}
    return Working(
        tuple(Relation(renamed(left), renamed(right), sign) for left, right, sign in working.relations),
        renamed(working.solution),
        {leaf.name: working.numbers[key] for key, leaf in leaves.items() if leaf.op == "name"},
    )
