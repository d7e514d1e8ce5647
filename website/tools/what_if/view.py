"""The keys of the chosen formula as buttons, and the outcome."""

from collections.abc import Iterable

from hamcore.solver.formula import Formula
from hamcore.tools.workshop.what_if import TOOL, Followed
from hamcore.tools.workshop.what_if.question import formula_named
from website.calculator.attempt import Attempt
from website.calculator.response import Response
from website.calculator.summary import lines, sentence
from website.tools import plain
from website.tools.headline import headline
from website.tools.what_if import telling
from website.views.markup import Html, address, join, tag
from website.views.maths import symbol
from website.words import say


def _key_chips(formula: Formula, offers: Iterable[tuple[str, ...]], chosen: str, lang: str) -> Html:
    """Each button shows the symbols of its keys, and a screen reader hears their meanings too."""
    return join(
        tag(
            "button",
            tag("span", _symbols(formula, keys)),
            tag("span", " ", ", ".join(formula.label(key, lang) for key in keys), class_="visually-hidden"),
            type="button",
            class_="chip",
            data_preset=", ".join(keys),
            aria_pressed=str(", ".join(keys) == chosen).lower(),
        )
        for keys in offers
        if keys
    )


def _symbols(formula: Formula, keys: Iterable[str]) -> Html:
    return join([", " if position else None, symbol(formula.symbols[key])] for position, key in enumerate(keys))


def _offer_keys(response: Response, attempt: Attempt, formula: Formula) -> None:
    lang, regions = attempt.lang, response["regions"]
    for field in ("change", "watch"):
        typed = attempt.typed.get(field, "").strip()
        regions[f"offers-{field}"] = _key_chips(formula, ((key,) for key in formula.variables), typed, lang)
        if typed in formula.variables:
            regions[f"status:{field}"] = join(formula.label(typed, lang))
    link = address(f"formulas/{formula.id}/")
    regions["formula-link"] = tag("a", say(lang, "view.what-if.formula-page"), href=link)


def _offer_more(response: Response, followed: Followed) -> None:
    outcome, regions = followed.outcome, response["regions"]
    regions["status:keep"] = _symbols(outcome.formula, outcome.way.kept)
    if len(followed.ways) > 1:
        offers = (way.kept for way in followed.ways)
        regions["offers-keep"] = _key_chips(outcome.formula, offers, ", ".join(outcome.way.kept), outcome.lang)
    if "values" in outcome.answer.missing and "values" not in outcome.answer.given:
        pattern = "; ".join(f"{key} = " for key in outcome.missing)
        regions["offers-values"] = tag(
            "button", pattern.replace("= ", "= …"), type="button", class_="chip", data_preset=pattern
        )


def extend(response: Response, attempt: Attempt) -> None:
    plain.extend(response, attempt)
    answer, followed, regions = attempt.answer, TOOL.details(attempt.answer), response["regions"]
    if formula := formula_named(attempt.typed, attempt.lang):
        _offer_keys(response, attempt, formula)
    if answer is None or followed is None:
        return
    outcome = followed.outcome
    _offer_more(response, followed)
    regions["steps"], regions["picture"] = telling.steps(outcome), telling.picture(outcome)
    if "direction" not in answer.values:
        regions["summary"] = sentence(answer.needs)
    elif answer.needs:
        regions["summary"] = lines(telling.verdict(outcome), say(answer.lang, "view.what-if.depends"))
        regions["message:values"] = join(Html(regions["message:values"]), tag("p", answer.needs, class_="message"))
    else:
        headline(response, answer, telling.verdict(outcome), *telling.sizes(outcome))
