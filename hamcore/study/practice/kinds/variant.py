"""An exam question with other figures: they are drawn, the pattern is worked again, and odd outcomes are dropped."""

import math
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache, lru_cache
from itertools import combinations
from random import Random
from typing import Any, NamedTuple

from hamcore.fields import Variable
from hamcore.messages import InputError
from hamcore.quantities import kinds
from hamcore.quantities.kinds import Kind
from hamcore.quantities.reading import read_quantity
from hamcore.quantities.showing import best_unit
from hamcore.questions.catalogue import questions
from hamcore.questions.pattern import Pattern, Question
from hamcore.questions.worked import WorkedQuestion
from hamcore.stages.found import Found
from hamcore.study.practice.kinds.recipe import Changes, Figures, Recipe, alternatives, figure
from hamcore.study.practice.values import like
from hamcore.tools.workshop.any_unit import ALL_KINDS, kind_among
from hamcore.words import entry

_TRIES = 80
# How far a result may lie from the catalogue's, where its figures only follow the general rule.
_FARTHEST = 30
_QUANTITY = re.compile(r"-?[\d.]+ (\S+)")
# What a pattern raises for figures that it is not made for: no option fits, or two do, or a value is impossible.
UNFIT = (InputError, ValueError, KeyError, AssertionError)


class Quantity(NamedTuple):
    value: float
    kind: Kind


@lru_cache(maxsize=256)
def quantity(text: str) -> Quantity | None:
    """For a figure that is one number with a unit."""
    kind = _QUANTITY.fullmatch(text) and kind_among([kinds.SHARE, kinds.DECIBEL, *ALL_KINDS], text, "en")
    return Quantity(read_quantity(text, kind, "en").value, kind) if kind else None


@cache
def practice_words(pattern: "Pattern[...]", lang: str) -> dict[str, Any]:
    """The pattern's words with those of its table `practice`, and without the remark on the catalogue's options."""
    words = pattern.words(lang)
    own = words.get("practice", {})
    return {key: text for key, text in words.items() if key != "remark"} | {
        **own,
        "steps": words.get("steps", {}) | own.get("steps", {}),
        "terms": (entry(lang, "practice.terms") if "terms" in words else {}) | words.get("terms", {}),
    }


class Variant:
    """`asked` are the parts of the answer. Raises one of UNFIT if the pattern cannot work with the figures."""

    def __init__(self, figures: Figures, recipe: Recipe, lang: str) -> None:
        self.figures, self.recipe, self.lang = figures, recipe, lang
        stated = {name: value for name, value in figures.items() if not name.startswith("_")}
        self.question = figures.question._replace(figures=stated, picture="")
        self.words = practice_words(self.question.pattern, lang)
        self.worked = WorkedQuestion(self.question, lang, self.words)
        figures.results = {found.name: found for found in self.worked.results}
        self.asked = [self._as_asked(figures.results[name]) for name in recipe.ask or figures.results]

    def _as_asked(self, found: Found) -> Found:
        if self.recipe.whole:
            return found._replace(value=float(str(found.value)), variable=Variable(kinds.NUMBER, exact=True))
        if self.recipe.size and isinstance(found.value, float):
            return found._replace(value=abs(found.value), shown=found.shown.removeprefix("−"))
        return found

    def changed(self, changes: Iterable[Changes]) -> Iterator["Variant"]:
        for each in changes:
            figures = Figures(self.figures.question, self.figures.rng)
            figures.update({**self.figures, **each})
            with suppress(*UNFIT):
                yield Variant(figures, self.recipe, self.lang)


def draw_figures(question: Question, recipe: Recipe, rng: Random) -> Figures:
    figures = Figures(question, rng)
    if "offers" in figures and "offers" not in recipe.rules:
        figures["offers"] = ()
    for name in _left_to_the_general_rule(question, recipe):
        own = figures[name]
        figures[name] = (
            tuple(_like(name, each, rng) for each in own) if isinstance(own, tuple) else _like(name, own, rng)
        )
    for names, rule in recipe.rules.items():
        if rule is not None:
            drawn = (
                rule(figures) if callable(rule) else rng.choice(alternatives(rule) if isinstance(rule, str) else rule)
            )
            figures.update(zip(names.split("__"), drawn, strict=True) if "__" in names else {names: drawn})
    return figures


