"""A calculator page's answer to its form: the markup of each region, and the query that restores the inputs."""

from importlib import import_module

from hamcore import catalog
from hamcore.calculator import Choice
from hamcore.form import Form
from hamcore.solver.formula import Formula
from hamcore.solver.parts import PartsFormula
from website.calculator import fields
from website.calculator.attempt import Attempt
from website.calculator.response import Request, Response
from website.calculator.steps import no_steps, steps
from website.calculator.summary import spoken, summary
from website.live_tables.view import LIVE_TABLES
from website.views.markup import Html, join


def respond(request: Request) -> Response:
    lang, units = request["lang"], request.get("units", {})
    declared = catalog.get(request["id"], lang, request.get("topic", ""))
    attempt = Attempt(declared, request["entries"], lang, request.get("by_hand", ()), request.get("kept", ()))
    calculator, answer = attempt.calculator, attempt.answer
    states = {key: fields.state(attempt, key) for key in calculator.fields}
    unplaced = [key for key in attempt.errors if key not in states]
    regions: dict[str, str] = {
        "summary": summary(attempt, units, request.get("asked")),
        "notices": fields.messages(attempt, [None, *unplaced]),
        "steps": steps(answer) if answer else no_steps(lang),
        "fold:more": fields.fold_contents(attempt, calculator.folded),
    }
    for key, state in states.items():
        regions[f"status:{key}"] = fields.status(attempt, key, state)
        regions[f"result:{key}"] = fields.result(answer, key, units.get(key)) if answer else Html()
        regions[f"message:{key}"] = join(fields.messages(attempt, [key]), fields.other_readings(attempt, key))
    response: Response = {
        "states": states,
        "regions": regions,
        "query": _query(attempt),
        "carry": _carried(attempt, declared),
        "spoken": spoken(attempt),
        "control": {},
    }
    if calculator.id in LIVE_TABLES:
        regions["live-table"] = LIVE_TABLES[calculator.id](answer, lang)
    if not isinstance(calculator, Formula):
        import_module("website.tools.view").extend(response, attempt)
    elif calculator.plot:
        regions["plot"] = import_module("website.plots.view").draw(calculator, answer, lang)
    return response


def _query(attempt: Attempt) -> list[tuple[str, str]]:
    """Explicit units and only the options that differ from the default. What could not be read stays as typed."""
    entries, calculator, pairs = attempt.entries, attempt.calculator, []
    derived = attempt.answer.derived if attempt.answer else []
    for key, text in attempt.typed.items():
        field = entries.fields.get(key)
        if key in attempt.superseded or not text.strip():
            if isinstance(calculator, PartsFormula) and key in calculator.parts and key in derived:
                pairs.append((key, ""))
        elif key in entries.readings and key not in attempt.unsettled:
            pairs.append((key, entries.readings[key].portable))
        elif not (isinstance(field, Choice) and text == field.default):
            pairs.append((key, text))
    return pairs


def _carried(attempt: Attempt, declared: Form) -> dict[str, str]:
    """Each single, valid result as text for another calculator's link."""
    answer = attempt.answer
    if answer is None:
        return {}
    numbers = answer.numbers
    return {
        key: answer.portable(key)
        for key, variable in attempt.calculator.variables.items()
        # The targets were chosen for the declared kind; a network of capacitors has another.
        if declared.variables.get(key, variable).kind is variable.kind
        if answer.is_derived(key) and key in numbers and key not in answer.alternatives and key not in answer.void
    }
