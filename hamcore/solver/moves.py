"""Which unknown can be calculated next. This depends only on which keys are known, so it is cached."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import permutations
from typing import NamedTuple

from hamcore.algebra.isolate import Rearranged, isolate
from hamcore.algebra.parse import parse_relation
from hamcore.algebra.tree import Relation, name, names, substitute, walk
from hamcore.fields import Variable
from hamcore.tables.constants import CONSTANTS


class Move(NamedTuple):
    key: str
    relations: tuple[Relation, ...]
    solutions: tuple[Rearranged, ...]


@lru_cache(maxsize=1024)
def keys_of(relation: str) -> tuple[str, ...]:
    used = names(*parse_relation(relation)[:2])
    return tuple(key for key in dict.fromkeys(used) if key != "pi" and key not in CONSTANTS)


def signed_keys(variables: Mapping[str, Variable]) -> frozenset[str]:
    return frozenset(key for key, variable in variables.items() if variable.bounds.low < 0)


def moves(relations: tuple[str, ...], known: frozenset[str], signed: frozenset[str]) -> Iterator[Move]:
    """The possible moves, plainest first. Two relations are combined only if one alone leads nowhere."""
    yield from single_moves(relations, known, signed)
    yield from _paired_moves(relations, known, signed)


@lru_cache(maxsize=512)
def single_moves(relations: tuple[str, ...], known: frozenset[str], signed: frozenset[str]) -> list[Move]:
    found = []
    for text in relations:
        unknown = [key for key in keys_of(text) if key not in known]
        relation = parse_relation(text)
        if len(unknown) == 1 and (solutions := isolate(relation, unknown[0], unknown[0] in signed)):
            found.append(Move(unknown[0], (relation,), solutions))
    # The earliest relation decides which key is next; a relation that needs no rearranging then gives it.
    keys = [move.key for move in found]
    return sorted(found, key=lambda move: (keys.index(move.key), move.relations[0].left != name(move.key)))


@lru_cache(maxsize=512)
def _paired_moves(relations: tuple[str, ...], known: frozenset[str], signed: frozenset[str]) -> list[Move]:
    unknowns = {text: sorted(key for key in keys_of(text) if key not in known) for text in relations}
    found = []
    for first, second in permutations([text for text in relations if len(unknowns[text]) == 2], 2):
        if unknowns[first] == unknowns[second]:
            for wanted, eliminated in permutations(unknowns[first]):
                found += _eliminate(first, second, wanted, eliminated, signed)
    return sorted(found, key=lambda move: (len(move.solutions), len(list(walk(move.solutions[0].expression)))))


def _eliminate(first: str, second: str, wanted: str, eliminated: str, signed: frozenset[str]) -> list[Move]:
    source, target = parse_relation(first), parse_relation(second)
    solutions: list[Rearranged] = []
    for replacement, _ in isolate(source, eliminated, eliminated in signed):
        combined = Relation(
            substitute(target.left, name(eliminated), replacement),
            substitute(target.right, name(eliminated), replacement),
        )
        if not (own := isolate(combined, wanted, wanted in signed)):
            return []
        solutions += own
    return [Move(wanted, (source, target), tuple(solutions))] if solutions else []
