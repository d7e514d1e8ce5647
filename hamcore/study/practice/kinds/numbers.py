"""A number in a variant's answer, and what the usual mistakes in any stage of the way make of it."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cached_property

from hamcore.fields import Variable
from hamcore.messages import InputError
from hamcore.quantities import kinds
from hamcore.quantities.domains import ANY, POSITIVE, Domain
from hamcore.questions.way import Given, Way
from hamcore.solver.formula import Formula
from hamcore.stages.found import Found
from hamcore.stages.stage import Stage
from hamcore.study.practice.kinds.variant import UNFIT, Variant, quantity
from hamcore.study.practice.marking import Verdict, mark_against
from hamcore.study.practice.mistakes import CLASSIC, CODES, Mistake, mistakes, of_powers_of_ten
from hamcore.study.practice.options import Option, options_for
from hamcore.study.practice.task import Task

# Each is followed by working the whole pattern again.
_MOST_EARLY_MISTAKES = 6
# So small that the next whole number can be an option. 0 would stand for the usual tolerance.
_NO_LEEWAY = 1e-6
_ONE_TURN = POSITIVE._replace(high=360)


class _Mistaken(Way):
    """A way on which one stage comes to a wrong value."""

    wrong: tuple[int, str, float]

    def add(self, stage: Stage, given: Mapping[str, Given] | None = None) -> Stage:
        position, key, value = self.wrong
        if position == len(self.stages):
            stage.answer.values[key] = value
        return super().add(stage, given)


class Number:
    """A Goal."""

    level = None

    def __init__(self, variant: Variant, found: Found, identity: str) -> None:
        assert found.variable
        self._variant, self._found = variant, found
        self.value, self.lang, self.identity = found.number, variant.lang, f"{identity} {found.name}"
        self.variable = found.variable._replace(
            unsigned=found.variable.unsigned or variant.recipe.size, domain=self._domain(found.variable)
        )
        self.leeway = _NO_LEEWAY if variant.recipe.whole else variant.recipe.leeway
        stated = (quantity(str(text)) for text in variant.question.figures.values())
        alike = [each.value for each in stated if each and each.kind.unit == self.variable.kind.unit != ""]
        self.nearest_stated = min((abs(self.value - each) for each in alike), default=math.inf)
        self.is_sum = any(task.is_sum for _, task in self._tasks if self._is_mine(task.value))

    def _domain(self, variable: Variable) -> Domain:
        """A pattern's own arithmetic allows anything, but nobody would choose a negative length or 600°."""
        if variable.kind is kinds.ANGLE:
            return _ONE_TURN
        is_free = variable.kind.decibels or self._variant.recipe.signed
        return POSITIVE if variable.bounds == ANY and self.value > 0 and not is_free else variable.bounds

    def options(self) -> list[Option]:
        """In the unit that the pattern has chosen, if it has."""
        variable, found = self.variable, self._found
        chosen = options_for(self, self.mistakes)
        unit = found.shown.rpartition(" ")[2]
        if found.shown != variable.show(self.value, self.lang) and unit in variable.kind.by_symbol:
            in_unit = [variable._replace(exact=True).show(option.value, self.lang, unit) for option in chosen]
            if not any("·10" in text or "0,000" in text.replace(".", ",") for text in in_unit):
                return [option._replace(text=text) for option, text in zip(chosen, in_unit, strict=True)]
        return [option._replace(text="±" * variable.plus_minus + option.text) for option in chosen]

    def mark(self, text: str) -> Verdict:
        return mark_against(self, text, lambda: self.mistakes)

    @cached_property
    def mistakes(self) -> list[Mistake]:
        found = [*self._of_slips(), *self._of_stages(), *of_powers_of_ten(self)]
        if self._variant.recipe.size:
            found = [each._replace(value=abs(each.value)) for each in found]
        known = [each for each in found if math.isfinite(each.value)]
        return sorted(known, key=lambda each: CODES.index(each.code) if each.code else len(CLASSIC))

    def _is_mine(self, value: float) -> bool:
        return math.isclose(abs(value), abs(self.value))

    @cached_property
    def _tasks(self) -> list[tuple[int, Task]]:
        """Each value that the way takes from a formula, with its stage's position."""
        tasks = []
        for position, stage in enumerate(self._variant.worked.stages):
            answer, formula = stage.answer, stage.answer.calculator
            given: Mapping[str, object] = stage.given or {key: answer.values[key] for key in answer.given}
            for key in stage.wanted if isinstance(formula, Formula) else ():
                assert isinstance(formula, Formula)
                with suppress(InputError):
                    tasks.append((position, Task(formula, given, key, self.lang)))
        return tasks

    def _of_slips(self) -> Iterator[Mistake]:
        recipe, name = self._variant.recipe, self._found.name
        for other in self._variant.changed(recipe.slips(self._variant.figures) if recipe.slips else ()):
            yield Mistake(recipe.misread, next(found.number for found in other.asked if found.name == name))

    def _of_stages(self) -> Iterator[Mistake]:
        answers = [found.value for found in self._variant.asked]
        early = []
        for position, task in self._tasks:
            if self._is_mine(task.value):
                yield from mistakes(task)
            elif task.value not in answers:
                if task.variable.kind is self.variable.kind:
                    yield Mistake("stopped-early", task.value)
                early += [(position, task.unknown, each) for each in mistakes(task) if each.code in CLASSIC]
        early.sort(key=lambda each: CODES.index(each[2].code))
        for position, key, mistake in early[:_MOST_EARLY_MISTAKES]:
            with suppress(*UNFIT):
                yield mistake._replace(value=self._after(position, key, mistake.value))

    def _after(self, position: int, key: str, value: float) -> float:
        question = self._variant.question
        way = _Mistaken(self._variant.words, question.figures, self.lang)
        way.wrong = position, key, value
        results = question.pattern.work(way, **question.figures)
        by_name = {found.name: found for found in ([results] if isinstance(results, Found) else results)}
        return by_name[self._found.name].number
