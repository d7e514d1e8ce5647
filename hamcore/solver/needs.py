"""What else a formula needs when too few values are given, the most natural value first."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from hamcore.fields import OPTIONS
from hamcore.solver.branch import Branch
from hamcore.solver.declaration import Declaration
from hamcore.solver.moves import keys_of
from hamcore.words import listed, say

_ALTERNATIVES_NAMED = 2
_MOST_UNUSUAL_KEYS = 3


class _Network(NamedTuple):
    """Which keys follow from which, whatever their values. `main` are the keys of the relation for the goal."""

    relations: tuple[frozenset[str], ...]
    lookups: tuple[tuple[str, frozenset[str]], ...]
    defaults: tuple[str, ...]
    main: frozenset[str]

    def completes(self, keys: frozenset[str]) -> bool:
        known = set(keys)
        while not known >= self.main:
            gaps = [relation - known for relation in self.relations]
            follow = {key for gap in gaps if len(gap) == 1 for key in gap}
            follow |= {key for key, needed in self.lookups if needed <= known and key not in known}
            if not (follow := follow or {key for key in self.defaults if key not in known}):
                return False
            known |= follow
        return True


def needs(branch: Branch) -> tuple[list[str], str]:
    """The keys that would help and a sentence that asks for them; nothing once the goal is reached."""
    formula, lang = branch.formula, branch.lang
    if any(step.working for step in branch.steps) and formula.goal in branch.numbers:
        return [], ""
    given = frozenset(key for key in branch.entries.order if key not in OPTIONS)
    is_unusual = any(key not in formula.example and key in _without_default(formula) for key in given)
    wanted, alternatives = _plan(_network(branch), given, is_unusual, *_candidates(formula, given))
    if not wanted:
        return [], ""
    sentence = say(lang, "core.needs.these", names=listed(lang, [formula.label(key, lang) for key in wanted]))
    # Whoever is told what the goal needs does not want to hear that the goal would do.
    if others := [formula.label(key, lang) for key in alternatives if key != formula.goal or key in formula.example]:
        sentence += " " + say(lang, "core.needs.instead", names=listed(lang, others[:_ALTERNATIVES_NAMED], "or"))
    return [*wanted, *alternatives], sentence


def _network(branch: Branch) -> _Network:
    formula = branch.formula
    open_cases = [next(iter(cases.values())) for key, cases in formula.cases.items() if key not in branch.choices]
    relations = [frozenset(keys_of(text)) for text in sum(open_cases, ()) + branch.relations]
    return _Network(
        tuple(relations),
        tuple((lookup.key, frozenset(lookup.needs) - set(OPTIONS)) for lookup in formula.lookups),
        tuple(key for key, variable in formula.variables.items() if variable.default is not None),
        frozenset([formula.goal]) | next((keys for keys in relations if keys and _is_goal_given(branch, keys)), set()),
    )


def _is_goal_given(branch: Branch, relation: frozenset[str]) -> bool:
    """With the goal itself given, the question runs backwards through its relation."""
    return branch.formula.goal in relation and branch.formula.goal in branch.numbers


def _without_default(formula: Declaration) -> list[str]:
    return [key for key, each in formula.variables.items() if each.default is None and not each.result_only]


def _candidates(formula: Declaration, given: frozenset[str]) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The keys that the example fills in, which are those that people usually know, and all the others."""
    usual = tuple(key for key in formula.fields if key in formula.example and key not in given)
    others = [key for key in _without_default(formula) if key not in given and key not in usual]
    return usual, tuple(sorted(others, key=lambda key: (key == formula.goal, key in formula.folded)))


@lru_cache(maxsize=128)
def _plan(
    network: _Network, given: frozenset[str], is_unusual: bool, usual: tuple[str, ...], others: tuple[str, ...]
) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The keys to ask for and, if that is just one, the keys that would do in its place.

    `is_unusual`: something was given that the example lacks, so the example's way may pass it by.
    """

    def leads_somewhere(keys: tuple[str, ...]) -> bool:
        if len(network.main) > 1 or not network.main <= set(keys):
            return network.completes(given | set(keys))
        # The goal as an entry must lead on to something else.
        main = next(relation for relation in network.relations if relation >= network.main)
        return network._replace(main=main).completes(given | set(keys))

    def uses_what_is_given(keys: tuple[str, ...]) -> bool:
        return not is_unusual or not network.completes(frozenset(keys))

    def selections() -> Iterator[tuple[str, ...]]:
        for keys, most in ((usual, len(usual)), (usual + others, _MOST_UNUSUAL_KEYS)):
            for size in range(1, most + 1):
                yield from filter(leads_somewhere, combinations(keys, size))

    if network.completes(given):
        return (), ()
    wanted = next(filter(uses_what_is_given, selections()), None) or next(selections(), ())
    if len(wanted) != 1:
        return wanted, ()
    return wanted, tuple(key for key in usual + others if key not in wanted and leads_somewhere((key,)))
