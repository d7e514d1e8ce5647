"""Derives one value after another until nothing more follows, forking where there are two answers."""

import math
from collections.abc import Callable, Iterable
from functools import partial

from hamcore.algebra.build import signed_terms
from hamcore.algebra.isolate import Rearranged
from hamcore.algebra.tree import Node
from hamcore.messages import InputError
from hamcore.solver.branch import AGREEMENT, Branch
from hamcore.solver.moves import Move, keys_of, moves, signed_keys, single_moves


def complete(branch: Branch) -> list[Branch]:
    """Every possible way to finish the branch. If there is none, the first one's error is raised."""
    while True:
        branch.refuse_the_impossible()
        if _look_up(branch):
            continue
        move = _next_move(branch)
        if move and len(move.solutions) == 1:
            branch.derive(move, move.solutions[0].expression)
        elif key := _choice_that_matters(branch):
            options = [option for option in branch.formula.cases[key] if option not in branch.formula.variants]
            return _each(branch, [partial(_choose, key, option) for option in options])
        elif move:
            return _each(branch, [partial(_take, move, solution.expression) for solution in move.solutions])
        elif not _assume_default(branch):
            branch.check_agreement()
            return [branch]


def _choose(key: str, option: str, branch: Branch) -> None:
    branch.choices[key] = option


def _take(move: Move, solution: Node, branch: Branch) -> None:
    branch.derive(move, solution)


def _each(branch: Branch, alternatives: Iterable[Callable[[Branch], None]]) -> list[Branch]:
    finished, errors = [], []
    for take in alternatives:
        twin = branch.fork()
        try:
            take(twin)
            finished += complete(twin)
        except InputError as error:
            errors.append(error)
    if not finished:
        # A contradiction says more than a fork that was merely on the wrong side.
        raise max(errors, key=lambda error: error.code == "contradiction")
    return finished


def _look_up(branch: Branch) -> bool:
    known = branch.numbers.keys() | branch.choices.keys()
    for lookup in branch.formula.lookups:
        if lookup.key not in known and known >= set(lookup.needs):
            branch.look_up(lookup)
            return True
    return False


def _next_move(branch: Branch) -> Move | None:
    known, signed = frozenset(branch.numbers), signed_keys(branch.variables)
    two_valued = None
    for move in moves(branch.relations, known, signed):
        if all(_determines(branch, move, solution) for solution in move.solutions):
            if len(move.solutions) == 1:
                return _most_direct(branch, move, single_moves(branch.relations, known, signed))
            two_valued = two_valued or move
    return two_valued


def _most_direct(branch: Branch, move: Move, others: list[Move]) -> Move:
    """The move to the same key that rests on the fewest steps: R = P/I² from P and I, and not by way of U."""
    rivals = [
        other
        for other in others
        if other.key == move.key and other is not move and len(other.solutions) == 1
        if _determines(branch, other, other.solutions[0])
    ]
    return min(move, *rivals, key=lambda each: len(branch.way_to(each.solutions[0].expression))) if rivals else move


def _determines(branch: Branch, move: Move, solution: Rearranged) -> bool:
    """False for 0/0, and for two relations that with these values say the same thing."""
    try:
        if (
            len(move.relations) > 1
            and solution.coefficients
            and all(_cancels(branch, c) for c in solution.coefficients)
        ):
            return False
        return not math.isnan(branch.value_of(solution.expression))
    except ValueError:
        return True


def _cancels(branch: Branch, node: Node) -> bool:
    if node.op in ("*", "neg"):
        return any(_cancels(branch, factor) for factor in node.args)
    largest = max((abs(branch.value_of(term)) for _, term in signed_terms(node)), default=0)
    return abs(branch.value_of(node)) <= 2 * AGREEMENT * largest


def _choice_that_matters(branch: Branch) -> str | None:
    """An open choice under which something more could be calculated or checked."""
    for key, cases in branch.formula.cases.items():
        if key in branch.choices:
            continue
        option, relations = next(iter(cases.items()))
        trial = branch.fork()
        trial.choices[key] = option
        if _next_move(trial) or any(branch.numbers.keys() >= set(keys_of(text)) for text in relations):
            return key
    return None


def _assume_default(branch: Branch) -> bool:
    """Assumes one default only, because the next key may follow from it."""
    for key, variable in branch.variables.items():
        if variable.default is not None and key not in branch.numbers:
            branch.assume(key, variable.default)
            return True
    return False
