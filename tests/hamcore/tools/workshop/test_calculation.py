"""The lines of the tools that calculate by relations are true as printed."""

import random

import pytest

from hamcore import solve
from tests.support.pocket_calculator import last_digit, press, read


def load(chance):
    ohms = {"R": round(10 ** chance.uniform(0, 3.5), 1), "X": chance.choice([0, chance.randint(-900, 900)])}
    return ohms | {"Z0": chance.choice([50, 450]), "f": f"{chance.uniform(1.8, 440):.2f} MHz"}


def line(chance):
    length = chance.choice([{"l": f"{chance.uniform(0.1, 30):.2f} m"}, {"fraction": chance.choice([0.25, 0.5])}])
    return load(chance) | length | {"k_v": 0.66}


def locators(chance):
    def one():
        return "".join(chance.choices("ABEJNR", k=2) + chance.choices("0459", k=2) + chance.choices("adkx", k=2))

    start = one()
    return {"locator1": start, "locator2": chance.choice([one(), start[:4] + "mm"])}


@pytest.mark.parametrize(("tool", "entries"), [("line-input", line), ("l-match", load), ("locator", locators)])
def test_every_line_gives_its_printed_result(tool, entries):
    chance = random.Random(4)
    steps = [step for _ in range(15) for step in solve(tool, **entries(chance)).to_dict()["steps"]]
    calculated = [step for step in steps if "calculated" in step]
    assert len(calculated) > 80
    for step in calculated:
        shown, right_side = step["calculated"], step["substituted"].partition(" = ")[2]
        expected = pytest.approx(read(shown, units=False), rel=last_digit(shown), abs=1e-18)
        assert (read(right_side, units=False), press(step["keystrokes"])) == (expected, expected), step
        if read(shown, units=False):
            ratio = float(read(right_side) / read(step["result"]))
            assert ratio == pytest.approx(1, abs=last_digit(step["result"])), step
