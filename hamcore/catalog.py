"""All calculators by id. A topic's module is imported only when it is first needed."""

from collections.abc import Iterator
from functools import cache
from importlib import import_module

from hamcore.answer import Answer
from hamcore.calculator import Calculator
from hamcore.entries import Entries, is_empty
from hamcore.messages import InputError, quoted, suggestion
from hamcore.solver.formula import Formula
from hamcore.tools import bench, rules
from hamcore.words import LANGUAGES, say

# In the order of the menu. Each is a module of hamcore.formulas, and a file of words in every language.
TOPICS = (
    "basics",
    "resistors",
    "alternating",
    "inductors",
    "capacitors",
    "resonance",
    "amplifiers",
    "mixing",
    "decibels",
    "antennas",
    "lines",
    "noise",
    "modulation",
    "measuring",
)
# Each tool is a module of its group's package and a file of words, both named with _ for -.
TOOL_GROUPS = {"rules": rules.IDS, "bench": bench.IDS}
TOOLS = {tool_id: group for group, ids in TOOL_GROUPS.items() for tool_id in ids}


@cache
def formulas_of(topic: str) -> dict[str, Formula]:
    formulas: list[Formula] = import_module(f"hamcore.formulas.{topic}").FORMULAS
    for formula in formulas:
        formula.topic = topic
    return {formula.id: formula for formula in formulas}


def formulas() -> Iterator[Formula]:
    for topic in TOPICS:
        yield from formulas_of(topic).values()


def calculators() -> Iterator[Calculator]:
    yield from formulas()
    yield from map(get, TOOLS)


def get(calculator_id: str, lang: str = "en", topic: str = "") -> Calculator:
    """The calculator with this id. Naming its `topic` spares importing the others."""
    if calculator_id in TOOLS:
        tool: Calculator = import_module(f"hamcore.tools.{TOOLS[calculator_id]}.{calculator_id.replace('-', '_')}").TOOL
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
    lang = "en" if is_empty(asked) else str(asked).strip().lower()
    if lang not in LANGUAGES:
        raise InputError.of("en", "core.errors.unknown-option", "lang", text=quoted(lang), options=", ".join(LANGUAGES))
    calculator = get(str(calculator_id), lang).fitted_to(given, lang)
    return calculator.solve(Entries(calculator, lang, given))
