"""Links such as `formulas/resonance/?L=…#AD211`, for which a calculator's page names the exam question."""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from hamcore.study.questions import Question, Stage, questions, work_out
from website.calculator.view import respond
from website.views.markup import address


class Stop(NamedTuple):
    """A calculator with a question's values. Its query has room only for keys, so the `mark` goes into the hash."""

    number: str
    mark: str
    stage: Stage
    title: str
    link: str


class Listing(NamedTuple):
    """The stops of some questions, by the first letter of their numbers; `trips` has all the stops of each question."""

    groups: dict[str, list[Stop]]
    trips: dict[str, list[Stop]]


def _stops(question: Question, lang: str) -> list[Stop]:
    stops = []
    for place, stage in enumerate(work_out(question, lang), 1):
        calculator = stage.answer.calculator
        mark = question.number if place == 1 else f"{question.number}-{place}"
        query = respond({"id": calculator.id, "lang": lang, "entries": list(stage.given.items())})["query"]
        link = f"{address(f'{calculator.section}/{calculator.id}/', query)}#{mark}"
        stops.append(Stop(question.number, mark, stage, calculator.words(lang)["title"], link))
    return stops


@cache
def _trips(lang: str) -> dict[str, list[Stop]]:
    return {number: _stops(question, lang) for number, question in questions().items()}


def _listing(stops: Iterable[Stop], lang: str) -> Listing:
    groups: dict[str, list[Stop]] = {}
    for stop in stops:
        groups.setdefault(stop.number[0], []).append(stop)
    return Listing(groups, _trips(lang))


def questions_on(calculator_id: str, lang: str) -> Listing:
    stops = (stop for trip in _trips(lang).values() for stop in trip)
    return _listing((stop for stop in stops if stop.stage.answer.calculator.id == calculator_id), lang)
