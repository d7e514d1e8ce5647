"""A task like one of the exam's questions."""

import math
from random import Random

from hamcore.messages import InputError
from hamcore.quantities.numerals import read_numeral, tidy
from hamcore.questions.pattern import Question
from hamcore.questions.worked import WorkedQuestion
from hamcore.study.classes import KIND_PREFIX
from hamcore.study.practice.exercise import Exercise, Picture
from hamcore.study.practice.kinds.choices import Choices, is_number
from hamcore.study.practice.kinds.numbers import Number
from hamcore.study.practice.kinds.recipes import recipe_of
from hamcore.study.practice.kinds.variant import draw_variant
from hamcore.study.practice.marking import Verdict, expected_unit


class KindExercise(Exercise):
    """`number` is that of the question which it is like."""

    working: WorkedQuestion

    def __init__(self, question: Question, seed: int, lang: str) -> None:
        name = question.pattern.work.__name__
        self.variant = variant = draw_variant(question, recipe_of(name), Random(f"{question.number} {seed}"), lang)
        self.item, self.lang, self.topic, self.number = (
            KIND_PREFIX + name,
            lang,
            question.pattern.topic,
            question.number,
        )
        self.working, self.title, self.text = variant.worked, variant.worked.title, variant.worked.task
        self.link = [("question", question.number), ("seed", str(seed))]
        self.identity = " ".join([self.item, *map(str, variant.question.figures.values())])
        self.picture = self._picture()
        first, *further = variant.asked
        self._number = Number(variant, first, self.identity) if is_number(first, variant) and not further else None
        if self._number:
            unit = expected_unit(self._number)
            self.options, self.answer = self._number.options(), first.shown
            self.typed, self.unit = True, unit and unit.symbol
        else:
            self.options = Choices(variant, self.identity).options
            self.answer = self.options[0].text
            # By the seed, so that a kind with a single task does not always have it in one place.
            Random(f"{self.identity} {seed}").shuffle(self.options)
        if variant.recipe.converts:
            self.typed, self.unit = True, variant.figures["new"] + variant.figures["unit"]

    def _picture(self) -> Picture | None:
        figures, picture = self.variant.figures, self.variant.recipe.picture
        if picture is None:
            return None
        name, own = picture(figures) if callable(picture) else picture
        values = {key: text for key, text in figures.items() if isinstance(text, str)}
        return Picture(name, values | {key: text.format_map(figures) for key, text in own.items()})

    def mark(self, text: str) -> Verdict:
        if self._number:
            return self._number.mark(text)
        # Any other prefix would let the question itself pass for its answer.
        numeral = read_numeral(tidy(text), self.lang)
        if not numeral or numeral.rest.strip().replace("u", "µ") not in ("", tidy(self.unit or ""), self.unit):
            raise InputError.of(self.lang, "practice.answer.in-unit", "answer", unit=self.unit)
        return Verdict(math.isclose(numeral.value, self.variant.figures.result("figure")), text.strip())
