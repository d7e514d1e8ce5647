"""One step of a solution."""

from collections.abc import Mapping
from typing import NamedTuple

from hamcore.algebra.tree import Node, Relation, name


class Working(NamedTuple):
    """How a value was calculated: the relations used, their rearrangement, and the numbers put in.

    The numbers are unrounded, each in its key's unit. A `general` working has none, and ends with the solved form.
    """

    relations: tuple[Relation, ...]
    solution: Node
    numbers: Mapping[str, float]
    general: bool = False

    def rearranges(self, key: str) -> bool:
        return self.relations != (Relation(name(key), self.solution),)


class Step(NamedTuple):
    """One result, reached by a `working` or explained in a sentence of `text`."""

    key: str
    result: str
    working: Working | None = None
    text: str = ""
