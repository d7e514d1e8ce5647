"""One page for each exam question."""

from collections.abc import Iterator
from typing import NamedTuple

from hamcore.questions.pattern import OTHER_TOPICS
from hamcore.questions.stage import Stage
from hamcore.questions.worked import WorkedQuestion
from hamcore.tools.workshop import what_if
from hamcore.words import entry
from website.calculator.exam_numbers import worked_questions
from website.calculator.steps import steps
from website.reference.bnetza import SHEET
from website.rendering.page import Page
from website.rendering.prose import with_units_attached
from website.rendering.render import render
from website.tools.what_if import telling
from website.views.markup import Html, address
from website.words import say


class StageShown(NamedTuple):
    """`given` and `taken` are rows of symbol, label and value; `link` opens its calculator with these values."""

    stage: Stage
    given: list[tuple[str, str, str]]
    taken: list[tuple[str, str, str]]
    steps: Html
    title: str
    link: str


def topic_title(topic: str, lang: str) -> str:
    return say(lang, f"site.exam.topics.{topic}" if topic in OTHER_TOPICS else f"{topic}.title")


def _shown(stage: Stage, lang: str) -> StageShown:
    answer, form = stage.answer, stage.answer.calculator
    used = {key for step in answer.steps if step.working for key in step.working.numbers}

    def row(key: str) -> tuple[str, str, str]:
        assumed = f" ({say(lang, 'core.assumed')})" if key in answer.assumed else ""
        return form.symbols.get(key, ""), form.label(key, lang), (stage.stated.get(key) or answer.show(key)) + assumed

    given = [row(key) for key in (*answer.given, *(key for key in answer.assumed if key in used)) if key in form.fields]
    taken = [] if answer.steps else [row(key) for key in stage.wanted if key not in answer.given]
    working, query = steps(answer) if answer.steps else Html(), dict(stage.given or {})
    if form.id == what_if.TOOL.id and (followed := what_if.TOOL.details(answer)):
        # Its entries are ids and keys; its steps say the same in words and symbols.
        given, working = [], telling.steps(followed.outcome)
        if query["by"] in ("up", "down"):
            query["by"] = entry(lang, form.message_path(f"spellings.{query['by']}"))[0]
    has_page = stage.given is not None
    return StageShown(
        stage,
        given,
        taken,
        working,
        form.words(lang)["title"] if has_page else "",
        address(f"{form.section}/{form.id}/", query.items()) if has_page else "",
    )


def _sheet_sections(worked: WorkedQuestion) -> list[str]:
    ids = {formula.id for formula in worked.formulas}
    return [name for name, entries in SHEET.sections.items() if any(ids & set(each.pages) for each in entries)]


def _next_of_its_kind(worked: WorkedQuestion, others: list[WorkedQuestion]) -> WorkedQuestion | None:
    """The next one with the same pattern; after the last of these, the next pattern of the topic."""
    on_topic = [each for each in others if each.pattern.topic == worked.pattern.topic]
    patterns = list(dict.fromkeys(each.pattern for each in on_topic))
    in_order = sorted(on_topic, key=lambda each: patterns.index(each.pattern))
    following = in_order[(in_order.index(worked) + 1) % len(in_order)]
    return None if following is worked else following


def question_pages(lang: str) -> Iterator[Page]:
    everything = list(worked_questions(lang).values())
    for worked in everything:
        body = render(
            "exam/question.html",
            lang,
            worked=worked,
            topic=topic_title(worked.pattern.topic, lang),
            stages=[_shown(stage, lang) for stage in worked.stages],
            sections=_sheet_sections(worked),
            following=_next_of_its_kind(worked, everything),
        )
        body = Html(with_units_attached(body))
        lead = worked.number + say(lang, "core.colon")
        yield Page(lang, f"exam/{worked.number}/", lead + worked.title, lead + worked.task, body)
