"""Constructors that keep a rearranged expression as tidy as a teacher would write it."""

from collections.abc import Iterable
from functools import reduce

from hamcore.algebra.tree import ONE, TWO, ZERO, Node, apply, name


def signed_terms(node: Node, positive: bool = True) -> list[tuple[bool, Node]]:
    """The terms of a sum, each with whether it is added."""
    if node.op in ("+", "-"):
        return signed_terms(node.args[0], positive) + signed_terms(node.args[1], positive == (node.op == "+"))
    if node.op == "neg":
        return signed_terms(node.args[0], not positive)
    return [] if node == ZERO else [(positive, node)]


def total(terms: Iterable[tuple[bool, Node]]) -> Node:
    ordered = sorted(terms, key=lambda term: not term[0])
    if not ordered:
        return ZERO
    positive, node = ordered[0]
    first = node if positive else apply("neg", node)
    return reduce(lambda so_far, term: apply("+" if term[0] else "-", so_far, term[1]), ordered[1:], first)


def add(a: Node, b: Node) -> Node:
    return total(signed_terms(a) + signed_terms(b))


def subtract(a: Node, b: Node) -> Node:
    return total(signed_terms(a) + signed_terms(b, positive=False))


def negate(node: Node) -> Node:
    return subtract(ZERO, node)


def product(above: Iterable[Node], below: Iterable[Node] = ()) -> Node:
    """One fraction without nested ones, with equal factors cancelled and numbers first."""
    sides: dict[bool, list[Node]] = {True: [], False: []}
    negative = False
    pending = [(True, node) for node in above] + [(False, node) for node in below]
    while pending:
        on_top, node = pending.pop(0)
        if node.op in ("*", "/"):
            pending[:0] = [(on_top, node.args[0]), (on_top == (node.op == "*"), node.args[1])]
        elif node.op == "neg":
            negative = not negative
            pending.insert(0, (on_top, node.args[0]))
        elif node in sides[not on_top]:
            sides[not on_top].remove(node)
        elif node != ONE:
            sides[on_top].append(node)
    fraction = apply("/", _chain(sides[True]), _chain(sides[False])) if sides[False] else _chain(sides[True])
    return negate(fraction) if negative else fraction


def _chain(factors: list[Node]) -> Node:
    ordered = sorted(factors, key=lambda node: (node.op != "number", node != name("pi"), node.op != "name"))
    return reduce(lambda a, b: apply("*", a, b), ordered) if ordered else ONE


def square(node: Node) -> Node:
    if node.op == "/" and node.args[0] == ONE:
        return apply("/", ONE, square(node.args[1]))
    return node.args[0] if node.op == "sqrt" else apply("^", node, TWO)


def alike(a: Node, b: Node) -> bool:
    """Whether the two differ only in the order of their terms and factors."""
    return _in_order(a) == _in_order(b)


def _in_order(node: Node) -> Node:
    if node.op in ("+", "-"):
        parts = [term if positive else apply("neg", term) for positive, term in signed_terms(node)]
        return apply("+", *sorted(map(_in_order, parts)))
    args = tuple(map(_in_order, node.args))
    if node.op == "*":
        return apply("*", *sorted(factor for arg in args for factor in (arg.args if arg.op == "*" else (arg,))))
    return node._replace(args=args)
