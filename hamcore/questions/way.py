"""The way from a question's figures to its answer, stage by stage."""

from collections.abc import Mapping
from typing import Any

from hamcore import catalog
from hamcore.algebra.parse import parse_relation
from hamcore.answer import Answer, Step
from hamcore.entries import Entries
from hamcore.fields import Choice, Variable
from hamcore.quantities import kinds
from hamcore.quantities.domains import ANY
from hamcore.quantities.kinds import Kind
from hamcore.quantities.literal import find_literal
from hamcore.quantities.numerals import decimal_mark, tidy
from hamcore.quantities.plausible import ANY_SIZE
from hamcore.quantities.showing import portable_value
from hamcore.solver.formula import Formula
from hamcore.solver.rearranging import rearranged
from hamcore.stages.found import Found
from hamcore.stages.stage import OwnFormula, Stage
from hamcore.tools.workshop.any_unit import ALL_KINDS, BARE, kind_among

# A figure of the question as text with a decimal point, or an earlier result.
Given = str | Found
_DIGITS_IN_LINKS = 7


class Way:
    """Each method adds a stage. `intro` and `code` name a sentence in the table `steps` of the pattern's words.

    In any sentence, `{name}` is a figure of the question, a slot passed along with the sentence, or a result so far.
    """

    def __init__(self, words: Mapping[str, Any], figures: Mapping[str, object], lang: str) -> None:
        self.words, self.lang = words, lang
        self.stages: list[Stage] = []
        self.figures = {name: self.shown(figure) for name, figure in figures.items()}

    def shown(self, value: object) -> str:
        """A word in the table `terms` is translated; any other text gets the language's decimal mark."""
        if isinstance(value, Found):
            return value.shown
        if isinstance(value, list | tuple):
            return ("\u00a0; " if self.lang == "fr" else "; ").join(map(self.shown, value))
        term: str | None = self.words.get("terms", {}).get(str(value))
        return term or str(value).replace(".", decimal_mark(self.lang)).replace("-", "−", str(value).startswith("-"))

    def say(self, text: str, /, **slots: object) -> str:
        results = {key: stage.answer.show(key) for stage in self.stages for key in stage.wanted}
        return text.format_map(results | self.figures | {name: self.shown(slot) for name, slot in slots.items()})

    def solve(self, calculator_id: str, intro: str = "", /, **given: Given) -> Stage:
        """A calculator with its steps."""
        return self._calculator(calculator_id, intro, given, shows_steps=True)

    def look_up(self, calculator_id: str, intro: str, /, **given: Given) -> Stage:
        """A calculator whose steps would only distract: the way shows the values that are taken from it."""
        return self._calculator(calculator_id, intro, given, shows_steps=False)

    def calculate(self, relation: str, result: Kind | Variable, intro: str = "", /, **given: Given) -> Found:
        """The left side of a relation of the question's own. The table `keys` of the words labels all its keys."""
        key = parse_relation(relation).left.name
        fields = {name: self._variable(value) for name, value in given.items()}
        fields[key] = result if isinstance(result, Variable) else Variable(result, domain=ANY)
        labels = {name: self.words["keys"][name] for name in fields}
        formula = OwnFormula(relation, fields=fields, labels=labels)
        entries = Entries(formula, self.lang, {name: self._entry(value) for name, value in given.items()})
        return self.add(Stage(formula.solve(entries), self._intro(intro, given), None), given)[key]

    def rearrange(self, formula_id: str, key: str, known: tuple[str, ...], intro: str = "") -> Found:
        """A formula solved for one symbol, without numbers."""
        formula = catalog.get(formula_id)
        assert isinstance(formula, Formula)
        answer = Answer(Entries(formula, self.lang))
        answer.steps = [rearranged(formula, key, known, lang=self.lang)]
        self.add(Stage(answer, self._intro(intro, {}), {}))
        solved = answer.steps[0].result
        return Found(key, formula.label(key, self.lang), solved, solved, self.lang, is_text=True)

    def note(self, code: str, /, **slots: object) -> None:
        """A sentence between two stages."""
        self._sentence(code, "", slots)

    def conclude(self, name: str, outcome: str | Found, code: str, /, **slots: object) -> Found:
        """A result that the sentence `code` argues for: a word from `terms`, or a value that was picked or looked up.

        The caller has worked out which it is. The table `keys` labels `name`.
        """
        label, shown = self.words["keys"][name], self.shown(outcome)
        self._sentence(code, shown, slots)
        if isinstance(outcome, Found):
            return outcome.named(name, label)
        return Found(name, label, outcome, shown, self.lang, is_text=True)

    def quantity(self, value: str | float, kind: Kind) -> Found:
        """A figure or a table's number as a value to compare or to conclude with; it adds no stage."""
        formula = OwnFormula(
            "x = x", fields={"x": Variable(kind, domain=ANY, exact=True, plausible=ANY_SIZE)}, labels={}
        )
        reading = Entries(formula, self.lang, {"x": self._entry(value) if isinstance(value, str) else value}).readings[
            "x"
        ]
        return Found("", "", reading.value, reading.shown, self.lang, formula.variables["x"])

    def add(self, stage: Stage, given: Mapping[str, Given] | None = None) -> Stage:
        variables = stage.answer.calculator.variables
        stage.stated = {key: self.shown(value) for key, value in (given or {}).items() if key in variables}
        self.stages.append(stage)
        return stage

    def _intro(self, code: str, slots: Mapping[str, object]) -> str:
        return (
            self.say(self.words["steps"][code], **{name: slots[name] for name in slots.keys() - self.figures})
            if code
            else ""
        )

    def _sentence(self, code: str, result: str, slots: Mapping[str, object]) -> None:
        answer = Answer(Entries(OwnFormula("x = x", fields={}, labels={}), self.lang))
        answer.steps = [Step("", result, text=self.say(self.words["steps"][code], **slots))]
        self.add(Stage(answer, "", None))

    def _entry(self, value: Given) -> object:
        if isinstance(value, Found):
            return value.value
        return value.replace(".", decimal_mark(self.lang))

    def _variable(self, value: Given) -> Variable:
        if isinstance(value, Found):
            assert value.variable, f"{value.name} is no quantity"
            return Variable(value.variable.kind, domain=ANY, exact=value.variable.exact, plausible=ANY_SIZE)
        kind = kind_among([kinds.SHARE, kinds.DECIBEL, *ALL_KINDS], value, "en")
        assert kind, f"{value} has no known unit"
        return Variable(kinds.NUMBER if kind is BARE else kind, domain=ANY, plausible=ANY_SIZE)

    def _calculator(self, calculator_id: str, intro: str, given: Mapping[str, Given], shows_steps: bool) -> Stage:
        declared = catalog.get(calculator_id)
        values = {
            key: value
            if isinstance(declared.fields.get(key), Choice) and isinstance(value, str)
            else self._entry(value)
            for key, value in given.items()
        }
        calculator = declared.fitted_to({key: self._linked(key, given[key], values[key]) for key in given}, self.lang)
        entries = Entries(calculator, self.lang, values)
        for key, reading in entries.readings.items():
            if isinstance(text := given[key], str) and not reading.band:
                _refuse_hidden_arithmetic(text, calculator.variables[key].kind)
        texts = {
            key: entries.readings[key].portable
            if key in entries.readings and isinstance(value, str)
            else self._linked(key, value, values[key])
            for key, value in given.items()
        }
        return self.add(Stage(calculator.solve(entries), self._intro(intro, given), texts, shows_steps), given)

    def _linked(self, key: str, value: Given, entry: object) -> str:
        if isinstance(value, Found) and value.variable:
            digits = 12 if value.variable.exact else _DIGITS_IN_LINKS
            return portable_value(value.number, value.variable.kind, self.lang, digits)
        return str(entry)


def _refuse_hidden_arithmetic(text: str, kind: Kind) -> None:
    """A field would work out `2 × 50 V` or turn dBd into dBi, and the learner would see nothing of it."""
    literal = find_literal(tidy(text), kind, "en")
    unit = literal and literal.amount.unit
    if text != "∞" and (not unit or unit.scale != "linear" or (unit.offset and kind.decibels)):
        raise ValueError(f"{text} needs a stage of its own before it can be given as {kind.unit or 'a number'}")
