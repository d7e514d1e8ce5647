"""Tasks on a formula without a result to calculate: which one applies, how it is rearranged, what doubling does."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import cache
from itertools import permutations
from random import Random
from typing import ClassVar, NamedTuple

from hamcore import catalog
from hamcore.algebra.evaluate import evaluate
from hamcore.algebra.parse import parse_relation
from hamcore.algebra.tree import Node, Relation, name, names, walk
from hamcore.answer import Answer, Step, Working
from hamcore.entries import Entries
from hamcore.fields import Variable
from hamcore.messages import InputError
from hamcore.quantities import kinds
from hamcore.quantities.showing import show_in, show_number
from hamcore.solver.formula import Formula
from hamcore.solver.rearranging import solved_forms
from hamcore.study.classes import classes_needing
from hamcore.study.practice.formula_exercises import OnAFormula
from hamcore.study.practice.generate import generate
from hamcore.study.practice.options import COUNT, Equation, Option
from hamcore.study.practice.statement import phrase, scene, sentence, situation
from hamcore.study.practice.task import Task
from hamcore.study.practice.wrong_forms import written, wrong_forms
from hamcore.tables.constants import CONSTANTS, constant_values
from hamcore.words import listed, say

_TRIES = 12
# A formula's later relations are by-products that nobody learns.
_MAIN_RELATIONS = 3
_LONGEST_FORM = 15
_CONSTANTS = constant_values("sheet") | {"pi": math.pi}


class NoQuiz(Exception):
    """The formula has no task of this type: a sum, for one, follows no rule when a term doubles."""


class Quiz(OnAFormula):
    type: ClassVar[str]

    def __init__(self, formula: Formula, seed: int, lang: str) -> None:
        super().__init__(formula, lang)
        self.link = [("formula", formula.id), ("quiz", self.type), ("seed", str(seed))]
        self._rng = Random(f"{formula.id} {self.type} {seed}")

    def _offer(self, offered: Sequence[Equation | str], *about: object) -> None:
        """The right one comes first."""
        self.options = [
            Option(0, each, not place)
            if isinstance(each, str)
            else Option(0, written(each, self.lang), not place, None, (each,))
            for place, each in enumerate(offered[:COUNT])
        ]
        self.answer, self.identity = self.options[0].text, " ".join(map(str, (self.item, self.type, *about)))
        self._rng.shuffle(self.options)


class _Known(NamedTuple):
    """A relation as some formula declares it."""

    formula: Formula
    relation: Relation
    keys: tuple[str, ...]


def _keys(*sides: Node) -> tuple[str, ...]:
    return tuple(key for key in dict.fromkeys(names(*sides)) if key not in CONSTANTS and key != "pi")


def _main_relations(formula: Formula) -> list[_Known]:
    relations = map(parse_relation, formula.all_relations[:_MAIN_RELATIONS])
    return [_Known(formula, each, _keys(each.left, each.right)) for each in relations]


@cache
def _all_relations() -> list[_Known]:
    return [known for formula in catalog.formulas() for known in _main_relations(formula)]


@cache
def _first_class(formula: Formula) -> int:
    """0 for N, 1 for E, 2 for A, and 3 for one that no exam question needs."""
    return next((rank for rank, each in enumerate("NEA") if each in classes_needing(formula.id)), 3)


def _unit(variable: Variable) -> str:
    return "dB" if variable.kind.decibels else variable.kind.unit


class WhichFormula(Quiz):
    """The wrong options are true formulas too, for other tasks."""

    type = "which-formula"
    working: Task

    def __init__(self, formula: Formula, seed: int, lang: str) -> None:
        super().__init__(formula, seed, lang)
        self.working, relation = self._one_step_task()
        task = self.working
        wanted = sentence(lang, "wanted", what=phrase(task.formula, task.unknown, lang))
        self.text = f"{situation(task)} {wanted} {sentence(lang, 'which-formula')}"
        offered = {written(right := Equation(relation, task.formula.symbols), "en"): right}
        for rival in self._rivals(relation):
            equation = Equation(rival.relation, rival.formula.symbols)
            offered.setdefault(written(equation, "en"), equation)
            if len(offered) == COUNT:
                break
        else:
            raise NoQuiz
        self._offer(list(offered.values()), task.identity)

    def _one_step_task(self) -> tuple[Task, Relation]:
        main = [known.relation for known in _main_relations(self.formula)]
        for _ in range(_TRIES):
            task = generate(self.formula, self._rng, self.lang)
            relations = [each for step in task.answer.steps if step.working for each in step.working.relations]
            # With a third part, the right formula would be the only one that has three.
            if (
                len(relations) == 1
                and relations[0] in main
                and task.formula.fields.keys() == self.formula.fields.keys()
            ):
                return task, relations[0]
        raise NoQuiz

    def _rivals(self, right: Relation) -> Iterator[_Known]:
        """The most tempting first: those with the task's kinds of quantity, from its topic, and known to its class."""
        variables = self.formula.variables
        own, sought = {_unit(variables[key]) for key in _keys(*right[:2])}, _unit(variables[self.working.unknown])

        def likeness(known: _Known) -> float:
            units = {_unit(known.formula.variables[key]) for key in known.keys}
            shared = len(units & own) / len(units | own)
            is_familiar = _first_class(known.formula) <= _first_class(self.formula)
            nearness = (known.formula.topic == self.topic) + 2 * is_familiar
            return 2 * (sought in units) + 2 * shared + nearness + self._rng.random()

        ranked = sorted(_all_relations(), key=likeness, reverse=True)
        return (known for known in ranked if not self._might_do(known, right))

    def _might_do(self, rival: _Known, right: Relation) -> bool:
        """Whether the task's values satisfy it in any order, or it is the same rule for decibels in other words."""
        if _is_logarithmic(rival.relation) and _is_logarithmic(right) and _figures(rival.relation) == _figures(right):
            return True
        task, theirs = self.working, rival.formula.variables
        values = [(_unit(task.formula.variables[key]), task.answer.numbers[key]) for key in _keys(*right[:2])]
        values += [(_unit(theirs[key]), default) for key in rival.keys if (default := theirs[key].default) is not None]
        units = [_unit(theirs[key]) for key in rival.keys]
        usable = [each for each in values if each[0] in units]
        for chosen in permutations(usable, len(units)):
            if [unit for unit, _ in chosen] == units:
                numbers = _CONSTANTS | {key: value for key, (_, value) in zip(rival.keys, chosen, strict=True)}
                with suppress(ValueError, OverflowError):
                    left, other = (abs(evaluate(side, numbers)) for side in rival.relation[:2])
                    if math.isclose(left, other, rel_tol=0.02):
                        return True
        return False


