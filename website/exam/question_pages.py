"""One page for each exam question."""

from collections.abc import Iterator

from hamcore.questions.pattern import OTHER_TOPICS
from hamcore.questions.worked import WorkedQuestion
from website.calculator.exam_numbers import worked_questions
from website.exam.stages import stages
from website.reference.bnetza import SHEET
from website.rendering.page import Page
from website.rendering.render import render
from website.views.markup import Html, address
from website.views.typography import with_units_attached
from website.words import say


def topic_title(topic: str, lang: str) -> str:
    return say(lang, f"site.exam.topics.{topic}" if topic in OTHER_TOPICS else f"{topic}.title")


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
            stages=stages(worked.stages),
            practice=address("practice/", [("kind", worked.pattern.work.__name__)]),
            sections=_sheet_sections(worked),
            following=_next_of_its_kind(worked, everything),
        )
        body = Html(with_units_attached(body))
        lead = worked.number + say(lang, "core.colon")
        yield Page(lang, f"exam/{worked.number}/", lead + worked.title, lead + worked.task, body)
