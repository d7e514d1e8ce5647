"""The page that opens an exam question by its number, and lists them all by class and topic."""

from collections.abc import Iterator
from typing import NamedTuple

from hamcore.questions import GROUPS
from hamcore.questions.catalogue import LAST_NUMBERS
from hamcore.questions.pattern import QUESTION_TOPICS
from website.calculator.exam_numbers import worked_questions
from website.exam.question_pages import topic_title
from website.rendering.page import Page
from website.rendering.render import render
from website.words import entry


class Topic(NamedTuple):
    """`numbers` by the title of their questions."""

    title: str
    numbers: dict[str, list[str]]

    @property
    def size(self) -> int:
        return sum(map(len, self.numbers.values()))


def _topics(letter: str, lang: str) -> list[Topic]:
    topics = {topic: Topic(topic_title(topic, lang), {}) for topic in QUESTION_TOPICS}
    for number, worked in worked_questions(lang).items():
        if number.startswith(letter):
            topics[worked.pattern.topic].numbers.setdefault(worked.title, []).append(number)
    return [topic for topic in topics.values() if topic.numbers]


def pages(lang: str) -> Iterator[Page]:
    words = entry(lang, "site.exam")
    body = render(
        "exam/page.html",
        lang,
        words=words,
        count=len(worked_questions(lang)),
        groups={letter: topics for letter in GROUPS if (topics := _topics(letter, lang))},
        last_numbers=LAST_NUMBERS,
    )
    yield Page(lang, "exam/", words["title"], words["purpose"], body, "study", 1, keywords=words["search"])
