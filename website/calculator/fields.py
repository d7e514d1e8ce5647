"""What is shown in and around each field of a form."""

import math

from hamcore.answer import Answer
from hamcore.calculator import Choice, Variable
from hamcore.messages import Notice
from hamcore.quantities.readings import Reading
from hamcore.quantities.showing import show, show_beside
from hamcore.solver.formula import Formula
from website.calculator.attempt import Attempt
from website.views.markup import Html, join, tag
from website.words import say


def state(attempt: Attempt, key: str) -> str:
    answer = attempt.answer
    if key in attempt.errors:
        return "unsettled" if key in attempt.unsettled else "error"
    if key in attempt.superseded:
        return "superseded"
    if key in attempt.entries.order:
        return "kept" if key in attempt.kept else "given"
    if answer and key in answer.assumed:
        return "assumed"
    if answer and answer.is_derived(key):
        return "void" if key in answer.void else "derived"
    return "needed" if answer and answer.given and answer.missing[:1] == [key] else "empty"


def looked_up(answer: Answer) -> set[str]:
    """The keys of a formula whose values come from a table."""
    lookups = answer.calculator.lookups if isinstance(answer.calculator, Formula) else ()
    unworked = {step.key for step in answer.steps if step.working is None}
    return {lookup.key for lookup in lookups if not answer.calculator.variables[lookup.key].result_only} & unworked


def as_taken(reading: Reading, variable: Variable, lang: str) -> str:
    """How an entry was read. A level that the field converts is shown both ways: 0 dBd = 2,15 dBi."""
    usual = show(reading.value, variable.kind, lang)
    converted = "dB" in reading.shown + usual and usual.partition(" ")[2] != reading.shown.partition(" ")[2]
    return f"{reading.shown} = {usual}" if converted else reading.shown


def status(attempt: Attempt, key: str, field_state: str) -> Html:
    """The few words beside the label: how an entry was read, or where a value comes from."""
    lang, variable = attempt.lang, attempt.calculator.fields[key]
    if field_state == "given" and isinstance(variable, Variable):
        return join("= ", as_taken(attempt.entries.readings[key], variable, lang))
    if field_state == "derived" and isinstance(variable, Variable) and attempt.answer:
        value = attempt.answer.numbers.get(key)
        if value is not None and key not in attempt.answer.alternatives:
            beside = variable.show(value, lang, variable.beside) if variable.beside else None
            if beside := beside or show_beside(value, variable.kind, lang):
                return join("= ", beside)
    if field_state == "derived" and attempt.answer and key in looked_up(attempt.answer):
        return join(say(lang, "view.form.states.looked-up"))
    if field_state in ("derived", "assumed", "superseded", "void", "kept", "needed"):
        return join(say(lang, f"view.form.states.{field_state}"))
    return Html()


def result(answer: Answer, key: str, unit: str | None = None) -> Html:
    """A derived value, marked up as the page's contract asks; or an assumed one."""
    if key in answer.assumed:
        return tag("span", answer.show(key), data_assumed=key)
    if not answer.is_derived(key):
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
    errors = [(key, text) for key, text in attempt.errors.items() if key in keys and key not in attempt.unsettled]
    return join(
        (tag("p", text, class_="message message--error") for _, text in errors),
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
        (
            tag("p", say(attempt.lang, "view.form.superseded"), class_="message")
            for key in attempt.superseded
            if key in keys and key not in attempt.kept
        ),
    )


def other_readings(attempt: Attempt, key: str) -> Html:
    """One button for each thing that a doubtful entry may have meant."""
    reading = attempt.entries.readings.get(key)
    if reading is None or not reading.rivals or key in attempt.superseded:
        return Html()
    is_one_of_them = reading.unsettled and not any(notice.code == "which-unit" for notice in reading.notices)
    texts = dict.fromkeys(each.shown for each in (*reading.rivals, *[reading] * is_one_of_them))
    return tag(
        "div", (tag("button", text, type="button", class_="chip", data_preset=text) for text in texts), class_="chips"
    )


def fold_contents(attempt: Attempt, keys: tuple[str, ...]) -> Html:
    """What a fold holds, so that nothing can act on the answer unseen while it is closed."""
    entries, calculator, lang, told = attempt.entries, attempt.calculator, attempt.lang, []
    for key in keys:
        field, label = calculator.fields[key], calculator.label(key, lang)
        if key in attempt.errors:
            told.append(f"{label}: ?")
        elif key in entries.readings and key not in attempt.superseded:
            told.append(entries.readings[key].shown)
        elif isinstance(field, Choice) and (option := entries.choices.get(key, field.default)) != field.default:
            named = calculator.option_labels(key, lang)[str(option)]
            told.append(label if option == "true" else f"{label}: {named}" if option == "false" else named)
    return join(" · ".join(told))
