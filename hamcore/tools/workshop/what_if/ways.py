"""The ways in which a formula's relations lead from the keys that change to the one that is watched."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from hamcore.algebra.build import product
from hamcore.algebra.isolate import isolate
from hamcore.algebra.parse import parse_relation
from hamcore.algebra.tree import Node, Relation, names
from hamcore.solver.moves import keys_of

_USUAL_LINKS, _MOST_LINKS = 3, 5


class Link(NamedTuple):
    """A relation solved for `key`. With `has_twin`, it has a second solution, and only values can tell which holds."""

    relation: Relation
    key: str
    solution: Node
    has_twin: bool


class Way(NamedTuple):
    """`expression` gives the watched key from the changed ones and those that are `kept`."""

    links: tuple[Link, ...]
    expression: Node
    kept: tuple[str, ...]

    @property
    def has_twin(self) -> bool:
        return any(link.has_twin for link in self.links)


@lru_cache(maxsize=32)
def ways(relations: tuple[str, ...], changed: tuple[str, ...], watched: str, signed: frozenset[str]) -> list[Way]:
    """The shortest first, and among equals in the order of the relations."""
    found: list[Way] = []
    for length in range(1, _MOST_LINKS + 1):
        if found and length > _USUAL_LINKS:
            break
        settled = [set(way.kept) for way in found]
        for links in _chains(relations, changed, watched, signed, length):
            way = _way(links, changed)
            if set(way.kept) not in settled and _is_free(way, changed, relations):
                found.append(way)
    return found


def fixed_by(keys: set[str], relations: tuple[str, ...]) -> set[str]:
    """These keys, and all that cannot move while they stay."""
    for text in relations:
        if len(others := set(keys_of(text)) - keys) == 1:
            return fixed_by(keys | others, relations)
    return keys


def _chains(
    relations: tuple[str, ...], moving: tuple[str, ...], watched: str, signed: frozenset[str], length: int,
    used: frozenset[str] = frozenset(),
) -> Iterator[tuple[Link, ...]]:  # fmt: skip
    for text in relations:
        keys, relation = keys_of(text), parse_relation(text)
        if not set(moving) & set(keys) or (watched in keys) != (length == 1):
            continue
        others = tuple(other for other in relations if other != text)
        for key in [watched] if length == 1 else [key for key in keys if key not in used and key not in moving]:
            solutions = isolate(relation, key, key in signed)
            for solution in solutions:
                link = Link(relation, key, solution.expression, len(solutions) > 1)
                if length == 1:
                    yield (link,)
                else:
                    for rest in _chains(others, (key,), watched, signed, length - 1, used | set(keys)):
                        yield (link, *rest)


def _way(links: tuple[Link, ...], changed: tuple[str, ...]) -> Way:
    solved: dict[str, Node] = {}
    for link in links:
        solved[link.key] = _inserted(link.solution, solved) if solved else link.solution
    expression = solved[links[-1].key]
    keys = keys_of(f"{' + '.join(names(expression)) or 0} = 0")
    return Way(links, expression, tuple(key for key in keys if key not in changed))


def _inserted(node: Node, solved: dict[str, Node]) -> Node:
    if node.op == "name":
        return solved.get(node.name, node)
    node = node._replace(args=tuple(_inserted(arg, solved) for arg in node.args))
    return product([node]) if node.op in ("*", "/") else node


def _is_free(way: Way, changed: tuple[str, ...], relations: tuple[str, ...]) -> bool:
    """Whether the keys can change, and the watched one can follow, without breaking another relation."""
    if not set(changed) <= set(names(way.expression)) or way.links[-1].key in fixed_by(set(way.kept), relations):
        return False
    return not any(key in fixed_by({*way.kept, *changed} - {key}, relations) for key in changed)
