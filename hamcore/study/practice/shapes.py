"""The shapes that a formula's tasks can have: which keys are stated, and which one is sought."""

import math
from collections import Counter
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from hamcore import catalog
from hamcore.algebra.parse import parse_relation
from hamcore.algebra.tree import Relation, walk
from hamcore.solver.formula import Formula
from hamcore.solver.moves import keys_of
from hamcore.study.practice.task import Task

MOST_STEPS = 3
_MOST_STATED = 6
# How much rarer a shape is for each stated key that the example does not state.
_UNUSUAL = 0.25
# Keys that take input, but would make tasks that nobody meets.
_NEVER_STATED = {
    # A T pad's resistor from those of a pi pad.
    "attenuator-pad": ("R_pi_shunt", "R_pi_series", "R_t_series", "R_t_shunt"),
    # A converter from 13,8 V to 20 V.
    "quantisation": ("U_low", "U_high"),
}


class Shape(NamedTuple):
    given: tuple[str, ...]
    unknown: str
    weight: float


_known_shapes: dict[tuple[str, ...], list[Shape]] = {}


def shapes(formula: Formula) -> list[Shape]:
    """Candidates only: whether one makes a sound task shows when it is solved."""
    variant = (formula.id, *formula.fields)
    if variant not in _known_shapes:
        _known_shapes[variant] = [shape for key in _sought(formula) for shape in _shapes_for(formula, key)]
    return _known_shapes[variant]


def _sought(formula: Formula) -> list[str]:
    """Not what the example leaves at its default or takes from a table or a preset: nobody calculates those."""
    fixed = {lookup.key for lookup in formula.lookups if formula.variables[lookup.key].result_only}
    for key, variable in formula.variables.items():
        left_at_default = variable.default is not None and key not in formula.example
        if left_at_default or formula.example.get(key) in [text for _, text in variable.presets]:
            fixed.add(key)
    return [key for key in formula.variables if key not in fixed]


def _shapes_for(formula: Formula, unknown: str) -> list[Shape]:
    cases = [text for options in formula.cases.values() for texts in options.values() for text in texts]
    links = {frozenset(keys_of(text)) for text in (*formula.all_relations, *cases)}
    found = {given for given in _expansions(frozenset([unknown]), frozenset(), links, unknown) if given}
    found |= {
        given - {lookup.key} | set(lookup.needs) - {"sheet"}
        for given in found
        for lookup in formula.lookups
        if lookup.key in given and unknown not in lookup.needs
    }
    results = {key for key, variable in formula.variables.items() if variable.result_only}
    results.update(_NEVER_STATED.get(formula.id, ()))
    usable = sorted(tuple(sorted(given)) for given in found if len(given) <= _MOST_STATED and not given & results)
    usual = {*formula.example, *(key for key, variable in formula.variables.items() if variable.default is not None)}
    weights = [_UNUSUAL ** len(set(given) - usual) for given in usable]
    share = 6 if unknown == formula.goal else 3 if unknown in formula.example else 1.5
    scale = share * math.sqrt(max(weights, default=0)) / (sum(weights) or 1)
    return [Shape(given, unknown, scale * weight) for given, weight in zip(usable, weights, strict=True)]


def _expansions(
    open_keys: frozenset[str], replaced: frozenset[str], links: set[frozenset[str]], unknown: str
) -> Iterator[frozenset[str]]:
    """Each way to replace a key by the others of one of its relations, and again from there."""
    if len(replaced) == MOST_STEPS:
        return
    for key in open_keys:
        for link in links:
            if key in link and not link & replaced - {unknown}:
                given = (open_keys | link) - {key, unknown}
                yield given
                yield from _expansions(given, replaced | {key}, links - {link}, unknown)


def is_typical(task: Task) -> bool:
    """Whether the task practises its own formula, and not a side line such as d = 2·r or Ohm's law."""
    formula = task.formula
    relations = {relation for step in task.answer.steps if step.working for relation in step.working.relations}
    if any(_is_plain_multiple(relation) for relation in relations & set(map(parse_relation, formula.further))):
        return False
    # From 10·lg of powers to 20·lg of voltages holds only at equal impedances, which no task states.
    levels = [relation.left for relation in relations if any(node.op == "lg" for node in walk(relation.right))]
    if len(set(levels)) < len(levels):
        return False
    subjects = {variable.kind.name for key, variable in formula.variables.items() if key in task.used}
    headline = relations & set(map(parse_relation, formula.relations))
    own = relations & {parse_relation(text) for text in formula.all_relations if _formulas_with()[text] <= 1}
    on_subject = formula.variables[formula.goal].kind.name in subjects
    return formula.goal in task.used or bool(headline & own) or (on_subject and bool(headline | own))


def _is_plain_multiple(relation: Relation) -> bool:
    return relation.right.op in ("*", "/") and sorted(arg.op for arg in relation.right.args) == ["name", "number"]


@cache
def _formulas_with() -> Counter[str]:
    return Counter(text for formula in catalog.formulas() for text in formula.all_relations)
