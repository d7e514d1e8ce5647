"""Follows a change from the values that stand in a formula's form."""

from collections.abc import Sequence
from typing import TypedDict

from hamcore import catalog
from hamcore.algebra.typeset import PlainText
from hamcore.answer import Answer
from hamcore.entries import Entries
from hamcore.messages import InputError
from hamcore.solver.formula import Formula
from hamcore.solver.moves import keys_of
from hamcore.tools.workshop.what_if import TOOL, follow
from hamcore.tools.workshop.what_if.change import is_level
from hamcore.tools.workshop.what_if.question import BeforeChange
from hamcore.tools.workshop.what_if.ways import Way, fixed_by
from website.calculator.attempt import Attempt
from website.calculator.summary import ranked
from website.tools.plain import with_indices
from website.tools.what_if import telling
from website.views.markup import Html, join, tag
from website.words import say


class Request(TypedDict):
    """`entries` are the form's. Each of the last four is empty until the user has set it."""

    id: str
    topic: str
    lang: str
    entries: Sequence[tuple[str, str]]
    change: str
    watch: str
    keep: str
    by: str


class Menu(TypedDict):
    options: list[tuple[str, str]]
    chosen: str


class Response(TypedDict):
    """`by` is the change that is assumed while its field is empty."""

    menus: dict[str, Menu]
    by: str
    error: str
    verdict: str
    working: str


def _as_the_form_would(ways: list[Way], start: Answer, changed: str, relations: tuple[str, ...]) -> Way | None:
    """The way that keeps the form's other entries, as retyping the one value would."""
    others = {*start.given, *start.assumed, *(step.key for step in start.steps if not step.working)} - {changed}
    fixed = fixed_by(others, relations)
    direct, indirect = (way for way in ways if set(way.kept) <= others), (way for way in ways if set(way.kept) <= fixed)
    return next(direct, None) or next(indirect, None)


def _chosen(request: Request, start: Answer, before_change: BeforeChange) -> tuple[str, str, list[Way], Way] | None:
    """What the user has chosen, completed by an entry of the form and the result that follows from it."""
    formula = before_change.formula
    keys = list(formula.variables)
    # In the form's order, so that retyping a value does not turn the question into another.
    changes = [request["change"]] if request["change"] in keys else sorted(keys, key=lambda key: key not in start.given)
    watches = [request["watch"]] if request["watch"] in keys else []
    fallback = None
    for changed in changes:
        for watched in dict.fromkeys([*watches, *ranked(start), formula.goal, *keys]):
            if watched == changed or watched not in keys or not (ways := before_change.ways((changed,), watched)):
                continue
            wished = next((way for way in ways if " ".join(way.kept) == request["keep"]), None)
            way = wished or _as_the_form_would(ways, start, changed, before_change.relations)
            if way or watched in watches:
                return changed, watched, ways, way or ways[0]
            fallback = fallback or (changed, watched, ways, ways[0])
    return fallback


def _note(text: str, style: str = "message") -> Html:
    return with_indices(tag("p", text, class_=style))


def respond(request: Request) -> Response:
    lang = request["lang"]
    response: Response = {"menus": {}, "by": "", "error": "", "verdict": "", "working": ""}
    start = Attempt(catalog.get(request["id"], lang, request["topic"]), request["entries"], lang).answer
    if start is None or start.void:
        return response | {"verdict": _note(say(lang, "view.what-if.mend-the-form"))}
    before_change, formula = BeforeChange.of(start), start.calculator
    assert isinstance(formula, Formula)
    chosen = _chosen(request, start, before_change) or _chosen(request | {"change": ""}, start, before_change)
    if chosen is None:
        return response | {"verdict": _note(say(lang, "view.what-if.no-way"))}
    changed, watched, ways, way = chosen
    related = {key for text in before_change.relations for key in keys_of(text)}
    symbols = {key: PlainText(lang).symbol(each) for key, each in formula.symbols.items()}
    options = [(key, f"{symbols[key]} – {formula.label(key, lang)}") for key in formula.variables if key in related]
    reached = [option for option in options if option[0] != changed and before_change.ways((changed,), option[0])]
    kept = [(" ".join(each.kept), ", ".join(symbols[key] for key in each.kept) or "–") for each in ways]
    response["menus"] = {
        "change": {"options": options, "chosen": changed},
        "watch": {"options": reached, "chosen": watched},
        "keep": {"options": kept, "chosen": " ".join(way.kept)},
    }
    answer = Answer(Entries(TOOL.watching(formula.variables[watched]), lang))
    usual = ["+3 dB", "−3 dB"] if is_level(formula.variables[changed].kind) else ["×2", "/2", "+10 %", "−10 %"]
    # Twice the value may be impossible, and nobody should be greeted with an error.
    for by in [request["by"]] if request["by"].strip() else usual:
        answer = Answer(Entries(answer.calculator, lang))
        try:
            outcome = follow(answer, before_change, (changed,), by, way)
        except InputError as error:
            response["error"] = response["error"] or _note(str(error), "message message--error")
            response["by"] = response["by"] or by
            continue
        verdict = [telling.verdict(outcome), tag("small", " · ".join(telling.sizes(outcome)))]
        return response | {
            "by": by,
            "error": "",
            "verdict": join(
                tag("p", verdict, class_="what-if__verdict") if "direction" in answer.values else None,
                (_note(notice.message, "message message--warning") for notice in answer.warnings),
                _note(say(lang, "view.what-if.needs", keys=outcome.lines.symbols(outcome.missing)))
                if answer.needs and outcome.change.has_size
                else _note(answer.needs)
                if answer.needs
                else None,
            ),
            "working": join(telling.picture(outcome), telling.steps(outcome)),
        }
    return response
