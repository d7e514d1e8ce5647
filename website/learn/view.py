"""The learner's state on the page learn/."""

from typing import Any

from hamcore.study.classes import CLASSES
from hamcore.study.readiness import Gain, Readiness
from website.practice.progress import item_link, item_title, opened_progress, readiness_figure
from website.views.markup import Html, address, join, tag
from website.words import say

# The chapter for someone who keeps missing a formula's tasks.
CHAPTERS = {
    "ohms-law": "first-steps/ohm/",
    "power": "first-steps/ohm/",
    "period": "first-steps/waves/",
    "wavelength": "first-steps/waves/",
    "scope-reading": "first-steps/circuits/",
}


def respond(request: dict[str, Any]) -> dict[str, Any]:
    """The request has `lang`, and from `askWithProgress` the progress and `shown_class`. The response has `regions`."""
    lang = request["lang"]
    progress, response = opened_progress(request)
    readiness = Readiness(CLASSES[request["shown_class"]], progress)
    regions = {
        "readiness": readiness_figure(readiness, lang),
        "next": _next(readiness, lang),
        "gains": _gains(readiness, lang),
        **_states(readiness, lang),
    }
    if "unreadable" in response:
        regions["notice"] = tag("p", response["unreadable"], class_="message message--warning")
    elif any(map(progress.was_secure_in_version_1, progress.items)):
        regions["notice"] = tag("p", say(lang, "view.learn.confirm"), class_="learn__note")
    return response | {"regions": regions}


def _next(readiness: Readiness, lang: str) -> Html:
    licence = readiness.licence
    query = [("class", licence.name)]
    href, slots = address("practice/", query), dict[str, object]()
    stuck = next((each for each in licence.formulas if each in CHAPTERS and readiness.is_stuck_on(each)), None)
    if stuck:
        step, href, slots = "chapter", address(CHAPTERS[stuck]), {"title": item_title(stuck, lang)}
    elif readiness.due:
        step, slots = "repeat", {"count": len(readiness.due)}
    elif readiness.new:
        step = "start" if len(readiness.new) == len(licence.items) else "continue"
    else:
        step, href = "trial", address("trial/", query)
    label = say(lang, f"view.learn.next.{step}", **slots)
    return tag("a", label, href=href, class_="button button--primary", data_next_step=step)


def _gains(readiness: Readiness, lang: str) -> Html:
    rows = [_gain(gain, readiness, lang) for gain in readiness.greatest_gains()]
    return tag("ol", rows, class_="lessons") if rows else tag("p", say(lang, "view.learn.all-secure"), class_="quiet")


def _gain(gain: Gain, readiness: Readiness, lang: str) -> Html:
    progress, licence = readiness.progress, readiness.licence
    counted = ("question" if gain.goals == 1 else "questions") if licence.has_catalogue else "formula"
    detail: list[str] = [say(lang, f"view.learn.gain.{counted}", count=gain.goals)]
    if (standing := progress.standing(gain.item)) and (days := standing.day - progress.today) > 0:
        detail.append(tag("small", say(lang, f"view.learn.gain.{'tomorrow' if days == 1 else 'later'}", count=days)))
    content = join(tag("span", item_title(gain.item, lang)), tag("span", detail, class_="lessons__state"))
    return tag("li", tag("a", content, href=item_link(gain.item, licence), data_gain=gain.item))


def _states(readiness: Readiness, lang: str) -> dict[str, str]:
    """A tool has no tasks of its own, and so has a state only through the catalogue's questions."""
    regions: dict[str, str] = {}
    topics: dict[str, list[str]] = {}
    for lesson in readiness.licence.lessons:
        if lesson.questions or lesson.section == "formulas":
            state = readiness.state_of(lesson.id)
            regions[f"lesson:{lesson.id}"] = tag("span", say(lang, f"view.learn.states.{state}"), data_standing=state)
            topics.setdefault(lesson.topic, []).append(state)
    for topic, states in topics.items():
        regions[f"topic:{topic}"] = join(say(lang, "view.learn.topic", count=states.count("secure"), total=len(states)))
    return regions
