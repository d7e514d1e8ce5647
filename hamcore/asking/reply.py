"""The reply to a question: its readings, and how far the first can be trusted."""

from typing import Any

from hamcore.asking.doubts import doubts_about, tests_knowledge, why_none
from hamcore.asking.matching import are_comparable, matching_option
from hamcore.asking.reading.question import Question
from hamcore.asking.readings import Reading
from hamcore.asking.solving.judging import IGNORED, Corrections
from hamcore.asking.solving.ranking import Ranking
from hamcore.messages import InputError, language_named

__all__ = ["IGNORED", "MOST_CHARACTERS", "Corrections", "Reply"]

MOST_CHARACTERS = 2000
_MOST_READINGS = 4
# The wrong options are the results of usual mistakes, so only missing them all says much.
_NO_OPTION = 2.5
# A reading is offered up to this much dearer than the best, and the best up to this cost and strain.
_OFFERED, _HOPELESS, _ABSURD = 5.0, 12.0, 4.9


class Reply:
    """
    readings  the likeliest first
    doubts    why the first is not sure, or why there is none
    """

    def __init__(self, text: str, lang: str = "en", corrections: Corrections | None = None) -> None:
        self.lang = lang = language_named(lang)
        if len(text) > MOST_CHARACTERS:
            raise InputError.of(lang, "core.errors.too-long", "text", limit=MOST_CHARACTERS)
        self.question = question = Question(text, lang)
        corrections = corrections or Corrections({})
        self.readings = self._readings(corrections) if corrections.sought or not tests_knowledge(question) else []
        if self.readings:
            self.doubts = list(doubts_about(question, self.readings, is_corrected=bool(corrections.sought)))
            self.readings[0].sure = not self.doubts
        else:
            self.doubts = [why_none(question, lang)]

    def _readings(self, corrections: Corrections) -> list[Reading]:
        options, readings = self.question.options, []
        for route in Ranking(self.question, corrections, self.lang).routes():
            assert route.worked
            reading = Reading(route, route.worked, matching_option(route.worked, options), self.lang)
            reading.cost += _NO_OPTION * (are_comparable(options) and not reading.option)
            readings.append(reading)
        kept: list[Reading] = []
        for reading in sorted(readings, key=lambda each: each.cost):
            is_offered = reading.cost < (kept[0].cost + _OFFERED if kept else _HOPELESS + len(self.question.values))
            if is_offered and reading.route.strain < _ABSURD and not any(map(reading.is_the_same_as, kept)):
                kept.append(reading)
        return kept[:_MOST_READINGS]

    def to_dict(self) -> dict[str, Any]:
        passage = self.question.passage
        return {
            "answers": [reading.to_dict() for reading in self.readings],
            "doubts": [{"code": notice.code, "message": notice.message} for notice in self.doubts],
            "values": [passage.written(*value.span) for value in self.question.values],
            "language": passage.languages[0],
        }
