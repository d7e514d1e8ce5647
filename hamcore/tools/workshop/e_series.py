"""The nearest values of the series E6, E12 and E24."""

import math

from hamcore.answer import Answer
from hamcore.calculator import Variable
from hamcore.entries import Entries
from hamcore.quantities.domains import ANY
from hamcore.quantities.kinds import RESISTANCE, SHARE, TEMPERATURE, Kind
from hamcore.quantities.showing import show
from hamcore.tables.e_series import SERIES
from hamcore.tools.fitted_tool import FittedTool
from hamcore.tools.tool_messages import ToolMessages
from hamcore.tools.workshop.any_unit import ALL_KINDS, kind_among
from hamcore.tools.workshop.preferred import scaled

# On a part, 10K is ten kilo and not ten kelvins.
_KINDS = [kind for kind in ALL_KINDS if not kind.decibels and kind is not TEMPERATURE]


def _kind_of(entry: object, lang: str) -> Kind | None:
    return kind_among(_KINDS, entry, lang)


def _neighbours(value: float, series: str) -> tuple[float, float]:
    """The series' values below and above; the same one twice if the value belongs to it."""
    decade = math.floor(math.log10(value))
    near = [scaled(step, exponent) for exponent in range(decade - 1, decade + 2) for step in SERIES[series].values]
    below = max(each for each in near if each <= value * (1 + 1e-12))
    return below, min(each for each in near if each >= value * (1 - 1e-12))


def deviation(standard: float, value: float) -> float:
    return round(standard / value - 1, 11) + 0.0


def show_deviation(share: float, lang: str) -> str:
    return ("+" if share > 0 else "") + show(share, SHARE, lang, 3)


def _run(entries: Entries, answer: Answer) -> dict[str, tuple[float, float]] | None:
    messages, lang = ToolMessages(answer), answer.lang
    if "value" not in entries.numbers:
        messages.need("value")
        return None
    value, variable = entries.numbers["value"], answer.calculator.variables["value"]
    neighbours = {series: _neighbours(value, series) for series in SERIES}
    nearest = {series: min(pair, key=lambda each: abs(deviation(each, value))) for series, pair in neighbours.items()}
    answer.values.update(nearest)
    for series, (below, above) in neighbours.items():
        answer.values[f"{series}_error"] = error = deviation(nearest[series], value)
        answer.texts[f"{series}_error"] = show_deviation(error, lang)
        code = "member" if below == above else "between"
        ends = {"below": variable.show(below, lang), "above": variable.show(above, lang)}
        messages.step(code, answer.show(series), series=series, **ends)
    return neighbours


TOOL = FittedTool(
    "e-series",
    source="value",
    kind_of=_kind_of,
    fitted=("value", *SERIES),
    fields={
        "value": Variable(RESISTANCE, "x"),
        **{series: Variable(RESISTANCE, result_only=True) for series in SERIES},
        **{f"{series}_error": Variable(SHARE, domain=ANY, result_only=True) for series in SERIES},
    },
    run=_run,
    example={"value": "5.3 kΩ"},
    related=("series-resistor", "voltage-divider", "ohms-law", "rc-filter", "resonance", "network", "colour-code"),
    tables=("e-series",),
    order=3,
)