def _is_logarithmic(relation: Relation) -> bool:
    return any(
        node.op == "lg" or (node.op == "^" and node.args[0].value == 10) for side in relation[:2] for node in walk(side)
    )


def _figures(relation: Relation) -> set[float]:
    return {node.value for side in relation[:2] for node in walk(side) if node.op == "number" and not node.name}


def _solved_forms(formula: Formula) -> list[tuple[_Known, str, Node]]:
    """Each main relation with each key for which it has one solution that fits on a button."""
    found = []
    for known in _main_relations(formula):
        for key in known.keys:
            solutions = [form.solution for form in solved_forms(formula, key) if form.relation == known.relation]
            if len(solutions) == 1 and len(list(walk(solutions[0]))) <= _LONGEST_FORM:
                found.append((known, key, solutions[0]))
    return found


class Rearranging(Quiz):
    type = "rearrange"
    working: Answer

    def __init__(self, formula: Formula, seed: int, lang: str) -> None:
        super().__init__(formula, seed, lang)
        self.picture = None
        forms = [
            (known, key, solution)
            for known, key, solution in _solved_forms(formula)
            if name(key) not in known.relation[:2] and not formula.variables[key].result_only
        ]
        for known, key, solution in self._rng.sample(forms, len(forms)):
            right = Equation(Relation(name(key), solution), formula.symbols)
            if len(wrong := wrong_forms(right, self._rng)) == COUNT - 1:
                self.equation = Equation(known.relation, formula.symbols)
                self.text = sentence(lang, "rearrange", what=phrase(formula, key, lang))
                self._offer([right, *wrong], written(right, "en"))
                self.working = Answer(Entries(formula, lang))
                self.working.steps = [Step(key, self.answer, Working((known.relation,), solution, {}, general=True))]
                return
        raise NoQuiz


