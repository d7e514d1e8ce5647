"""The stages of a worked answer as markup, for the exam pages, a pasted question and practice."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from hamcore.answer import Answer
from hamcore.tools.workshop import what_if
from website.calculator.steps import steps
from website.tools.what_if import telling
from website.views.markup import Html, address, join, tag
from website.views.maths import symbol
from website.words import entry, say

# A chapter's tasks come here too, and must not load the exam questions.
if TYPE_CHECKING:
    from hamcore.stages.stage import Stage


def stages(worked: "Iterable[Stage]") -> Html:
    return join(map(_stage, worked))


def link_to(stage: "Stage") -> str:
    """Opens its calculator with its values; empty if it has no page."""
    if stage.given is None:
        return ""
    form, query = stage.answer.calculator, dict(stage.given)
    if form.id == what_if.TOOL.id and query["by"] in ("up", "down"):
        query["by"] = entry(stage.answer.lang, form.message_path(f"spellings.{query['by']}"))[0]
    return address(f"{form.section}/{form.id}/", query.items())


def told_steps(answer: Answer) -> Html | None:
    """Those of a what-if, which say in words and symbols what its entries say in ids and keys."""
    followed = what_if.TOOL.details(answer) if answer.calculator.id == what_if.TOOL.id else None
    return telling.steps(followed.outcome) if followed else None


def _stage(stage: "Stage") -> Html:
    answer, form, lang = stage.answer, stage.answer.calculator, stage.answer.lang
    used = {key for step in answer.steps if step.working for key in step.working.numbers}
    given = [key for key in (*answer.given, *(key for key in answer.assumed if key in used)) if key in form.fields]
    link = link_to(stage)
    if not link and not given and answer.steps and (sentence := answer.steps[0]).text:
        return tag("p", sentence.text, [" → ", tag("strong", sentence.result)] if sentence.result else None)
    if working := told_steps(answer):
        given = []
    else:
        working = steps(answer) if answer.steps else Html()
    taken = [] if answer.steps else [key for key in stage.wanted if key not in answer.given]
    opening = say(lang, "view.exam.try", title=form.words(lang)["title"]) if link else ""
    return tag(
        "section",
        tag("p", stage.intro) if stage.intro else None,
        _values(stage, given),
        working,
        tag("div", _values(stage, taken), class_="question__taken") if taken else None,
        tag("a", opening, class_="button icon icon-calculator-variant-outline", href=link) if link else None,
        class_="question__stage",
    )


def _values(stage: "Stage", keys: list[str]) -> Html | None:
    answer, form = stage.answer, stage.answer.calculator

    def row(key: str) -> Html:
        assumed = f" ({say(answer.lang, 'core.assumed')})" if key in answer.assumed else ""
        sign = [symbol(form.symbols[key]), " "] if form.symbols.get(key) else None
        value = (stage.stated.get(key) or answer.show(key)) + assumed
        return tag("div", tag("dt", sign, form.label(key, answer.lang)), tag("dd", value))

    return tag("dl", map(row, keys), class_="stage-values") if keys else None
