"""The worksheet's page. Its tasks come from website.worksheet.view, in the browser."""

from collections.abc import Iterator

from hamcore.study.classes import CLASSES, topics_in_order
from hamcore.study.practice.drawing import items
from website.exam.question_pages import topic_title
from website.rendering.page import Page
from website.rendering.render import render
from website.words import entry
from website.worksheet.link import MOST_TASKS, USUAL_COUNT


def pages(lang: str) -> Iterator[Page]:
    words = entry(lang, "site.worksheet")
    covered = {name: {item.topic for item in items(name)} for name in CLASSES}
    topics = [
        (topic, topic_title(topic, lang), [name for name in CLASSES if topic in covered[name]])
        for topic in topics_in_order()
    ]
    body = render("worksheet/page.html", lang, words=words, topics=topics, most=MOST_TASKS, usual=USUAL_COUNT)
    yield Page(lang, "worksheet/", words["title"], words["purpose"], body, keywords=words["search"])
