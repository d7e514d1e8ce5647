"""Expressions and relations."""

from collections.abc import Iterator
from typing import NamedTuple


class Node(NamedTuple):
    """`op` is "number" (`value`, with its unit in `name`), "name", one of + - * / ^, "neg", or a function's name.

    A worked step also has "figure" and "constant", numbers that count as written whatever their unit, and "in-unit",
    a bracket with the unit `name` after it.
    """

    op: str
    args: tuple["Node", ...] = ()
    name: str = ""
    value: float = 0.0


class Relation(NamedTuple):
    left: Node
    right: Node
    sign: str = "="


def number(value: float, unit: str = "") -> Node:
    return Node("number", name=unit, value=value)


def figure(value: float, unit: str = "") -> Node:
    return Node("figure", name=unit, value=value)


def name(key: str) -> Node:
    return Node("name", name=key)


def apply(op: str, *args: Node) -> Node:
    return Node(op, args)


ZERO, ONE, TWO, TEN = number(0), number(1), number(2), number(10)


def walk(node: Node) -> Iterator[Node]:
    yield node
    for arg in node.args:
        yield from walk(arg)


def names(*nodes: Node) -> list[str]:
    """The names in order of appearance, with repeats."""
    return [part.name for node in nodes for part in walk(node) if part.op == "name"]


def contains(node: Node, key: str) -> bool:
    return (node.op == "name" and node.name == key) or any(contains(arg, key) for arg in node.args)


def substitute(node: Node, old: Node, new: Node) -> Node:
    if node == old:
        return new
    return node._replace(args=tuple(substitute(arg, old, new) for arg in node.args))
