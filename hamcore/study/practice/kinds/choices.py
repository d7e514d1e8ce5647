"""The options of a variant whose answer is not one number: words, entries of a table, equations, or several parts."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, islice, product
from random import Random

from hamcore.algebra.tree import Relation, name
from hamcore.questions.catalogue import questions
from hamcore.questions.way import Way
from hamcore.stages.found import Found
from hamcore.study.practice.kinds.numbers import Number
from hamcore.study.practice.kinds.variant import UNFIT, Variant, draw_figures, quantity
from hamcore.study.practice.options import COUNT, Equation, Option
from hamcore.study.practice.wrong_forms import written, wrong_forms
from hamcore.words import entry, say

_MOST_OTHERS = 24
_DIRECTIONS = ("rises", "falls", "stays", "turns")
# What one part of an answer says in one option.
Line = str | Equation


def is_number(found: Found, variant: Variant) -> bool:
    """Whether its wrong options are calculated."""
    recipe = variant.recipe
    is_listed = recipe.among or recipe.differ is not None or found.name in _outcomes(variant)
    return isinstance(found.value, float) and bool(found.variable) and not is_listed


def _outcomes(variant: Variant) -> dict[str, list[str]]:
    outcomes = variant.recipe.outcomes
    return {key: list(each) for key, each in (outcomes(variant.figures) if callable(outcomes) else outcomes).items()}


def _plain(text: str) -> str:
    return re.sub(r"\s", "", text)


class Choices:
    """`options` has the right one first."""

    def __init__(self, variant: Variant, identity: str) -> None:
        self._variant, self._identity, self._rng = variant, identity, Random(identity)
        self._shown = Way(variant.words, {}, variant.lang).shown
        if variant.recipe.among:
            answers = self._offered()
        elif variant.recipe.differ is not None:
            answers = self._of_other_figures()
        else:
            answers = self._crossed()
        self.options = [self._option(lines, right=not place) for place, lines in enumerate(answers[:COUNT])]

    def _option(self, lines: tuple[Line, ...], right: bool) -> Option:
        lang, asked = self._variant.lang, self._variant.asked
        if self._variant.recipe.span:
            lines = (say(lang, "practice.answer.span", low=lines[0], high=lines[1]),)
        elif len(lines) > 1 and isinstance(lines[0], str):
            colon = say(lang, "core.colon")
            lines = tuple(f"{found.label}{colon}{line}" for found, line in zip(asked, lines, strict=True))
        texts = [line if isinstance(line, str) else written(line, lang) for line in lines]
        text = ("\u00a0; " if lang == "fr" else "; ").join(texts)
        return Option(0, text, right, lines=() if lines == (text,) else lines)

    def _offered(self) -> list[tuple[Line, ...]]:
        among, figures = self._variant.recipe.among, self._variant.figures
        offered = list(figures[among] if isinstance(among, str) else among(figures))
        (right,) = (each for each in offered if self._is_the_answer(each))
        return [(self._shown(each),) for each in (right, *(each for each in offered if each != right))]

    def _is_the_answer(self, offer: object) -> bool:
        def agrees(text: object, found: Found) -> bool:
            stated = quantity(str(text))
            if stated and isinstance(found.value, float):
                return abs(stated.value - found.value) <= 1e-9 * abs(found.value)
            return _plain(self._shown(text)) == _plain(found.shown)

        parts = offer if isinstance(offer, tuple) else (offer,)
        return all(agrees(text, found) for text, found in zip(parts, self._variant.asked, strict=True))

    def _of_other_figures(self) -> list[tuple[Line, ...]]:
        answers: dict[tuple[Line, ...], None] = {}
        for other in chain([self._variant], self._others()):
            answers[tuple(found.shown for found in other.asked)] = None
            if len(answers) == COUNT:
                break
        return list(answers)

    def _others(self) -> Iterator[Variant]:
        """Like tasks, the most alike first."""
        variant, rng = self._variant, self._rng
        recipe, question = variant.recipe, variant.figures.question
        slips = list(recipe.slips(variant.figures)) if recipe.slips else []
        yield from variant.changed(rng.sample(slips, len(slips)))
        alike = [each for each in questions().values() if each.pattern is question.pattern]
        for attempt in range(2 * _MOST_OTHERS):
            with suppress(*UNFIT):
                figures = draw_figures(rng.choice(alike), recipe, rng)
                if recipe.differ and attempt < _MOST_OTHERS:
                    yield from variant.changed([{key: figures[key] for key in recipe.differ}])
                else:
                    yield Variant(figures, recipe, variant.lang)

    def _crossed(self) -> list[tuple[Line, ...]]:
        """Two parts have a right and a wrong value each, in all four ways, so that no majority points to the answer."""
        parts = [self._lines(found) for found in self._variant.asked]
        open_parts = [place for place, lines in enumerate(parts) if len(lines) > 1]
        crossed = self._rng.sample(open_parts, min(2, len(open_parts)))
        most = 2 if len(crossed) == 2 else COUNT
        return list(product(*(lines[: most if place in crossed else 1] for place, lines in enumerate(parts))))

    def _lines(self, found: Found) -> list[Line]:
        """The right one, then wrong ones."""
        variant, words = self._variant, self._variant.words
        if is_number(found, variant):
            offered = Number(variant, found, self._identity).options()
            return [option.text for option in sorted(offered, key=lambda option: self._rank(option, found))]
        if equation := self._equation(found):
            return [equation, *wrong_forms(equation, self._rng)]
        outcomes = _outcomes(variant).get(found.name, [])
        if found.value in _DIRECTIONS and not found.is_text:
            said = entry(variant.lang, "practice.directions")
            return [said[each] for each in dict.fromkeys((str(found.value), *_DIRECTIONS))]
        wrong = [*map(self._shown, self._rng.sample(outcomes, len(outcomes))), *words.get("wrong", ())]
        if not wrong:
            others = (other.figures.results.get(found.name, found).shown for other in self._others())
            wrong = list(islice((text for text in others if text != found.shown), 1))
        lines: list[Line] = [words.get("right", found.shown)]
        return lines + [text for text in dict.fromkeys(wrong) if _plain(text) != _plain(found.shown)]

    def _rank(self, option: Option, found: Found) -> tuple[bool, bool, float]:
        """Only one wrong value of a part is offered, so it must be a tempting one."""
        ratio = option.value / found.number
        is_another_part = any(option.value == other.value for other in self._variant.asked if other is not found)
        return not option.right, is_another_part or not option.mistake, abs(math.log(ratio)) if ratio > 0 else math.inf

    def _equation(self, found: Found) -> Equation | None:
        for stage in self._variant.worked.stages:
            for step in stage.answer.steps:
                if step.working and step.working.general and step.result == found.shown:
                    return Equation(Relation(name(step.key), step.working.solution), stage.answer.calculator.symbols)
        return None
