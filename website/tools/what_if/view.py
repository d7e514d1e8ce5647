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
from website.views.markup import Content, Html, address, join, tag
from website.views.maths import symbol
from website.words import say


def _chips(offers: Iterable[tuple[str, Content]], chosen: str | None = None) -> Html:
    return join(
        tag(
            "button",
            tag("span", label),
            type="button",
            class_="chip",
            data_preset=text,
            aria_pressed=None if chosen is None else str(text == chosen).lower(),
        )
        for text, label in offers
    )


def _symbols(formula: Formula, keys: Iterable[str]) -> Html:
    return join([", " if position else None, symbol(formula.symbols[key])] for position, key in enumerate(keys))


def _offer_keys(response: Response, attempt: Attempt, formula: Formula) -> None:
    lang, regions = attempt.lang, response["regions"]
    for field in ("change", "watch"):
        typed = attempt.typed.get(field, "").strip()
        regions[f"offers-{field}"] = _chips(((key, symbol(each)) for key, each in formula.symbols.items()), typed)
        if typed in formula.variables:
            regions[f"status:{field}"] = join(formula.label(typed, lang))
    link = address(f"formulas/{formula.id}/")
    regions["formula-link"] = tag("a", say(lang, "view.what-if.formula-page"), href=link)


def _offer_more(response: Response, followed: Followed) -> None:
    outcome, regions = followed.outcome, response["regions"]
    regions["status:keep"] = _symbols(outcome.formula, outcome.way.kept)
    if len(followed.ways) > 1:
        offers = ((", ".join(way.kept), _symbols(outcome.formula, way.kept)) for way in followed.ways if way.kept)
        regions["offers-keep"] = _chips(offers, ", ".join(outcome.way.kept))
    if "values" in outcome.answer.missing and "values" not in outcome.answer.given:
        pattern = "; ".join(f"{key} = " for key in outcome.missing)
        regions["offers-values"] = _chips([(pattern, pattern.replace("= ", "= …"))])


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
