"""A value that a question states, or that follows from some of those."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from hamcore.asking.reading.stated import Stated

STEP = 1.5
MOST_STEPS = 4


class Move(NamedTuple):
    """A calculator gives `key` from `inputs`. With `written`, those are put into text for one of its fields."""

    calculator: str
    key: str
    inputs: tuple[tuple[str, "Fact"], ...]
    written: tuple[tuple[str, str], ...] = ()


class Fact:
    """
    used      a bit for each stated value that it rests on
    strain    the part of `cost` that goes against the question's words
    subjects  the concepts that its way accounts for, and in `idle` the values that it has no need of
    """

    __slots__ = ("cost", "idle", "move", "roles", "sort", "stated", "steps", "strain", "subjects", "used")

    def __init__(self, sort: str, roles: Mapping[str, float], cost: float, source: Stated | Move) -> None:
        self.sort, self.roles, self.cost, self.strain = sort, roles, cost, 0.0
        self.subjects: frozenset[str] = frozenset()
        self.idle: frozenset[str] = frozenset()
        self.stated = source if isinstance(source, Stated) else None
        self.move = source if isinstance(source, Move) else None
        self.used: int = 1 << self.stated.index if self.stated else 0
        self.steps: int = 1 if self.move else 0
        for fact in dict.fromkeys(fact for _, fact in self.move.inputs) if self.move else ():
            self.cost += fact.cost
            self.strain += fact.strain
            self.used |= fact.used
            self.steps += fact.steps
            self.subjects |= fact.subjects
            self.idle |= fact.idle

    def moves(self) -> Iterator[Move]:
        """In the order in which they are made."""
        if self.move:
            for _, fact in self.move.inputs:
                yield from fact.moves()
            yield self.move

    def placings(self) -> Iterator[tuple[Stated, str, str]]:
        """Each stated value that it uses, with the calculator and key that it goes to."""
        for move in self.moves():
            yield from ((fact.stated, move.calculator, key) for key, fact in move.inputs if fact.stated)