class Doubling(Quiz):
    """The what-if tool gives the answer and its working."""

    type = "doubling"
    working: Answer

    def __init__(self, formula: Formula, seed: int, lang: str) -> None:
        super().__init__(formula, seed, lang)
        cases = [
            (known, changed, watched)
            for known in _main_relations(formula)
            for changed, watched in permutations(known.keys, 2)
            if self._can_double(changed) and self._follows(watched, known)
        ]
        by = self._rng.choice((2, 2, 0.5))
        for known, changed, watched in self._rng.sample(cases, len(cases))[:_TRIES]:
            kept = [key for key in known.keys if key not in (changed, watched)]
            if offered := self._outcomes(changed, by, watched, kept):
                self._ask(changed, by, watched, kept)
                self._offer(offered, changed, by, watched, *kept)
                return
        raise NoQuiz

    def _can_double(self, key: str) -> bool:
        variable = self.formula.variables[key]
        is_a_size = (variable.kind.unit or variable.kind is kinds.TURNS) and variable.kind is not kinds.ANGLE
        return bool(is_a_size) and not variable.kind.decibels and not variable.result_only

    def _follows(self, key: str, known: _Known) -> bool:
        """What the relation gives. Only a short first one, such as U = R · I, is asked backwards too."""
        is_short = len(known.keys) <= 3 and known == _main_relations(self.formula)[0]
        return name(key) == known.relation.left or (is_short and self._can_double(key))

    def _outcomes(self, changed: str, by: float, watched: str, kept: list[str]) -> list[str]:
        question = {"formula": self.item, "change": changed, "by": "2" if by == 2 else "1/2", "watch": watched}
        tool = catalog.get("what-if").fitted_to(question, self.lang)
        try:
            self.working = tool.solve(Entries(tool, self.lang, question | ({"keep": ", ".join(kept)} if kept else {})))
        except InputError:
            return []
        said: Callable[[float], str]
        numbers = {} if self.working.warnings else self.working.numbers
        if self.formula.variables[watched].kind.decibels:
            right = numbers.get("difference", math.nan)
            others = [sign * size * math.log10(2) for size in (10, 20) for sign in (1, -1)]
            said = self._as_difference
        else:
            right, others, said = (
                numbers.get("factor", math.nan),
                [2**n for n in (1, -1, 2, -2, 0.5, -0.5)],
                self._as_factor,
            )
        if not any(math.isclose(right, each) for each in others):
            return []
        # The opposite of the right one and another such pair, so that no option stands out.
        pairs = [others[place : place + 2] for place in range(0, len(others), 2)]
        (own,) = (pair for pair in pairs if any(math.isclose(right, each) for each in pair))
        wrong = [each for each in own if not math.isclose(right, each)]
        return list(map(said, [right, *wrong, *self._rng.choice([pair for pair in pairs if pair is not own])]))

    def _as_factor(self, factor: float) -> str:
        size = max(factor, 1 / factor)
        shown = "√2" if math.isclose(size, math.sqrt(2)) else show_number(size, self.lang)
        return say(self.lang, f"statement.changes.{'factor' if factor > 1 else 'divisor'}", factor=shown)

    def _as_difference(self, difference: float) -> str:
        shown = show_in(round(abs(difference)), "dB", self.lang)
        return say(self.lang, f"statement.changes.{'more' if difference > 0 else 'less'}", difference=shown)

    def _ask(self, changed: str, by: float, watched: str, kept: list[str]) -> None:
        formula, lang = self.formula, self.lang
        text = sentence(lang, "doubled" if by == 2 else "halved", what=phrase(formula, changed, lang))
        if kept:
            staying = listed(lang, [phrase(formula, key, lang) for key in kept])
            text += sentence(lang, "several-kept" if kept[1:] else "one-kept", what=staying)
        self.text = (
            f"{scene(formula, lang)} {text}. {sentence(lang, 'change', what=phrase(formula, watched, lang))}".strip()
        )


QUIZZES: dict[str, type[Quiz]] = {quiz.type: quiz for quiz in (WhichFormula, Rearranging, Doubling)}
