"""Which formula connects these values? `find("2,2 µH, 56 pF", "frequency")` lists the candidates, best first."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import combinations
from typing import NamedTuple

from hamcore import catalog
from hamcore.answer import Answer
from hamcore.messages import InputError, quoted
from hamcore.solver.formula import Formula
from hamcore.study import ranking, routes
from hamcore.study.given import Given, Piece, read_given
from hamcore.study.plans import Calculation, Placing, Wanted, calculate, placings, plans, solve, takers
from hamcore.study.roles import fields_named

MOST_HITS = 8
_MOST_ROUTES = 3
_MOST_UNFINISHED = 6
# These bound the work, whatever is typed.
_MOST_TRIES = 48
_MOST_TRIES_A_FORMULA = 8
_MOST_VALUES_TO_LEAVE_ONE_OUT = 7
# What costs this much more than the best is not shown.
_HIT_MARGIN = 3.5
_ROUTE_MARGIN = 2.0
_CONVINCING = 2.5


class Way(NamedTuple):
    """One reading of the values: a calculation or two in a row, and the values that it has no use for."""

    cost: float
    steps: tuple[Calculation, ...]
    unused: tuple[Piece, ...] = ()

    @property
    def calculators(self) -> tuple[str, ...]:
        return tuple(step.answer.calculator.id for step in self.steps)

    def agrees_with(self, other: "Way") -> bool:
        mine, theirs = self.steps[-1], other.steps[-1]
        return math.isclose(mine.value, theirs.value, rel_tol=1e-5)


class Finding(NamedTuple):
    """Each of the `hits` is the readings that one calculator or route allows, the likeliest first.

    If nothing gives what is sought, `unfinished` has the calculators that would with more values.
    """

    given: Given
    hits: list[list[Way]]
    unfinished: list[tuple[Placing, Answer]]


@cache
def sought_kinds() -> list[str]:
    """The names of the kinds that a formula can give, the most frequent first."""
    names = Counter(variable.kind.name for formula in catalog.formulas() for variable in formula.variables.values())
    return [name for name, _ in names.most_common()]


def find(text: str, sought: str = "", lang: str = "en") -> Finding:
    """`sought` is one of `sought_kinds()`, or empty for anything. Text that cannot be read raises InputError."""
    if sought and sought not in sought_kinds():
        raise InputError.of(lang, "find.errors.unknown-kind", "sought", text=quoted(sought))
    given = read_given(text, lang)
    pieces, wanted = given.pieces, _wanted(sought, given.asked)
    if not pieces:
        return Finding(given, [], [])
    ways = _direct(given, [pieces], wanted, lang)
    complete = [way for way in ways if way.steps[0].plan.needs_every_value]
    convincing = any(way.cost < _CONVINCING for way in complete)
    if len(pieces) <= routes.MOST_VALUES and (len(pieces) > 2 or not convincing):
        ways += _routes(given, wanted, lang, complete, onward=bool(sought or given.asked) and not complete)
    unfinished = [] if ways else _unfinished(given, wanted, lang)
    if not convincing and 1 < len(pieces) <= _MOST_VALUES_TO_LEAVE_ONE_OUT:
        ways += _direct(given, combinations(pieces, len(pieces) - 1), wanted, lang)
    if not ways and 2 < len(pieces) <= routes.MOST_VALUES:
        ways += _direct(given, combinations(pieces, len(pieces) - 2), wanted, lang)
    return Finding(given, _hits(ways), unfinished)


def _wanted(sought: str, asked: str) -> Wanted:
    named = fields_named(asked) if asked else {}

    def wanted(formula: Formula, key: str) -> bool:
        variable = ranking.habits(formula.id).variables.get(key) or formula.variables[key]
        return sought in ("", variable.kind.name) and (not asked or named.get(formula.id, {}).get(key, 1) < 1)

    return wanted


def _title_cost(given: Given, *formula_ids: str) -> float:
    return ranking.NOT_IN_TITLE if given.titled and given.titled.isdisjoint(formula_ids) else 0


def _direct(given: Given, selections: Iterable[Sequence[Piece]], wanted: Wanted, lang: str) -> list[Way]:
    tries = []
    for used in selections:
        unused = tuple(piece for piece in given.pieces if piece not in used)
        for formula in takers(used):
            extra = ranking.UNUSED_VALUE * len(unused) + _title_cost(given, formula.id)
            # Each formula's first tries come before another's last.
            tries += [
                (plan.cost + extra + place / 4, extra, plan, unused)
                for place, plan in enumerate(plans(formula, used, wanted)[:_MOST_TRIES_A_FORMULA])
            ]
    tries.sort(key=lambda each: each[0])
    ways: list[Way] = []
    for _, extra, plan, unused in tries[:_MOST_TRIES]:
        listed = any(way.calculators == (plan.placing.formula.id,) for way in ways)
        hopeless = ways and not listed and plan.cost + extra > ways[0].cost + _HIT_MARGIN
        if not hopeless and (step := calculate(plan, lang)):
            ways.append(Way(step.cost + extra, (step,), unused))
    return ways


def _routes(given: Given, wanted: Wanted, lang: str, direct: list[Way], *, onward: bool) -> list[Way]:
    """Without those whose answer one formula gives alone, or that end in a formula which needs no first step."""
    limit = min((way.cost for way in direct), default=math.inf) + _ROUTE_MARGIN - ranking.SECOND_STEP
    ways = [
        Way(sum(step.cost for step in steps) + ranking.SECOND_STEP, steps)
        for steps in routes.routes(given.pieces, wanted, lang, onward=onward, limit=limit)
    ]
    return [
        way._replace(cost=way.cost + _title_cost(given, *way.calculators))
        for way in ways
        if not any(way.agrees_with(other) or way.calculators[1:] == other.calculators for other in direct)
    ]


def _hits(ways: list[Way]) -> list[list[Way]]:
    ways = sorted(ways, key=lambda way: way.cost)
    grouped: dict[tuple[str, ...], list[Way]] = {}
    for way in ways:
        readings = grouped.setdefault(way.calculators, [])
        fewer_values = readings and len(way.unused) > len(readings[0].unused)
        if not fewer_values and not any(_same_reading(way, other) for other in readings):
            readings.append(way)
    hits: list[list[Way]] = []
    for readings in grouped.values():
        best, shown_routes = readings[0], [hit[0] for hit in hits if len(hit[0].steps) > 1]
        spare = len(best.steps) > 1 and (len(shown_routes) == _MOST_ROUTES or any(map(best.agrees_with, shown_routes)))
        if best.cost <= ways[0].cost + _HIT_MARGIN and not spare:
            hits.append(readings)
    return hits[:MOST_HITS]


def _same_reading(way: Way, other: Way) -> bool:
    """Swapping two parallel resistors changes nothing, nor does putting 20 dBm into a field for watts."""
    mine, theirs = way.steps[-1], other.steps[-1]
    numbers, others = mine.answer.numbers, theirs.answer.numbers
    same_numbers = numbers.keys() == others.keys() and all(
        math.isclose(value, others[key], rel_tol=1e-9, abs_tol=1e-30) for key, value in numbers.items()
    )
    return same_numbers or (mine.key == theirs.key and way.agrees_with(other))


def _unfinished(given: Given, wanted: Wanted, lang: str) -> list[tuple[Placing, Answer]]:
    """The calculators that take every value and have a place for what is sought, the least missing first."""
    candidates = []
    for formula in takers(given.pieces):
        for placing in sorted(placings(formula, given.pieces), key=lambda each: each.cost)[:1]:
            if any(wanted(formula, key) for key in formula.variables if key not in placing.pieces):
                missing = len(formula.example.keys() - placing.pieces.keys())
                candidates.append((placing.cost + missing / 2 + _title_cost(given, formula.id), placing))
    candidates.sort(key=lambda each: each[0])
    solved = [(placing, solve(placing, lang)) for _, placing in candidates[: 2 * _MOST_UNFINISHED]]
    return [(placing, answer) for placing, answer in solved if answer and answer.needs][:_MOST_UNFINISHED]
