"""A learner's progress as markup: the totals, the weak formulas, and each topic that has been begun."""

from typing import Any

from hamcore import catalog
from hamcore.json_files import Unreadable
from hamcore.solver.formula import Formula
from hamcore.study.practice.progress import SECURE_LEVEL, STEP, Progress, Standing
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


def overview(progress: Progress, lang: str) -> Html:
    formulas = list(catalog.formulas())
    standings = {formula: standing for formula in formulas if (standing := progress.standing(formula.id))}
    if not standings:
        return tag("p", say(lang, "view.practice.progress.none"), class_="quiet")
    right = sum(standing.right for standing in standings.values())
    count = right + sum(standing.wrong for standing in standings.values())
    total = say(
        lang, "view.practice.progress.total", right=right, count=count, practised=len(standings), formulas=len(formulas)
    )
    return join(tag("p", total, data_right=right, data_answers=count), _weak(standings, lang), _topics(standings, lang))


def _weak(standings: dict[Formula, Standing], lang: str) -> Html | None:
    weak = sorted(
        ((formula, standing) for formula, standing in standings.items() if standing.wrong and standing.level < STEP),
        key=lambda each: (each[1].level, each[1].right - each[1].wrong),
    )
    links = [
        tag(
            "a",
            tag("strong", formula.words(lang)["title"]),
            tag("small", say(lang, "view.practice.progress.score", right=right, count=right + wrong)),
            href=address("practice/", [("formula", formula.id)]),
        )
        for formula, (right, wrong, *_) in weak[:_MOST_WEAK]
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
