"""The page learn/. It holds every class's lists; styles show one, and website.learn.view adds the learner's state."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from hamcore import catalog
from hamcore.study.classes import CLASSES, Lesson, LicenceClass
from website.exam.question_pages import topic_title
from website.rendering.page import Page
from website.rendering.render import render
from website.words import entry

_CHAPTERS = "first-steps/"
# A longer list is folded by topic.
_MOST_UNFOLDED = 12


class Course(NamedTuple):
    """`names` are the classes that share it. `others` counts the questions that need no formula or tool."""

    names: str
    licence: LicenceClass
    topics: dict[str, list[Lesson]]
    is_folded: bool
    others: int


def _courses() -> Iterator[Course]:
    alike: dict[tuple[Lesson, ...], list[LicenceClass]] = {}
    for licence in CLASSES.values():
        alike.setdefault(tuple(licence.lessons), []).append(licence)
    for lessons, classes in alike.items():
        topics: dict[str, list[Lesson]] = {}
        for lesson in lessons:
            topics.setdefault(lesson.topic, []).append(lesson)
        others = sum(not need.calculators for need in classes[0].needs)
        yield Course(" ".join(each.name for each in classes), classes[0], topics, len(lessons) > _MOST_UNFOLDED, others)


def pages(lang: str, written: Sequence[Page] = ()) -> Iterator[Page]:
    words = entry(lang, "site.learn")
    body = render(
        "learn/page.html",
        lang,
        words=words,
        courses=list(_courses()),
        chapters=[page for page in written if page.path.startswith(_CHAPTERS) and page.path != _CHAPTERS],
        title_of=lambda lesson: catalog.get(lesson.id).words(lang)["title"],
        topic_title=lambda topic: topic_title(topic, lang),
    )
    yield Page(lang, "learn/", words["title"], words["purpose"], body, "entrances", 1, keywords=words["search"])
