"""The two lines that stay in view above a form, and the sentence that a screen reader hears."""

import re

from hamcore.answer import Answer
from hamcore.solver.formula import Formula
from website.calculator.attempt import Attempt
from website.calculator.fields import looked_up
from website.views.markup import Content, Html, join, tag
from website.views.maths import symbol
from website.words import say

_SECONDARY_RESULTS = 2
_MERELY_TELLING = ("unit-assumed", "band-centre", "sign-dropped")
_CHARACTERS_IN_LARGE_TYPE = 18


def lines(main: Content, detail: Content = None, tone: str = "") -> Html:
    """`tone` is "", "good", "bad" or "warning"."""
    long = len(re.sub("<[^>]*>", "", join(main))) > _CHARACTERS_IN_LARGE_TYPE
    return join(
        tag("p", main, class_="summary__main", data_tone=tone or None, data_long=long),
        tag("p", detail, class_="summary__detail") if detail else None,
    )


def sentence(text: str, tone: str = "") -> Html:
    return tag("p", text, class_="summary__sentence", data_tone=tone or None)


def ranked(answer: Answer) -> list[str]:
    """The derived keys, the one that was probably wanted first."""
    formula = answer.calculator
    if not isinstance(formula, Formula):
        return answer.derived
    from_table = looked_up(answer)
    order = list(formula.fields)
    return sorted(
        answer.derived,
        key=lambda key: (key not in formula.variables, key != formula.goal, key in from_table, order.index(key)),
    )


def summary(attempt: Attempt, units: dict[str, str], asked: str | None = None) -> Html:
    answer, lang = attempt.answer, attempt.lang
    if answer is None:
        key, error = next(iter(attempt.errors.items()))
        return sentence(error, "warning" if key in attempt.unsettled else "bad")
    keys = sorted(ranked(answer), key=lambda key: key != asked)
    if not keys or (answer.needs and (attempt.kept or not any(step.working for step in answer.steps))):
        # A formula takes any of its keys first; a tool knows which it wants.
        is_specific = answer.needs and (answer.given or not isinstance(answer.calculator, Formula))
        return sentence(answer.needs if is_specific else say(lang, "view.form.start"))

    def stated(key: str) -> Html:
        symbols, value = answer.calculator.symbols, answer.show(key, units.get(key))
        name = (
            [symbol(symbols[key]), " = "]
            if key in symbols
            else answer.calculator.label(key, lang) + say(lang, "core.colon")
        )
        if key in answer.void:
            return tag("span", name, tag("s", value), " ", say(lang, "core.void"))
        return tag("span", name, value)

    voiding = [notice for notice in answer.warnings if notice.voids]
    # How an entry was read stands at its field; the example's settings may be out of view.
    warnings = [each for each in answer.warnings if each.code not in _MERELY_TELLING or not attempt.kept_in_use]
    if warnings:
        warning = tag("span", (voiding or warnings)[0].message, class_="summary__warning icon icon-alert")
        return lines(stated(keys[0]), warning, "bad" if voiding else "")
    others = [stated(key) for key in keys[1 : 1 + _SECONDARY_RESULTS]]
    return lines(stated(keys[0]), answer.needs or _from_the_example(attempt, answer) or others)


def _from_the_example(attempt: Attempt, answer: Answer) -> str:
    """The settings that the user has not chosen, and that the answer nevertheless rests on."""
    readings = attempt.entries.readings
    texts = [attempt.typed[key] if key in readings else answer.show(key) for key in attempt.kept_in_use]
    return say(attempt.lang, "view.form.kept", values=" · ".join(texts)) if texts else ""


def spoken(attempt: Attempt) -> str:
    answer = attempt.answer
    if answer is None:
        return " ".join(attempt.errors.values())
    keys = ranked(answer)[: 1 + _SECONDARY_RESULTS]
    results = [f"{answer.calculator.label(key, attempt.lang)}: {answer.show(key)}." for key in keys]
    remarks = [*(notice.message for notice in answer.warnings), answer.needs, _from_the_example(attempt, answer)]
    return " ".join(filter(None, [*results, *remarks]))
