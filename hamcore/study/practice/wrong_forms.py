"""Equations that look like the right one: what the usual mistakes in rearranging make of it."""

import math
from collections.abc import Iterator
from itertools import combinations
from random import Random

from hamcore.algebra.evaluate import evaluate
from hamcore.algebra.tree import ONE, TEN, TWO, Node, Relation, apply, name, names, number, substitute, walk
from hamcore.algebra.typeset import PlainText
from hamcore.study.practice.options import Equation
from hamcore.tables.constants import CONSTANTS

_TWENTY = number(20)
_SAMPLES = 24


def written(equation: Equation, lang: str) -> str:
    letters, (left, right, _) = PlainText(lang, equation.symbols), equation.relation
    return f"{letters.expression(left)} = {letters.expression(right)}"


def wrong_forms(equation: Equation, rng: Random) -> list[Equation]:
    """No two of them, nor any and the right one, are equal in value. The likelier mistakes come first."""
    left, right, _ = equation.relation
    keys = sorted(set(names(right)))
    # Of several sizes, so that some lie where a root or a logarithm of a difference exists.
    samples = [{key: rng.uniform(0.1, 0.9) * rng.choice((1, 5)) for key in keys} for _ in range(_SAMPLES)]
    once = list(_changed(right))
    twice = [again for first in once for again in _changed(first)] if len(once) < 6 else []
    unlikely = list(_last_resorts(right))
    found, seen = [], [_values(right, samples)]
    for group in (once, twice, unlikely):
        for candidate in rng.sample(group, len(group)):
            values = _values(candidate, samples)
            varies = _differ(values[1:], values[:-1])
            if varies and not _is_clumsy(candidate, right) and all(_differ(values, other) for other in seen):
                seen.append(values)
                found.append(Equation(Relation(left, candidate), equation.symbols))
            if len(found) == 3:
                return found
    return found


def _values(expression: Node, samples: list[dict[str, float]]) -> list[float]:
    values = []
    for sample in samples:
        try:
            values.append(evaluate(expression, sample))
        except (ValueError, OverflowError, ZeroDivisionError):
            values.append(math.nan)
    return values


def _differ(first: list[float], second: list[float]) -> bool:
    return any(math.isfinite(a + b) and not math.isclose(a, b) for a, b in zip(first, second, strict=True))


def _is_clumsy(candidate: Node, right: Node) -> bool:
    """A fraction within a fraction, or one over 1, would betray the wrong option by its looks."""

    def oddities(expression: Node) -> int:
        fractions = [node for node in walk(expression) if node.op == "/"]
        return sum(node.args[1] == ONE or sum(inner.op == "/" for inner in walk(node)) > 1 for node in fractions)

    return oddities(candidate) > oddities(right)


def _changed(expression: Node) -> Iterator[Node]:
    yield from _anywhere_in(expression)
    keys = [key for key in dict.fromkeys(names(expression)) if key not in CONSTANTS and key != "pi"]
    for first, second in combinations(map(name, keys), 2):
        parked = substitute(expression, first, name(""))
        yield substitute(substitute(parked, second, first), name(""), second)


def _anywhere_in(node: Node) -> Iterator[Node]:
    yield from _at(node)
    for position, arg in enumerate(node.args):
        if node.op != "^" or arg.args:
            for changed in _anywhere_in(arg):
                yield node._replace(args=(*node.args[:position], changed, *node.args[position + 1 :]))


def _at(node: Node) -> Iterator[Node]:
    first, last = (node.args[0], node.args[-1]) if node.args else (node, node)
    match node.op:
        case "/":
            yield last if first == ONE else apply("/", last, first)
            yield from [apply("*", first, last)] * (first != ONE)
        case "*" if set(names(node)) != {"pi"}:
            yield from [apply("/", first, last)] * bool(names(first))
            yield apply("/", last, first)
        case "+" | "-":
            yield apply("-" if node.op == "+" else "+", first, last)
            yield apply("-", last, first)
        case "neg":
            yield first
        case "sqrt":
            yield first
            yield from [apply("^", first, TWO)] * bool(names(first))
        case "^" if last == TWO:
            yield first
            yield apply("sqrt", first)
        case "number" if node in (TEN, _TWENTY):
            yield _TWENTY if node == TEN else TEN


def _last_resorts(expression: Node) -> Iterator[Node]:
    """For an equation as short as f = 1/T."""
    if expression.op in ("*", "/") and all(map(names, expression.args)):
        yield apply("-" if expression.op == "/" else "+", *expression.args)
    if expression.op in ("+", "-"):
        yield from (apply(op, *expression.args) for op in "*/")
    for key in map(name, dict.fromkeys(names(expression))):
        if key.name != "pi":
            yield from (substitute(expression, key, each) for each in (apply("^", key, TWO), apply("sqrt", key)))
