import json

import pytest

from hamcore.study.classes import CLASSES
from hamcore.study.practice.progress import Progress
from hamcore.study.readiness import Readiness

TODAY = 20807


def readiness(name, levels, resting=()):
    """The items in `resting` have taken today's step."""
    entries = {
        item: {"right": level, "wrong": 0 if level else 2, "level": level, "due": 0, "day": TODAY + (item in resting)}
        for item, level in levels.items()
    }
    record = {"format": "hamcore-practice", "version": 2, "answers": 0, "formulas": entries}
    return Readiness(CLASSES[name], Progress(json.dumps(record), TODAY))


@pytest.mark.parametrize(
    ("levels", "secure", "begun"),
    [
        ({}, 0, 0),
        # NB601 to NB606 need the power formula, but NB604 takes a further step.
        ({"power": 6}, 5, 0),
        ({"power": 5}, 0, 5),
        ({"power": 6, "kind:current_drawn": 6}, 6, 0),
        ({"power": 1, "kind:current_drawn": 8}, 3, 3),
        ({"resonance": 8, "kind:resonant_frequency": 8, "a-later-formula": 8}, 0, 0),
    ],
)
def test_each_question_of_the_class_counts_once(levels, secure, begun):
    found = readiness("N", levels)
    assert (found.secure, found.begun, found.total) == (secure, begun, 140)


def test_a_hundred_per_cent_means_all():
    levels = {kind.item: 6 for kind in CLASSES["A"].kinds}
    done = readiness("A", levels)
    assert (done.percent, done.way_gone, done.greatest_gains()) == (100, 1, [])
    nearly = readiness("A", levels | {"kind:whole_pieces": 5})
    assert (nearly.percent, nearly.greatest_gains()) == (99, [("kind:whole_pieces", 1)])


def test_a_first_answer_moves_the_way_but_not_the_figure():
    first = readiness("N", {"kind:band_edges": 1})
    assert (first.percent, first.way_gone) == (0, pytest.approx(14 / 140 / 6))


def test_the_greatest_gains_are_those_that_can_rise_today():
    largest = [("kind:band_edges", 14), ("kind:reserved_segment", 9), ("kind:power_limit", 8)]
    assert readiness("N", {}).greatest_gains() == largest
    assert readiness("N", {"kind:band_edges": 2}, resting=["kind:band_edges"]).greatest_gains(2) == largest[1:]


@pytest.mark.parametrize("name", ["N", "E", "HB3"])
def test_the_gains_promise_what_they_bring(name):
    gains = readiness(name, {}).greatest_gains(12)
    assert readiness(name, {gain.item: 6 for gain in gains}).secure == sum(gain.goals for gain in gains)


def test_a_swiss_class_counts_formulas_and_finishes_the_nearest_first():
    found = readiness("HB9", {"power": 6, "swr": 4, "kind:band_edges": 6})
    assert (found.secure, found.begun, found.total) == (1, 1, len(CLASSES["HB9"].formulas))
    assert found.greatest_gains(2) == [("swr", 1), ("ohms-law", 1)]


@pytest.mark.parametrize(
    ("levels", "resting", "state"),
    [
        ({}, (), "new"),
        ({"power": 2}, ["power"], "begun"),
        ({"kind:current_drawn": 2}, (), "due"),
        ({"power": 6}, (), "secure"),
        ({"kind:current_drawn": 6}, ["kind:current_drawn"], "begun"),
        ({"kind:current_drawn": 6, "kind:power_from_voltage_and_current": 6}, (), "secure"),
    ],
)
def test_a_formula_has_the_state_of_its_own_tasks_or_of_its_questions(levels, resting, state):
    assert readiness("N", levels, resting).state_of("power") == state


def test_stuck_until_the_formula_has_been_right():
    assert readiness("N", {"kind:current_drawn": 0}).is_stuck_on("power")
    assert not readiness("N", {"kind:current_drawn": 0, "power": 1}).is_stuck_on("power")
