"""More values than needed: whether they agree is judged on the one that the user would check."""

from contextlib import suppress

from hamcore.entries import Entries
from hamcore.messages import Conflict, InputError
from hamcore.solver.branch import Branch
from hamcore.solver.declaration import Declaration
from hamcore.solver.search import complete


def complete_within_agreement(formula: Declaration, entries: Entries, relations: tuple[str, ...]) -> list[Branch]:
    """230 V and 16 A give 3,7 kW within 1 %, although the rounding counts twice on the way through R and P = I²·R."""
    try:
        return complete(Branch(formula, entries, relations))
    except Conflict as conflict:
        for key in dict.fromkeys([formula.goal, conflict.field]):
            with suppress(InputError):
                if key in entries.readings and (branches := _confirming(key, formula, entries, relations)):
                    return branches
        raise


def _confirming(key: str, formula: Declaration, entries: Entries, relations: tuple[str, ...]) -> list[Branch]:
    """The solutions from the other entries that arrive at this one."""
    given = entries.readings[key].value
    branches = [
        branch
        for branch in complete_within_agreement(formula, entries.without(key), relations)
        if key in branch.numbers and key not in branch.assumed and branch.agree(key, branch.numbers[key], given)
    ]
    for branch in branches:
        branch.entries, branch.numbers[key] = entries, given
        branch.steps = [step for step in branch.steps if step.key != key]
    return branches
