"""The practice page. Its tasks come from hamview.practice, in the browser."""

from collections.abc import Iterator

from hamcore.catalog import TOPICS
from hamcore.solver.sources import SHEETS
from hamcore.study.practice.progress import MOST_BYTES
from hamcore.words import entry
from sitegen.page import Page
from sitegen.render import render


def pages(lang: str) -> Iterator[Page]:
    words = entry(lang, "site_practice.page")
    body = render("study/practice.html", lang, words=words, topics=TOPICS, sheets=SHEETS, most_bytes=MOST_BYTES)
    yield Page(lang, "practice/", words["title"], words["purpose"], body, "study", 2, keywords=words["search"])
