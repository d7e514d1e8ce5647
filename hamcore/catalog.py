"""All calculators by id."""

from collections.abc import Iterator

from hamcore.answer import Answer
from hamcore.calculator import Calculator
from hamcore.entries import Entries, is_empty
from hamcore.formulas import TOPICS, formulas_of
from hamcore.messages import InputError, language_named, quoted, suggestion
from hamcore.solver.formula import Formula
from hamcore.tools import TOOL_GROUPS, tool_with_id, tools_of
from hamcore.words import say

__all__ = ["TOOL_GROUPS", "TOPICS", "calculators", "formulas", "formulas_of", "get", "solve", "tools"]


def formulas() -> Iterator[Formula]:
    for topic in TOPICS:
        yield from formulas_of(topic).values()


def tools() -> Iterator[Calculator]:
    for group in TOOL_GROUPS:
        yield from tools_of(group)


def calculators() -> Iterator[Calculator]:
    yield from formulas()
    yield from tools()


def get(calculator_id: str, lang: str = "en", topic: str = "") -> Calculator:
    """The calculator with this id. Naming a formula's `topic` spares importing the others."""
    if topic not in TOPICS and (tool := tool_with_id(calculator_id)):
        return tool
    for candidate in (topic,) if topic in TOPICS else TOPICS:
        if calculator_id in formulas_of(candidate):
            return formulas_of(candidate)[calculator_id]
    message = say(lang, "core.errors.unknown-calculator", id=quoted(calculator_id))
    hint = suggestion(lang, calculator_id, [calculator.id for calculator in calculators()])
    raise InputError(message + hint, None, "unknown-calculator")


def solve(calculator_id: str, /, **given: object) -> Answer:
    """Everything that follows from the given values.

    A value is text as typed, a number in the key's unit, or a Pint quantity; empty text means unknown.
    `lang`, `sheet` and `constants` are options. Bad input raises InputError.
    """
    asked = given.pop("lang", None)
    lang = "en" if is_empty(asked) else language_named(str(asked))
    calculator = get(str(calculator_id), lang).fitted_to(given, lang)
    return calculator.solve(Entries(calculator, lang, given))
