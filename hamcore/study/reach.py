"""What follows from a set of keys, by counting unknowns. It spares the solver most of the hopeless tries."""

from collections.abc import Iterator
from functools import lru_cache

from hamcore.calculator import Choice
from hamcore.solver.formula import Formula
from hamcore.solver.moves import keys_of


@lru_cache(maxsize=4096)
def reach(formula: Formula, given: frozenset[str]) -> dict[str, frozenset[str]]:
    """For each key that can be derived, all the keys that lead to it: given, assumed and derived on the way."""
    relations = [frozenset(keys_of(text)) for text in formula.all_relations]
    for choice, cases in formula.cases.items():
        # Left open, a choice gives both answers.
        relations += [frozenset(keys_of(text)) | ({choice} & given) for text in next(iter(cases.values()))]
    defaults = [key for key, variable in formula.variables.items() if variable.default is not None]
    paths: dict[str, frozenset[str]] = {}
    known = set(given) | {key for key, field in formula.fields.items() if isinstance(field, Choice) and field.default}
    while True:
        # A whole round at a time, so that each key is reached by its shortest path.
        if moves := list(_moves(formula, relations, known)):
            for key, inputs in moves:
                paths.setdefault(key, inputs.union(*(paths.get(each, ()) for each in inputs)))
            known |= paths.keys()
        elif default := next((key for key in defaults if key not in known), None):
            known.add(default)
        else:
            return paths


def _moves(formula: Formula, relations: list[frozenset[str]], known: set[str]) -> Iterator[tuple[str, frozenset[str]]]:
    for lookup in formula.lookups:
        if lookup.key not in known and known.issuperset(lookup.needs):
            yield lookup.key, frozenset(lookup.needs)
    pairs: dict[frozenset[str], list[frozenset[str]]] = {}
    for keys in relations:
        unknown = keys - known
        if len(unknown) == 1:
            yield min(unknown), keys - unknown
        elif len(unknown) == 2:
            pairs.setdefault(unknown, []).append(keys)
    for unknown, sharing in pairs.items():
        if len(sharing) > 1 and not any(len(keys - known) == 1 for keys in relations):
            yield min(unknown), (sharing[0] | sharing[1]) - unknown
