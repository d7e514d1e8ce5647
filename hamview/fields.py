"""What is shown in and around each field of a form."""

import math

from hamcore.answer import Answer
from hamcore.calculator import Variable
from hamcore.messages import Notice
from hamcore.quantities.showing import show, show_beside
from hamcore.solver.formula import Formula
from hamcore.words import say
from hamview.attempt import Attempt
from hamview.markup import Html, join, tag


def state(attempt: Attempt, key: str) -> str:
    answer = attempt.answer
    if key in attempt.errors:
        return "error"
    if key in attempt.superseded:
        return "superseded"
    if key in attempt.entries.order:
        return "given"
    if answer and key in answer.assumed:
        return "assumed"
    if answer and key in answer.derived:
        return "void" if key in answer.void else "derived"
    return "empty"


def looked_up(answer: Answer) -> set[str]:
    """The keys of a formula whose values come from a table."""
    lookups = answer.calculator.lookups if isinstance(answer.calculator, Formula) else ()
    unworked = {step.key for step in answer.steps if step.working is None}
    return {lookup.key for lookup in lookups if not answer.calculator.variables[lookup.key].result_only} & unworked


def status(attempt: Attempt, key: str, field_state: str) -> Html:
    """The few words beside the label: how an entry was read, or where a value comes from."""
    lang, variable = attempt.lang, attempt.calculator.fields[key]
    if field_state == "given" and isinstance(variable, Variable):
        reading = attempt.entries.readings[key]
        usual = show(reading.value, variable.kind, lang)
        converted = "dB" in reading.shown and usual.split()[-1] != reading.shown.split()[-1]
        return join("= ", reading.shown, f" = {usual}" if converted else None)
    if field_state == "derived" and isinstance(variable, Variable) and attempt.answer:
        value = attempt.answer.numbers.get(key)
        if value is not None and key not in attempt.answer.alternatives:
            beside = variable.show(value, lang, variable.beside) if variable.beside else None
            if beside := beside or show_beside(value, variable.kind, lang):
                return join("= ", beside)
    if field_state == "derived" and attempt.answer and key in looked_up(attempt.answer):
        return join(say(lang, "form.states.looked-up"))
    if field_state in ("derived", "assumed", "superseded", "void"):
        return join(say(lang, f"form.states.{field_state}"))
    return Html()


def result(answer: Answer, key: str, unit: str | None = None) -> Html:
    """A derived value, marked up as the page's contract asks; or an assumed one."""
    if key in answer.assumed:
        return tag("span", answer.show(key), data_assumed=key)
    if key not in answer.derived:
        return Html()
    element = "s" if key in answer.void else "span"
    shown = answer.show(key, unit)
    if key in answer.alternatives:
        # Two answers may need two lines, but a number keeps its unit.
        between = f" {say(answer.lang, 'core.or')} "
        shown = between.join(part.replace(" ", "\u00a0") for part in shown.split(between))
    return tag(element, shown, data_result=key, data_value=machine_text(answer.values[key]))


def machine_text(value: object) -> str:
    if isinstance(value, float):
        return str(int(value)) if math.isfinite(value) and value % 1 == 0 and abs(value) < 1e15 else repr(value)
    if isinstance(value, list):
        return " ".join(map(machine_text, value))
    return "" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


def messages(attempt: Attempt, keys: list[str | None]) -> Html:
    """The errors and warnings that concern these keys."""
    notices: list[Notice] = attempt.answer.warnings if attempt.answer else attempt.entries.notices
    if not (notices or attempt.errors or attempt.superseded):
        return Html()
    return join(
        (tag("p", text, class_="message message--error") for key, text in attempt.errors.items() if key in keys),
        (
            tag(
                "p",
                notice.message,
                class_=f"message message--{'error' if notice.voids else 'warning'}",
                data_warning=notice.code,
            )
            for notice in notices
            if notice.field in keys
        ),
        (tag("p", say(attempt.lang, "form.superseded"), class_="message") for key in attempt.superseded if key in keys),
    )
