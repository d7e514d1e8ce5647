"""The mix of a set of tasks, and the check that holds each one to its figures."""

import math
from collections import Counter
from random import Random

import pytest

from hamcore.study.classes import CLASSES
from hamcore.study.paper import Slip, check_of, mix, settle
from hamcore.study.practice.drawing import Item, draw, items
from hamcore.words import LANGUAGES


@pytest.mark.parametrize("name", ["N", "E", "A"])
def test_each_topic_and_kind_has_its_share_of_the_catalogue(name):
    needs, topics = CLASSES[name].needs, {item.id: item.topic for item in items(name)}
    questions = Counter(part for need in needs for part in (need.topic, f"kind:{need.kind}"))
    for seed in range(10):
        slips = mix(items(name), 25, Random(seed))
        drawn = Counter(part for slip in slips for part in (topics[slip.item], slip.item))
        assert len(slips) == 25
        assert drawn.keys() <= questions.keys()
        for part, count in questions.items():
            share = 25 * count / len(needs)
            assert math.floor(share) <= drawn[part] <= math.ceil(share), part


def test_a_swiss_class_gets_25_different_formulas_of_its_sheet_and_in_time_all():
    mixes = [{slip.item for slip in mix(items("HB3"), 25, Random(seed))} for seed in range(30)]
    assert {len(each) for each in mixes} == {25}
    assert set().union(*mixes) == set(CLASSES["HB9"].formulas)


def test_a_small_pool_is_used_again():
    pool = [Item("a", "x", 1), Item("b", "x", 0), Item("c", "y", 3)]
    assert [slip.item for slip in mix(pool, 8, Random(1))] == [*"aacccccc"]


def test_a_task_is_not_drawn_twice():
    first, _ = settle(Slip("ohms-law", 5), [], "de", "")
    second, _ = settle(Slip("ohms-law", 5), [first.check], "de", "")
    assert (first.seed, second.seed) == (5, 6)
    assert settle(Slip("kind:unknown", 5), [], "de", "") is None


def test_a_check_is_the_same_in_every_language():
    for seed, item in enumerate(items()[::4]):
        assert len({check_of(draw(item.id, seed, lang)) for lang in LANGUAGES}) == 1, item.id


def test_two_different_tasks_have_different_checks():
    # These have few outcomes, so that the result alone does not tell them apart.
    for item in ("kind:kind_of_station", "kind:class_of_series", "kind:time_for_the_card"):
        drawn = [draw(item, seed, "en") for seed in range(12)]
        texts = {check_of(exercise): exercise.text for exercise in drawn}
        assert [each.text for each in drawn if texts[check_of(each)] != each.text] == []


def test_a_check_follows_the_figures_and_the_options_but_not_the_wording():
    exercise = draw("resonance", 1, "en")
    check = check_of(exercise)
    assert check_of(draw("resonance", 2, "en")) != check
    exercise.text = "Reworded."
    assert check_of(exercise) == check
    exercise.options = exercise.options[::-1]
    assert check_of(exercise) != check
