"""The ways to put values into the fields of one formula, and what each gives."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from hamcore import catalog
from hamcore.answer import Answer
from hamcore.entries import Entries
from hamcore.messages import InputError
from hamcore.quantities.kinds import METER_VALUE
from hamcore.solver.formula import Formula
from hamcore.solver.parts import PartsFormula
from hamcore.study import ranking
from hamcore.study.given import Piece
from hamcore.study.reach import reach
from hamcore.study.roles import Role

# Of the many ways to place several values of one kind, only the likeliest are kept after each value.
_MOST_PLACINGS = 24

Wanted = Callable[[Formula, str], bool]


class Placing(NamedTuple):
    """`pieces` by the key that each fills. The `formula` has as many parts as that takes."""

    cost: float
    formula: Formula
    pieces: dict[str, Piece]
    roles: dict[str, Role]

    @property
    def query(self) -> list[tuple[str, str]]:
        """The inputs for a link to the calculator. An unknown part needs its empty row."""
        rows = self.formula.parts if isinstance(self.formula, PartsFormula) else []
        keys = [key for key in self.formula.fields if key in self.roles or key in rows]
        return [(key, self.roles[key].text if key in self.roles else "") for key in keys]


class Plan(NamedTuple):
    """A placing, with the `key` to calculate and the `path` of keys that lead to it."""

    cost: float
    placing: Placing
    key: str
    path: frozenset[str]

    @property
    def needs_every_value(self) -> bool:
        return self.path >= self.placing.pieces.keys()


class Calculation(NamedTuple):
    """A plan that the solver has carried out."""

    cost: float
    plan: Plan
    answer: Answer

    @property
    def key(self) -> str:
        return self.plan.key

    @property
    def value(self) -> float:
        return self.answer.numbers[self.key]

    @property
    def is_void(self) -> bool:
        return self.key in self.answer.void


def takers(pieces: Sequence[Piece]) -> list[Formula]:
    """The formulas that have a field for each piece."""
    ids = set(pieces[0].roles).intersection(*(piece.roles for piece in pieces[1:]))
    return [formula for formula in catalog.formulas() if formula.id in ids]


def placings(formula: Formula, pieces: Sequence[Piece]) -> list[Placing]:
    """Those that use every piece, for one of their `takers`."""
    if isinstance(formula, PartsFormula):
        return list(_place_parts(formula, pieces))
    if len({key for piece in pieces for key in piece.roles[formula.id]}) < len(pieces):
        return []
    beam: list[tuple[float, tuple[str, ...]]] = [(0, ())]
    for piece in pieces:
        costs = {key: _cost(formula, key, role) for key, role in piece.roles[formula.id].items()}
        grown = [(cost + costs[key], (*keys, key)) for cost, keys in beam for key in costs if key not in keys]
        beam = sorted(grown)[:_MOST_PLACINGS]
    found = []
    for cost, keys in beam:
        placed = dict(zip(keys, pieces, strict=True))
        roles = {key: piece.roles[formula.id][key] for key, piece in placed.items()}
        if _one_scale(formula, placed):
            cost += ranking.order_cost(formula, {key: role.value for key, role in roles.items()})
            found.append(Placing(cost, formula, placed, roles))
    return found


def _cost(formula: Formula, key: str, role: Role) -> float:
    return role.cost + ranking.input_cost(formula, key, role.reading.value if role.reading else None)


def _one_scale(formula: Formula, placed: dict[str, Piece]) -> bool:
    """A meter's readings may be in any unit, but not one in volts and one in amperes."""
    variables = ranking.habits(formula.id).variables
    scale = [piece for key, piece in placed.items() if key in variables and variables[key].kind is METER_VALUE]
    return len({piece.shown[-1] for piece in scale if not piece.shown[-1].isdigit()}) < 2


def _place_parts(formula: PartsFormula, pieces: Sequence[Piece]) -> Iterator[Placing]:
    """All values as parts; or the largest or the smallest as the total, with a further part as the unknown."""
    fitted = _with_parts(formula, len(pieces))
    by_size = sorted(pieces, key=lambda piece: next(iter(piece.roles[formula.id].values())).value)
    for total in (None, by_size[0], by_size[-1]) if len(pieces) > 1 else (None,):
        placed = dict(zip(fitted.parts, [piece for piece in pieces if piece is not total], strict=False))
        placed |= {formula.total: total} if total else {}
        cost, taken = 0.0, {}
        for key, piece in placed.items():
            roles = piece.roles[formula.id]
            fitting = [each for each in roles if (each == formula.total) == (key == formula.total)]
            if not fitting:
                break
            cost += min(_cost(formula, each, roles[each]) for each in fitting) * min(1, 2 / len(pieces))
            taken[key] = roles[fitting[0]]
        else:
            yield Placing(cost, fitted, placed, taken)


@lru_cache(maxsize=64)
def _with_parts(formula: PartsFormula, count: int) -> PartsFormula:
    return formula.fitted_to({f"{formula.letter}{index + 1}": "1" for index in range(count)}, "en")


def plans(formula: Formula, pieces: Sequence[Piece], wanted: Wanted) -> list[Plan]:
    """For each placing its likeliest wanted result, best first."""
    if len(pieces) <= 2 and not _gives_anything(formula, pieces):
        return []
    found = []
    for placing in placings(formula, pieces):
        given = frozenset(placing.pieces)
        paths = reach(placing.formula, given)
        results = [
            (ranking.result_cost(formula, key, paths, given), key, path)
            for key, path in paths.items()
            if path & given and wanted(placing.formula, key)
        ]
        if results:
            cost, key, path = min(results, key=lambda result: result[0])
            found.append(Plan(placing.cost + cost + ranking.obscurity(formula.id), placing, key, path))
    return sorted(found, key=lambda plan: plan.cost)


def _gives_anything(formula: Formula, pieces: Sequence[Piece]) -> bool:
    """Most formulas need more than a value or two, and finding that out is quicker than ranking their fields."""
    placed = map(frozenset, product(*(piece.roles[formula.id] for piece in pieces)))
    return isinstance(formula, PartsFormula) or any(
        path & keys for keys in placed for path in reach(formula, keys).values()
    )


def solve(placing: Placing, lang: str) -> Answer | None:
    """None where the values contradict each other or lead to something impossible."""
    entries = Entries(placing.formula, lang)
    try:
        for key, role in placing.roles.items():
            # Reading the text again would take as long as solving; only a sign may still have to be dropped.
            if role.reading and role.value >= 0:
                entries.readings[key] = role.reading._replace(notices=())
                entries.order.append(key)
            else:
                entries.add(key, role.text)
        return placing.formula.solve(entries)
    except InputError:
        return None


def calculate(plan: Plan, lang: str) -> Calculation | None:
    placing = plan.placing
    answer = solve(placing, lang)
    if answer is None or plan.key not in answer.derived:
        return None
    # −73 dBm, put in as a power, is no answer when it comes out as a level.
    if [piece.shown for piece in placing.pieces.values()] == [answer.show(plan.key)]:
        return None
    cost = plan.cost + ranking.answer_cost(placing.formula, answer, plan.key)
    return Calculation(cost, plan, answer)
