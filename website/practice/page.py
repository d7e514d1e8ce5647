"""The practice page. Its tasks come from website.practice.view, in the browser."""

from collections.abc import Iterator

from hamcore.questions.pattern import QUESTION_TOPICS
from hamcore.solver.sources import SHEETS
from hamcore.study.practice.link import TYPES
from hamcore.study.practice.progress import MOST_BYTES
from website.exam.question_pages import topic_title
from website.rendering.page import Page
from website.rendering.render import render
from website.words import entry


def pages(lang: str) -> Iterator[Page]:
    words = entry(lang, "site.practice.page")
    topics = {topic: topic_title(topic, lang) for topic in QUESTION_TOPICS}
    body = render(
        "practice/page.html", lang, words=words, topics=topics, types=TYPES, sheets=SHEETS, most_bytes=MOST_BYTES
    )
    yield Page(lang, "practice/", words["title"], words["purpose"], body, "study", 2, keywords=words["search"])
