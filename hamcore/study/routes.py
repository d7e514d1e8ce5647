"""Two formulas in a row: some values give a result, which gives the answer together with the others."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import combinations

from hamcore import catalog
from hamcore.quantities.domains import Domain
from hamcore.quantities.readings import Reading
from hamcore.solver.formula import Formula
from hamcore.study import ranking
from hamcore.study.given import Piece
from hamcore.study.plans import Calculation, Plan, Wanted, calculate, plans, takers
from hamcore.study.roles import Role, Roles, inputs, stem

MOST_VALUES = 5
_MOST_FIRST_STEPS = 14
_MOST_SECOND_STEPS = 14
# A first step that uses more of the values is less likely to fit by chance.
_EACH_VALUE_IN_FIRST_STEP = -0.5


def routes(
    pieces: Sequence[Piece], wanted: Wanted, lang: str, *, onward: bool, limit: float
) -> list[tuple[Calculation, Calculation]]:
    """Those whose steps cost less than `limit`. With `onward`, the second step may do without any typed value."""
    seconds: list[tuple[float, Calculation, Plan]] = []
    for first, rest in _first_steps(pieces, lang, onward, limit):
        values = [_carried(first, lang), *rest]
        for formula in takers(values):
            complete = [plan for plan in plans(formula, values, wanted) if plan.needs_every_value]
            seconds += [(first.cost + plan.cost, first, plan) for plan in complete if first.cost + plan.cost < limit]
    seconds.sort(key=lambda second: second[0])
    solved = [(first, calculate(plan, lang)) for _, first, plan in seconds[:_MOST_SECOND_STEPS]]
    return [(first, second) for first, second in solved if second]


def _can_be_carried(formula: Formula, key: str) -> bool:
    """Plain numbers have too many meanings."""
    variable = ranking.habits(formula.id).variables.get(key)
    return variable is not None and bool(variable.kind.unit) and not variable.result_only


def _first_steps(
    pieces: Sequence[Piece], lang: str, onward: bool, limit: float
) -> Iterator[tuple[Calculation, list[Piece]]]:
    found: list[tuple[float, Plan, list[Piece]]] = []
    for count in range(1, len(pieces) + onward):
        for used in combinations(pieces, count):
            rest = [piece for piece in pieces if piece not in used]
            if rest and not takers(rest):
                continue
            for formula in takers(used):
                best = next((plan for plan in plans(formula, used, _can_be_carried) if plan.needs_every_value), None)
                if best and best.cost < limit:
                    best = best._replace(cost=best.cost + ranking.BACKWARDS_FIRST_STEP * (best.key != formula.goal))
                    found.append((best.cost + _EACH_VALUE_IN_FIRST_STEP * count, best, rest))
    found.sort(key=lambda each: each[0])
    for _, plan, rest in found[:_MOST_FIRST_STEPS]:
        first = calculate(plan, lang)
        if first and not first.is_void and first.key not in first.answer.alternatives:
            yield first, rest


def _carried(first: Calculation, lang: str) -> Piece:
    """The result as a value for other formulas. It was never typed, so it has no text."""
    source = first.answer.calculator
    text = first.answer.portable(first.key)
    reading = Reading(first.value, first.answer.show(first.key), text)
    roles: Roles = {}
    for formula_id, key, bounds, cost in _receivers(source.id, first.key):
        if bounds.admits(first.value):
            roles.setdefault(formula_id, {})[key] = Role(cost, text, reading)
    return Piece("", reading.shown, roles)


@cache
def _receivers(source_id: str, result: str) -> list[tuple[str, str, Domain, float]]:
    """The fields of the result's kind that have its letter (X_L goes on as X), or are in a related formula."""
    source, found = catalog.get(source_id), []
    kind = source.variables[result].kind
    for formula, key, variable in inputs():
        # An ERP must not pass as the EIRP that the same formula gives beside it.
        other_result = key != result and key in source.fields and key not in source.example
        if variable.kind is kind and formula is not source and not other_result:
            alike, related = stem(key) == stem(result), formula.id in source.related or source_id in formula.related
            if alike or related:
                found.append((formula.id, key, variable.bounds, ranking.UNRELATED_STEP * (2 - alike - related)))
    return found
