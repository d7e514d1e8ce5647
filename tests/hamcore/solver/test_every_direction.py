"""Any values that fix another must give it. SymPy says which do, and that the values satisfy the relations."""

import itertools
import math
import random

import pytest

from hamcore import catalog
from tests.support.oracle import bare, consistent_values, holds, relations_of, sides, solve_bare, symbol

FORMULAS = pytest.mark.parametrize("formula", list(catalog.formulas()), ids=lambda formula: formula.id)

# A derivative sees only one side of |r|: above Z the load is R_high, but these values do not say that it is above.
FIXED_ON_ONE_SIDE_ONLY = {"swr-load": [("R",), ("R_high",), ("R", "R_low")]}
# Where it is enough that nothing found is wrong.
MAY_ASK_FOR_MORE = {
    # Working back from the efficiency takes a quadratic equation here.
    "zener-regulator": lambda given: given >= {"eta", "R"} or given >= {"eta", "I_Z", "R_load"},
    # One rating gives the other through the margin, whose default these tests take away.
    "rectifier": lambda given: "margin" not in given and len(given & {"U_diode", "U_capacitor"}) == 1,
}


def rank(rows):
    rows, found = [list(row) for row in rows], 0
    while rows and rows[0]:
        pivot = max(rows, key=lambda row: abs(row[0]))
        if abs(pivot[0]) > 1e-9:
            rows.remove(pivot)
            rows = [[a - row[0] / pivot[0] * b for a, b in zip(row, pivot, strict=True)] for row in rows]
            found += 1
        rows = [row[1:] for row in rows]
    return found


def sensitivities(formula, values):
    """For each relation, how it responds to a relative change of each key."""
    point = {symbol(key): value for key, value in values.items()}
    rows = []
    for relation in relations_of(formula):
        left, right = sides(relation)
        row = {key: float((left - right).diff(symbol(key)).xreplace(point)) * value for key, value in values.items()}
        largest = max(map(abs, row.values()))
        rows.append({key: slope / largest for key, slope in row.items()})
    return rows


def fixed_by(given, rows):
    """The keys that the given ones leave no freedom."""
    unknown = [key for key in rows[0] if key not in given]
    full = rank([row[key] for key in unknown] for row in rows)
    return {key for key in unknown if rank([row[k] for k in unknown if k != key] for row in rows) < full}


def is_found(answer, key, value):
    candidates = answer.alternatives.get(key, [answer.values.get(key, math.nan)])
    return any(math.isclose(candidate, value, rel_tol=1e-6) for candidate in candidates)


@FORMULAS
def test_every_variable_round_trips(formula):
    formula, rng = bare(formula), random.Random(formula.id)
    for _ in range(5):
        values = consistent_values(formula, rng)
        assert [relation for relation in relations_of(formula) if not holds(relation, values)] == []
        inputs = [key for key in values if not formula.variables[key].result_only]
        fixed = {key for key in inputs if key in fixed_by(set(inputs) - {key}, sensitivities(formula, values))}
        for key in fixed:
            answer = solve_bare(formula, {other: values[other] for other in inputs if other != key})
            assert is_found(answer, key, values[key]), key
        assert fixed


@FORMULAS
def test_whatever_follows_is_found(formula):
    formula = bare(formula)
    values = consistent_values(formula, random.Random(formula.id))
    rows = sensitivities(formula, values)
    inputs = [key for key in values if not formula.variables[key].result_only]
    freedom = len(values) - rank(row.values() for row in rows)
    missed = []
    for size in range(1, freedom + 1):
        for given in itertools.combinations(inputs, size):
            if given in FIXED_ON_ONE_SIDE_ONLY.get(formula.id, []):
                continue
            answer = solve_bare(formula, {key: values[key] for key in given})
            lacking = [key for key in fixed_by(given, rows) & set(inputs) if not is_found(answer, key, values[key])]
            if formula.id in MAY_ASK_FOR_MORE and MAY_ASK_FOR_MORE[formula.id](set(given)):
                lacking = []
            wrong = [key for key in answer.numbers if not is_found(answer, key, values[key])]
            missed += [(given, sorted({*lacking, *wrong}))] if lacking or wrong else []
    assert not missed, "\n".join(f"{given} should give {keys}" for given, keys in missed)
