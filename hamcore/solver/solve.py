"""From a formula's entries to its answer."""

import math

from hamcore.answer import Answer, Step, Value
from hamcore.entries import Entries
from hamcore.messages import Notice
from hamcore.solver.agreement import complete_within_agreement
from hamcore.solver.branch import Branch
from hamcore.solver.declaration import Declaration
from hamcore.solver.needs import needs


def solve_formula(formula: Declaration, entries: Entries) -> Answer:
    answer = Answer(entries)
    branches = complete_within_agreement(formula, entries, formula.all_relations)
    exchange = formula.exchange
    if exchange and exchange.applies(branches[0].known):
        relations = tuple(exchange.new if text == exchange.old else text for text in formula.all_relations)
        branches = complete_within_agreement(formula, entries, relations)
        answer.warnings.append(Notice(exchange.code, branches[0].message(exchange.code)))
    branches = _distinct(branches)
    first = branches[0]
    answer.assumed = first.assumed
    for key in formula.fields:
        values = [_value(branch, key) for branch in branches]
        if None not in values:
            answer.values[key] = values[0]
            different = [value for position, value in enumerate(values) if not _among(value, values[:position])]
            if len(different) > 1:
                answer.alternatives[key] = different
    if answer.alternatives:
        answer.warnings.append(Notice.of(entries.lang, "core.warnings.two-answers"))
    for branch in branches:
        shown = [_as_shown(step) for step in answer.steps]
        answer.steps += [
            step for step in branch.steps if step.key in answer.values and not (shown and _as_shown(step) in shown)
        ]
        answer.warnings += [notice for notice in _notices(branch) if notice not in answer.warnings]
    # Whatever was calculated from a void entry is void too.
    voided = {notice.field for notice in answer.warnings if notice.voids}
    answer.void = {key for key, origins in first.origins.items() if key in voided or origins & voided}
    answer.missing, answer.needs = needs(first)
    return answer


def _as_shown(step: Step) -> object:
    """What tells two steps apart. The last digits of their numbers do not."""
    numbers = [f"{value:.9g}" for value in step.working.numbers.values()] if step.working else []
    return step.key, step.result, step.text, step.working and step.working.solution, numbers


def _value(branch: Branch, key: str) -> Value:
    if key not in branch.numbers:
        return branch.choices.get(key)
    value, variable = branch.numbers[key], branch.variables[key]
    if variable.omit_if and branch.holds(variable.omit_if) and key not in branch.entries.order:
        return None
    return abs(value) if variable.folds else value


def _among(value: Value, others: list[Value]) -> bool:
    if isinstance(value, float):
        return any(isinstance(other, float) and math.isclose(value, other, rel_tol=1e-12) for other in others)
    return value in others


def _distinct(branches: list[Branch]) -> list[Branch]:
    """Without those that repeat another's numbers, as +0 and -0 do; a choice that changed nothing stays open."""
    kept: list[Branch] = []
    for branch in branches:
        twin = next((other for other in kept if other.numbers == branch.numbers), None)
        if twin is None:
            kept.append(branch)
        else:
            twin.choices = dict(twin.choices.items() & branch.choices.items())
    return kept


def _notices(branch: Branch) -> list[Notice]:
    formula = branch.formula
    notices = [branch.notice(condition) for condition in formula.warn if branch.holds(condition.comparison)]
    notices += [
        Notice("folded", branch.message("folded"), key)
        for key, value in branch.numbers.items()
        if value < 0 and branch.variables[key].folds
    ]
    return notices + [notice for remark in formula.remarks for notice in remark(branch.known)]
