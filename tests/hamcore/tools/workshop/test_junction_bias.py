import random

import pytest

from hamcore import solve


def test_against_whole_millivolts_whatever_the_ground():
    chance = random.Random(4)
    for _ in range(300):
        ground, base, collector = (chance.randint(-n, n) * 100 for n in (120, 9, 30))
        first, second, third = (f"{(ground + each) / 1000} V" for each in (base, 0, collector))
        assert solve("junction-bias", part="diode", U_A=first, U_K=second).values["conducts"] is (base >= 600)
        for part, sign in (("npn", 1), ("pnp", -1)):
            values = solve("junction-bias", part=part, U_B=first, U_E=second, U_C=third).values
            assert values["conducts"] is (sign * base >= 600 and sign * collector > 0)
            assert values["U_BE"] == pytest.approx(base / 1000)


@pytest.mark.parametrize(
    ("given", "state", "warnings"),
    [
        ({"part": "diode", "U_A": 0.55, "U_K": 0}, "below-threshold", ["onset"]),
        ({"part": "diode", "U_A": 0.25, "U_K": 0, "U_F": "0,2 V"}, "forward", []),
        ({"part": "diode", "U_A": 12, "U_K": 0}, "forward", ["too-high"]),
        ({"part": "npn", "U_B": -9, "U_E": 0}, "reverse", ["breakdown"]),
        ({"part": "npn", "U_B": 0.7, "U_E": 0, "U_C": 0.1}, "saturated", []),
        ({"part": "npn", "U_B": 0.7, "U_E": 0, "U_C": 0}, "collector-wrong", ["no-collector-voltage"]),
        ({"part": "pnp", "U_B": 11.3, "U_E": 12, "U_C": 6}, "active", []),
    ],
)
def test_states_and_warnings(given, state, warnings):
    answer = solve("junction-bias", **given)
    assert (answer.values["state"], [notice.code for notice in answer.warnings]) == (state, warnings)


def test_no_yes_without_the_collector():
    answer = solve("junction-bias", part="npn", U_B=0.7, U_E=0)
    assert (answer.missing, "conducts" in answer.values) == (["U_C"], False)
