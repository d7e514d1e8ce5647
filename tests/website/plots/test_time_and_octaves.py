import math
from itertools import pairwise

import pytest

from hamcore import catalog, solve
from website.plots import plot


def drawn(formula, **given):
    made = plot(catalog.get(formula), solve(formula, **given), "en")
    return made, {curve.role: curve.points for curve in made.curves}


def test_the_trace_is_as_high_and_as_long_as_was_counted():
    made, curves = drawn("scope-reading", n_y=6, U_div=2, n_x=4, t_div="1 ms")
    heights = [y for _, y in curves["main"]]
    assert max(heights) - min(heights) == pytest.approx(6)
    assert [x for x, y in curves["main"] if y == pytest.approx(3)] == pytest.approx([1, 5, 9])
    assert (len(made.x.ticks), len(made.y.ticks)) == (11, 9)
    assert "ms" in made.x.title


def test_a_direction_that_was_not_counted_is_not_measured():
    made, _ = drawn("scope-reading", n_x=12, t_div="1 ms")
    assert ([note.symbol for note in made.notes], made.x.high) == (["n_x"], 12)


def test_the_charge_curves():
    made, curves = drawn("time-constant", R=1000, C="1 mF", t=math.log(4))
    assert made.marks[0].y == pytest.approx(75)
    assert all(y == pytest.approx(100 / math.e**t) for t, y in curves["second"])
    assert all(y == pytest.approx(100 - 100 / math.e**t) for t, y in curves["main"])


def test_each_stair_doubles_the_frequency():
    made, curves = drawn("octaves", f1=800, f2=100)
    assert made.marks[0][:2] == pytest.approx((100, -3))
    assert {b / a for (a, low), (b, high) in pairwise(curves["second"]) if low == high} == {2}
    assert (800, 0) in curves["second"]
