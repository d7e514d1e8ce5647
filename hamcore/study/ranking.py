"""How likely a way to use the values is. Every rule holds for all formulas alike; the lower cost wins."""

import math
from collections import Counter
from collections.abc import Mapping
from functools import cache
from itertools import combinations
from typing import NamedTuple

from hamcore import catalog
from hamcore.answer import Answer
from hamcore.calculator import Variable
from hamcore.solver.formula import Formula
from hamcore.solver.moves import keys_of
from hamcore.solver.parts import PartsFormula

UNUSED_VALUE = 3.0
IDLE_VALUE = 2.0
SECOND_STEP = 1.0
BACKWARDS_FIRST_STEP = 0.6
UNRELATED_STEP = 1.0
NOT_IN_TITLE = 2.0
_UNUSUAL_INPUT = 0.3
_SIDE_KEY = 0.3
_BACKWARDS = 0.15
_NOT_THE_GOAL = 0.4
_GOAL_OUT_OF_REACH = 0.9
_EACH_DECADE = 0.35
_MOST_DECADES = 5
_SIZES_SWAPPED = 0.4
_TYPED_OUT_OF_ORDER = 0.03
_EACH_DEFAULT = 0.2
_EACH_DETOUR = 0.1
_WARNING = 0.4
_OBSCURE = 1.2


class Habits(NamedTuple):
    """What a formula's declaration tells about its use: the values of its example, and the keys of its headline."""

    variables: dict[str, Variable]
    typical: dict[str, float]
    headline: frozenset[str]
    # The keys that compete with another for a value of their kind.
    rivals: frozenset[str]


@cache
def habits(formula_id: str) -> Habits:
    formula = catalog.get(formula_id)
    assert isinstance(formula, Formula)
    cases = [text for cases in formula.cases.values() for texts in cases.values() for text in texts]
    headline = frozenset(key for text in (*formula.relations, *cases) for key in keys_of(text))
    variables = formula.variables
    kinds = Counter(variable.kind.name for variable in variables.values())
    rivals = [] if isinstance(formula, PartsFormula) else [k for k, v in variables.items() if kinds[v.kind.name] > 1]
    return Habits(variables, catalog.solve(formula_id, **formula.example).numbers, headline, frozenset(rivals))


@cache
def obscurity(formula_id: str) -> float:
    """A formula that many others refer to is needed more often."""
    references = sum(formula_id in formula.related for formula in catalog.formulas())
    return _OBSCURE / (1 + references)


def input_cost(formula: Formula, key: str, value: float | None) -> float:
    """A value suits a field that is usually given, and that holds something of its size in the example."""
    if value is None:
        return 0
    unusual = 0 if key in formula.example else _UNUSUAL_INPUT + _side_cost(formula, key)
    return unusual + _size_cost(formula, key, value)


def _side_cost(formula: Formula, key: str) -> float:
    known = habits(formula.id)
    return _SIDE_KEY if key in known.variables and key not in known.headline else 0


def _size_cost(formula: Formula, key: str, value: float) -> float:
    known = habits(formula.id)
    typical = known.typical.get(key)
    if typical is None:
        return 0
    if known.variables[key].kind.decibels:
        decades = abs(value - typical) / 20
    elif value * typical > 0:
        decades = abs(math.log10(value / typical))
    else:
        decades = 0 if value == typical else 2
    # Size mostly tells fields of one kind apart; and half a decade either way is no surprise.
    return (_EACH_DECADE if key in known.rivals else _EACH_DECADE / 2) * min(
        max(decades - 0.5, decades / 10), _MOST_DECADES
    )


def order_cost(formula: Formula, values: Mapping[str, float]) -> float:
    """Of two values of a kind, the larger goes where the example has the larger; failing that, as they were typed."""
    variables, typical, *_ = habits(formula.id)
    order, cost = list(variables), 0.0
    for first, second in combinations([key for key in values if key in variables], 2):
        if variables[first].kind is variables[second].kind:
            cost += _TYPED_OUT_OF_ORDER * (order.index(first) > order.index(second))
            if first in typical and second in typical:
                cost += _SIZES_SWAPPED * ((values[first] - values[second]) * (typical[first] - typical[second]) < 0)
    return cost


def result_cost(formula: Formula, key: str, paths: Mapping[str, frozenset[str]], given: frozenset[str]) -> float:
    """The best result is the formula's goal, needs every value, assumes nothing and takes no detour."""
    variables, path = habits(formula.id).variables, paths[key]
    others = path - given
    defaults = sum(each in variables and variables[each].default is not None for each in others)
    cost = IDLE_VALUE * len(given - path) + _EACH_DEFAULT * defaults + _EACH_DETOUR * (len(others) - defaults)
    if key == formula.goal:
        return cost
    if formula.goal in given:
        cost += _BACKWARDS
    else:
        cost += _NOT_THE_GOAL if formula.goal in paths else _GOAL_OUT_OF_REACH
    # A key with a default is a correction, seldom the unknown.
    correction = key in variables and variables[key].default is not None
    return cost + _NOT_THE_GOAL * correction + _side_cost(formula, key)


def answer_cost(formula: Formula, answer: Answer, key: str) -> float:
    """Once solved: a result of an odd size, or one that comes with a warning, was less likely meant."""
    warned = any(notice.code != "two-answers" for notice in answer.warnings)
    return _size_cost(formula, key, answer.numbers[key]) / 2 + _WARNING * warned
