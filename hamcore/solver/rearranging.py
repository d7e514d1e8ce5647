"""A formula solved for one of its keys, without numbers."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from hamcore.algebra.isolate import isolate
from hamcore.algebra.parse import parse_relation
from hamcore.algebra.tree import Node, Relation, name
from hamcore.algebra.typeset import PlainText
from hamcore.answer import Step, Working
from hamcore.solver.declaration import Declaration
from hamcore.solver.moves import keys_of, moves, signed_keys


class SolvedForm(NamedTuple):
    """`case` is the choice and the option under which the relation holds, if it does not always."""

    relation: Relation
    solution: Node
    case: tuple[str, str] | None


def rearranged(formula: Declaration, key: str, known: Iterable[str] = (), lang: str = "en") -> Step:
    """The step that gives `key` from the `known` keys, or from the first relation that has it if none are named.

    Keys with a default count as known where it takes them. Raises ValueError if no single step gives the key.
    """
    relations = tuple(text for text, _ in _relations_with(formula, key))
    given = frozenset(known) or frozenset(keys_of(relations[0]) if relations else ())
    defaults = {each for each, variable in formula.variables.items() if variable.default is not None}
    letters = PlainText(lang, formula.symbols)
    for keys in (given, given | defaults):
        for move in moves(relations, keys - {key}, signed_keys(formula.variables)):
            if move.key == key:
                solution = move.solutions[0].expression
                solved = f"{letters.expression(name(key))} = {letters.expression(solution)}"
                return Step(key, solved, Working(move.relations, solution, {}, general=True))
    raise ValueError(f"no relation of {formula.id} gives {key} from {', '.join(sorted(given))}")


def solved_forms(formula: Declaration, key: str) -> Iterator[SolvedForm]:
    """Every solution for `key` of every relation that has it."""
    for text, case in _relations_with(formula, key):
        relation = parse_relation(text)
        for solution, _ in isolate(relation, key, key in signed_keys(formula.variables)):
            yield SolvedForm(relation, solution, case)


def _relations_with(formula: Declaration, key: str) -> list[tuple[str, tuple[str, str] | None]]:
    relations: list[tuple[str, tuple[str, str] | None]] = [(text, None) for text in formula.all_relations]
    for choice, cases in formula.cases.items():
        relations += [(text, (choice, option)) for option, texts in cases.items() for text in texts]
    return [(text, case) for text, case in relations if key in keys_of(text)]
