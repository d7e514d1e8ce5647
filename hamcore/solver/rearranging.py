"""A formula solved for one of its keys, without numbers."""

from collections.abc import Iterable

from hamcore.algebra.tree import name
from hamcore.algebra.typeset import PlainText
from hamcore.answer import Step, Working
from hamcore.solver.declaration import Declaration
from hamcore.solver.moves import Move, keys_of, moves


def rearranged(formula: Declaration, key: str, known: Iterable[str] = (), lang: str = "en") -> Step:
    """The step that gives `key` from the `known` keys, or from the first relation that has it if none are named.

    Keys with a default count as known where it takes them. Raises ValueError if no single step gives the key.
    """
    cases = (text for options in formula.cases.values() for texts in options.values() for text in texts)
    relations = tuple(text for text in (*formula.all_relations, *cases) if key in keys_of(text))
    given = frozenset(known) or frozenset(keys_of(relations[0]) if relations else ())
    defaults = {each for each, variable in formula.variables.items() if variable.default is not None}
    for keys in (given, given | defaults):
        for move in moves(relations, keys - {key}, signed_keys(formula)):
            if move.key == key:
                return in_letters(formula, move, lang)[0]
    raise ValueError(f"no relation of {formula.id} gives {key} from {', '.join(sorted(given))}")


def in_letters(formula: Declaration, move: Move, lang: str) -> list[Step]:
    """A step for each of the move's solutions."""
    letters = PlainText(lang, formula.symbols)
    return [
        Step(
            move.key,
            f"{letters.expression(name(move.key))} = {letters.expression(solution)}",
            Working(move.relations, solution, {}, general=True),
        )
        for solution, _ in move.solutions
    ]


def signed_keys(formula: Declaration) -> frozenset[str]:
    return frozenset(key for key, variable in formula.variables.items() if variable.bounds.low < 0)
