"""Answers a search that is a question, and puts its values into the calculators that its words have found."""

from typing import Any

from hamcore import catalog
from hamcore.calculator import Calculator, Choice, Variable
from hamcore.entries import Entries
from hamcore.messages import InputError
from hamcore.solver.formula import Formula
from hamcore.study.given import Piece, read_given
from hamcore.study.plans import Placing, placings, plans, solve
from website.search.first_answer import first_answer
from website.words import say

_BELOW_EVERY_BAND = 100e3

Query = list[tuple[str, str]]


def respond(request: dict[str, Any]) -> dict[str, Any]:
    """The request has `lang`, the `question`, its `text` without a wanted unit, its `values`, and `paths`.

    A calculator at one of these that cannot take every value is left out.
    """
    lang, values = request["lang"], request["values"]
    pieces = (_pieces(request["text"], lang) or _pieces(values, lang)) if request["paths"] else []
    hits = []
    for path in request["paths"]:
        calculator = catalog.get(path.split("/")[1])
        if isinstance(calculator, Formula):
            placing = _placing(calculator, pieces, lang)
            queries = [_as_band(placing, lang), placing.query] if placing else []
            calculator = placing.formula if placing else calculator
        else:
            queries = [_tool_query(calculator, values, pieces, lang)]
        hits += [{"path": path, "query": each, "detail": _in_words(calculator, each, lang)} for each in queries if each]
    return {"answer": first_answer(request["question"], lang), "hits": hits}


def _pieces(text: str, lang: str) -> list[Piece]:
    try:
        return read_given(text, lang).pieces
    except InputError:
        return []


def _placing(formula: Formula, pieces: list[Piece], lang: str) -> Placing | None:
    """The finder's likeliest reading; if nothing follows from the values yet, the likeliest fields."""
    if not pieces or any(formula.id not in piece.roles for piece in pieces):
        return None
    answering = [plan.placing for plan in plans(formula, pieces, lambda *_: True)]
    candidates = answering or sorted(placings(formula, pieces), key=lambda placing: placing.cost)
    return next((placing for placing in candidates if solve(placing, lang)), None)


def _as_band(placing: Placing, lang: str) -> Query:
    """In "Dipol 40 m" a length is what the formula usually gives, so the band is likelier."""
    formula = placing.formula
    (key, piece), *others = placing.pieces.items()
    kinds = {name: variable.kind.name for name, variable in formula.variables.items()}
    frequency = next((name for name in formula.example if kinds.get(name) == "frequency"), None)
    if others or not frequency or kinds.get(key) != "length" or key in formula.example:
        return []
    try:
        hertz = Entries(formula, lang, {frequency: piece.text}).numbers[frequency]
    except InputError:
        return []
    # Any other length is read as millihertz.
    return [(frequency, piece.text)] if hertz > _BELOW_EVERY_BAND else []


def _tool_query(tool: Calculator, values: str, pieces: list[Piece], lang: str) -> Query:
    """The first field that takes the text. A side field must read it as the finder does: 2 m is not 2 mW."""
    for key, field in tool.fields.items():
        if isinstance(field, Choice) or (isinstance(field, Variable) and field.result_only):
            continue
        try:
            fitted = tool.fitted_to({key: values}, lang)
            entries = Entries(fitted, lang, {key: values})
            fitted.solve(entries)
        except InputError:
            continue
        reading = entries.readings.get(key)
        if reading is None or key in tool.example or reading.shown in [piece.shown for piece in pieces]:
            return [(key, values)]
    return []


def _in_words(calculator: Calculator, query: Query, lang: str) -> str:
    def shown(key: str, text: str) -> str:
        return calculator.option_labels(key, lang)[text] if isinstance(calculator.fields[key], Choice) else text

    colon = say(lang, "core.colon")
    return "; ".join(f"{calculator.label(key, lang)}{colon}{shown(key, text)}" for key, text in query if text)
