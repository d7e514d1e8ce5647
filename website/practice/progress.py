"""A learner's progress as markup: the readiness, the totals, the weak items, and each topic that has been begun."""

from typing import Any

from hamcore import catalog
from hamcore.json_files import Unreadable
from hamcore.questions.catalogue import questions
from hamcore.questions.worked import WorkedQuestion
from hamcore.solver.formula import Formula
from hamcore.study.classes import CLASSES, KIND_PREFIX, LicenceClass
from hamcore.study.practice.progress import SECURE_LEVEL, STEP, Progress, Standing
from hamcore.study.readiness import Readiness
from website.views.markup import Html, address, join, tag
from website.words import say

_MOST_WEAK = 5


def opened_progress(request: dict[str, Any]) -> tuple[Progress, dict[str, Any]]:
    """The progress in a request of `askWithProgress`, and the start of the response.

    That has `unreadable`, a message, if the stored text must be left alone. To store it, add `progress.text` as
    `progress`.
    """
    today = request.get("today", 0)
    try:
        return Progress(request.get("progress"), today), {}
    except Unreadable as error:
        reason = "newer" if error.code == "newer" else "damaged"
        return Progress(None, today), {"unreadable": say(request["lang"], f"view.practice.stored.{reason}")}


def item_title(item: str, lang: str) -> str:
    if not item.startswith(KIND_PREFIX):
        return str(catalog.get(item).words(lang)["title"])
    question = questions()[next(kind.numbers[0] for kind in CLASSES["A"].kinds if kind.item == item)]
    title: str = question.pattern.words(lang)["title"]
    return WorkedQuestion(question, lang).title if "{" in title else title


def item_link(item: str, licence: LicenceClass | None = None) -> str:
    """Where to practise it."""
    only = ("kind", item.removeprefix(KIND_PREFIX)) if item.startswith(KIND_PREFIX) else ("formula", item)
    return address("practice/", [only, *([("class", licence.name)] if licence else [])])


def readiness_figure(readiness: Readiness, lang: str) -> Html:
    def words(key: str, **slots: object) -> str:
        return say(lang, f"view.learn.figure.{key}", **slots)

    secure, total = readiness.secure, readiness.total
    percent = tag("strong", words("percent", percent=readiness.percent))
    counts = words("questions" if readiness.licence.has_catalogue else "formulas", count=secure, total=total)
    # A first answer is too small a part of the way to be seen at its true width.
    way = max(readiness.way_gone, 0.02) if readiness.way_gone else 0
    return tag(
        "div",
        tag("p", percent, " ", words("label", name=readiness.licence.name)),
        tag("div", class_="readiness-figure__bar", style=f"--secure:{secure / total:.1%};--way:{way:.1%}"),
        tag("p", counts),
        tag("p", words("begun" if way else "unbegun", count=readiness.begun), class_="quiet"),
        class_="readiness-figure",
        data_readiness=readiness.percent,
        data_secure=secure,
        data_begun=readiness.begun,
    )


def overview(progress: Progress, lang: str, licence: LicenceClass | None = None) -> Html:
    """With a class, its readiness takes the place of the topics."""
    formulas = list(catalog.formulas())
    known = [*(formula.id for formula in formulas), *(kind.item for kind in CLASSES["A"].kinds)]
    standings = {item: standing for item in known if (standing := progress.standing(item))}
    if not standings:
        return tag("p", say(lang, "view.practice.progress.none"), class_="quiet")
    right = sum(standing.right for standing in standings.values())
    count = right + sum(standing.wrong for standing in standings.values())
    practised = {formula: standings[formula.id] for formula in formulas if formula.id in standings}
    by_topic = practised and not licence
    total = say(
        lang,
        f"view.practice.progress.{'total' if by_topic else 'score'}",
        right=right,
        count=count,
        practised=len(practised),
        formulas=len(formulas),
    )
    confirm = any(progress.was_secure_in_version_1(item) for item in standings)
    return join(
        readiness_figure(Readiness(licence, progress), lang) if licence else None,
        tag("p", total, data_right=right, data_answers=count),
        tag("p", say(lang, "view.learn.confirm"), class_="quiet") if confirm else None,
        _weak(standings, lang, licence),
        _topics(practised, lang) if by_topic else None,
    )


def _weak(standings: dict[str, Standing], lang: str, licence: LicenceClass | None) -> Html | None:
    weak = sorted(
        ((item, standing) for item, standing in standings.items() if standing.wrong and standing.level < STEP),
        key=lambda each: (each[1].level, each[1].right - each[1].wrong),
    )
    links = [
        tag(
            "a",
            tag("strong", item_title(item, lang)),
            tag("small", say(lang, "view.practice.progress.score", right=right, count=right + wrong)),
            href=item_link(item, licence),
        )
        for item, (right, wrong, *_) in weak[:_MOST_WEAK]
    ]
    items = tag("ul", (tag("li", link) for link in links), class_="link-list")
    return join(tag("h3", say(lang, "view.practice.progress.weak")), items) if links else None


def _topics(standings: dict[Formula, Standing], lang: str) -> Html:
    rows = []
    for topic in dict.fromkeys(formula.topic for formula in standings):
        secure = sum(each.level >= SECURE_LEVEL for formula, each in standings.items() if formula.topic == topic)
        total = len(catalog.formulas_of(topic))
        bar = tag("progress", value=secure, max=total, aria_hidden="true")
        share = say(lang, "view.practice.progress.of", count=secure, total=total)
        rows.append(tag("tr", tag("th", say(lang, f"{topic}.title"), scope="row"), tag("td", bar, share)))
    head = tag(
        "tr", (tag("th", say(lang, f"view.practice.progress.{key}"), scope="col") for key in ("topic", "secure"))
    )
    return tag("table", tag("thead", head), tag("tbody", rows), class_="data practice__topics")