def _left_to_the_general_rule(question: Question, recipe: Recipe) -> list[str]:
    ruled = {"offers", *(name for names in recipe.rules for name in names.split("__"))}
    return [
        name
        for name, own in question.figures.items()
        if name not in ruled and all(quantity(str(each)) for each in (own if isinstance(own, tuple) else [own]))
    ]


def _like(name: str, text: str, rng: Random) -> str:
    """A figure that the question states in an unhandy unit keeps that unit, since converting it is part of the task."""
    own, stated = quantity(text), text.partition(" ")[2]
    assert own
    # Any resistance, capacitance or inductance counts as a part, and so gets a preferred value.
    value = like(own.value, Variable(own.kind), "R", rng, alone=name == "f")
    is_handy = not own.kind.decibels and best_unit(own.value, own.kind.ladder).symbol == stated
    unit = best_unit(value, own.kind.ladder) if is_handy else own.kind.by_symbol[stated]
    return figure(float(f"{unit.from_base(value):.9g}"), unit.symbol)


def draw_variant(question: Question, recipe: Recipe, rng: Random, lang: str) -> Variant:
    original = _original(question.number, lang)
    for _ in range(_TRIES):
        with suppress(*UNFIT):
            variant = Variant(draw_figures(question, recipe, rng), recipe, lang)
            if _is_sound(variant, original):
                return variant
    raise RuntimeError(f"found no task like {question.number}")


@lru_cache(maxsize=8)
def _original(number: str, lang: str) -> WorkedQuestion:
    return WorkedQuestion(questions()[number], lang)


def _is_sound(variant: Variant, original: WorkedQuestion) -> bool:
    recipe, first = variant.recipe, variant.asked[0]
    if _warnings(variant.worked) - _warnings(original) or (_can_be_copied(variant) and not recipe.copies):
        return False
    if recipe.within and not recipe.within[0] <= first.number <= recipe.within[1]:
        return False
    if recipe.where and not recipe.where(variant.figures):
        return False
    return _resembles(variant, original)


def _warnings(worked: WorkedQuestion) -> set[str]:
    codes = {notice.code for stage in worked.stages for notice in stage.answer.warnings}
    # Our own 14,125 MHz is not in doubt.
    return codes - {"ambiguous-separator"}


def _can_be_copied(variant: Variant) -> bool:
    stated = [each for text in variant.question.figures.values() if (each := quantity(str(text)))]
    return any(
        each.kind.unit == found.variable.kind.unit and math.isclose(each.value, found.value)
        for found in variant.asked
        if found.variable and isinstance(found.value, float)
        for each in stated
    )


def _resembles(variant: Variant, original: WorkedQuestion) -> bool:
    """Figures of one kind keep their order, so that an amplifier stays one, and the result its sign and rough size."""
    question = variant.figures.question
    free = _left_to_the_general_rule(question, variant.recipe)
    pairs = [(quantity(str(question.figures[name])), quantity(str(variant.figures[name]))) for name in free]
    single = [(old, new) for old, new in pairs if old and new]
    for (old, new), (other_old, other_new) in combinations(single, 2):
        is_part = old.kind in (kinds.RESISTANCE, kinds.CAPACITANCE, kinds.INDUCTANCE)
        if (
            old.kind is other_old.kind
            and not is_part
            and (old.value - other_old.value) * (new.value - other_new.value) <= 0
        ):
            return False
    before, after = original.results[0].value, variant.worked.results[0].value
    if not free or variant.recipe.within or not isinstance(before, float) or not isinstance(after, float):
        return True
    return before != 0 and 1 / _FARTHEST <= after / before <= _FARTHEST
