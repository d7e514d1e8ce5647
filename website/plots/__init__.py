"""Plots as plain data. A family's module is imported only when its page is opened."""

from collections.abc import Callable
from functools import cache
from importlib import import_module

from hamcore.answer import Answer
from hamcore.solver.formula import Formula
from website.plots.model import Plot, PlotInput, Undrawable

# Each plot is the function of its name, with _ for -, in this module.
FAMILIES = {
    "filter": "response",
    "resonance-curve": "response",
    "octaves": "octaves",
    "charging": "in_time",
    "scope": "in_time",
    "resonance": "reactance",
    "inductive-reactance": "reactance",
    "capacitive-reactance": "reactance",
    "swr": "lines",
    "cable-loss": "lines",
    "field": "exposure",
    "spectrum": "receiver",
    "staircase": "converter",
}


@cache
def _maker(name: str) -> Callable[[PlotInput], Plot]:
    make: Callable[[PlotInput], Plot] = getattr(
        import_module(f"website.plots.{FAMILIES[name]}"), name.replace("-", "_")
    )
    return make


def plot(formula: Formula, answer: Answer | None, lang: str) -> Plot:
    """Without an answer, or with one that cannot be drawn, the general curve and a hint."""
    make = _maker(formula.plot)
    try:
        return make(PlotInput(formula, answer, lang, "incomplete" if answer else "error"))
    except Undrawable:
        return make(PlotInput(formula, None, lang, "extreme"))
