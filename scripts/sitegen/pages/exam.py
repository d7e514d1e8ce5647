"""The page that opens an exam question by its number."""

from collections.abc import Iterator

from hamcore.words import entry
from sitegen.page import Page
from sitegen.questions import all_questions
from sitegen.render import render


def pages(lang: str) -> Iterator[Page]:
    words = entry(lang, "site_exam")
    body = render("study/exam.html", lang, words=words, questions=all_questions(lang))
    yield Page(lang, "exam/", words["title"], words["purpose"], body, "study", 1, keywords=words["search"])
