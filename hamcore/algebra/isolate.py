"""Rearranging a relation for one name, by inverse operations."""

from functools import lru_cache
from typing import NamedTuple

from hamcore.algebra.build import add, negate, product, square, subtract
from hamcore.algebra.collect import collect
from hamcore.algebra.tree import TEN, TWO, Node, Relation, apply, contains, name, names, number, substitute, walk

_INVERSES = {
    "ln": "exp", "exp": "ln", "sin": "arcsin", "tan": "arctan", "arcsin": "sin", "arccos": "cos", "arctan": "tan",
}  # fmt: skip
STAND_IN = name("…")


class Rearranged(NamedTuple):
    """An expression for the name. `coefficients` are the two that were collected, where it occurred twice."""

    expression: Node
    coefficients: tuple[Node, ...] = ()


@lru_cache(maxsize=2048)
def isolate(relation: Relation, key: str, signed: bool = False) -> tuple[Rearranged, ...]:
    """Every solution for `key`; none where our rules do not reach. Only a `signed` key has negative roots."""
    left, right = relation.left, relation.right
    if contains(left, key) and contains(right, key):
        return _collected(left, right, key, signed)
    return _peel(left, right, key, signed) if contains(left, key) else _peel(right, left, key, signed)


def _peel(side: Node, other: Node, key: str, signed: bool) -> tuple[Rearranged, ...]:
    if side == name(key):
        return (Rearranged(other),)
    holders = [position for position, arg in enumerate(side.args) if contains(arg, key)]
    if len(holders) != 1:
        return _collected(side, other, key, signed)
    inner = side.args[holders[0]]
    return tuple(
        solution for undone in undo(side, holders[0], other, signed) for solution in _peel(inner, undone, key, signed)
    )


def undo(side: Node, position: int, other: Node, signed: bool) -> list[Node]:
    """What the argument at `position` of `side` equals, given that `side` equals `other`."""
    first, partner = position == 0, side.args[-1 - position]
    match side.op:
        case "+":
            return [subtract(other, partner)]
        case "-":
            return [add(partner, other) if first else subtract(partner, other)]
        case "*":
            return [product([other], [partner])]
        case "/":
            return [product([other, partner]) if first else product([partner], [other])]
        case "^" if first:
            return roots(other, partner, signed)
        case "^":
            return [apply("lg", other) if partner == TEN else product([apply("lg", other)], [apply("lg", partner)])]
        case "neg":
            return [negate(other)]
        case "sqrt":
            return [square(other)]
        case "abs":
            return [other, negate(other)]
        case "cos":
            return [apply("arccos", other), negate(apply("arccos", other))]
        case "lg" | "log2":
            return [apply("^", TEN if side.op == "lg" else TWO, other)]
    return [apply(_INVERSES[side.op], other)]


def roots(power: Node, exponent: Node, signed: bool) -> list[Node]:
    if exponent == TWO:
        root = apply("sqrt", power)
        return [root, negate(root)] if signed else [root]
    if exponent in (number(1), number(0.5)):
        return [power if exponent.value == 1 else square(power)]
    return [apply("^", power, product([], [exponent]))]


def _collected(left: Node, right: Node, key: str, signed: bool) -> tuple[Rearranged, ...]:
    found = collect(left, right, key)
    if found is None:
        return _through_shared_part(left, right, key, signed)
    above, below, exponent = found
    return tuple(
        Rearranged(root, (above, below)) for root in roots(product([above], [below]), number(exponent), signed)
    )


def _through_shared_part(left: Node, right: Node, key: str, signed: bool) -> tuple[Rearranged, ...]:
    """Where the key only ever occurs inside the same part, such as |r|, solves for that part first."""
    part = shared_part(left, right, key)
    if part is None:
        return ()
    outer = Relation(substitute(left, part, STAND_IN), substitute(right, part, STAND_IN))
    found = isolate(outer, STAND_IN.name, signed)
    return tuple(solution for value, _ in found for solution in _peel(part, value, key, signed))


def shared_part(left: Node, right: Node, key: str) -> Node | None:
    for part in (*walk(left), *walk(right)):
        holds_it_once = len(part.args) == 1 and names(part).count(key) == 1
        if holds_it_once and key not in names(substitute(left, part, STAND_IN), substitute(right, part, STAND_IN)):
            return part
    return None
