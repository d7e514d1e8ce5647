"""The page that opens an exam question by its number."""

from collections.abc import Iterator

from website.calculator.question_links import all_questions
from website.rendering.page import Page
from website.rendering.render import render
from website.words import entry


def pages(lang: str) -> Iterator[Page]:
    words = entry(lang, "site.exam")
    body = render("exam/page.html", lang, words=words, questions=all_questions(lang))
    yield Page(lang, "exam/", words["title"], words["purpose"], body, "study", 1, keywords=words["search"])
