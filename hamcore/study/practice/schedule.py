"""Which formula comes next. A weak one is due again after a few tasks, a secure one after hundreds."""

from random import Random

from hamcore.solver.formula import Formula
from hamcore.study.practice.progress import Progress

# Not always, so that a formula that is skipped, or a heap of weak ones, does not keep out all the others.
_CHANCE_OF_DUE = 0.75


def next_formula(formulas: list[Formula], progress: Progress, rng: Random, previous: str = "") -> Formula:
    others = [formula for formula in formulas if formula.id != previous] or formulas
    standings = {formula: standing for formula in others if (standing := progress.standing(formula.id))}
    due = [formula for formula, standing in standings.items() if standing.due <= progress.answers]
    if due and rng.random() < _CHANCE_OF_DUE:
        return min(due, key=lambda formula: (standings[formula].level, standings[formula].due))
    if new := [formula for formula in others if formula not in standings]:
        return rng.choice(new)
    return rng.choices(others, [0.5 ** standings[formula].level for formula in others])[0]
