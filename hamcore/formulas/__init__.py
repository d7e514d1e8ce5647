"""The formulas, one module a topic. A topic is imported only when it is first needed."""

from functools import cache
from importlib import import_module

from hamcore.solver.formula import Formula

# In the order of the menu. Each is a module of hamcore.formulas, and a file of words in every language.
TOPICS = (
    "basics",
    "resistors",
    "alternating",
    "inductors",
    "capacitors",
    "resonance",
    "supplies",
    "amplifiers",
    "mixing",
    "decibels",
    "antennas",
    "lines",
    "noise",
    "modulation",
    "measuring",
)


@cache
def formulas_of(topic: str) -> dict[str, Formula]:
    formulas: list[Formula] = import_module(f"hamcore.formulas.{topic}").FORMULAS
    for formula in formulas:
        formula.topic = topic
    return {formula.id: formula for formula in formulas}
