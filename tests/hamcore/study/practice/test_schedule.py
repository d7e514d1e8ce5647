from collections import Counter
from itertools import pairwise
from random import Random

from hamcore.study.classes import CLASSES
from hamcore.study.practice.progress import SECURE_LEVEL, Progress
from hamcore.study.practice.schedule import due_items, next_item

TODAY = 20807
ITEMS = CLASSES["N"].items


def practise(progress, count, weak="", typed=True):
    rng, asked = Random(1), [""]
    for _ in range(count):
        asked.append(next_item(ITEMS, progress, rng, asked[-1], in_order=True))
        progress.record(asked[-1], str(progress.answers), right=asked[-1] != weak, typed=typed)
    return asked[1:]


def test_a_weak_item_comes_back_sooner_and_the_others_still_come():
    asked = practise(Progress(None, TODAY), 90, weak="ohms-law")
    (weakest, often), (_, next_most) = Counter(asked).most_common(2)
    assert weakest == "ohms-law" and often > 4 * next_most
    assert set(asked) == set(ITEMS)
    assert all(first != second for first, second in pairwise(asked))


def test_a_beginner_starts_at_the_front_and_finishes_half_steps():
    progress = Progress(None, TODAY)
    asked = practise(progress, 20, typed=False)
    assert set(asked) <= set(ITEMS[:18])
    assert progress.level(asked[0]) == 2


def test_what_was_right_rests_until_tomorrow():
    progress = Progress(None, TODAY)
    asked = practise(progress, 10)
    assert len(set(asked)) == 10 and due_items(ITEMS, progress) == []
    progress.today += 1
    assert set(due_items(ITEMS, progress)) == set(asked)
    assert set(asked) <= set(practise(progress, 20))


def test_twenty_right_answers_a_day_secure_class_n_within_three_weeks():
    progress = Progress(None, TODAY)
    for _ in range(21):
        practise(progress, 20)
        progress.today += 1
    assert min(map(progress.level, ITEMS)) >= SECURE_LEVEL


def test_an_item_with_one_task_does_not_keep_coming_back():
    progress = Progress(None, TODAY)
    for task in ("same", *"abc", "same", *"defgh"):
        progress.record(ITEMS[0] if task == "same" else "another", task, right=False)
    assert ITEMS[0] not in {next_item(ITEMS, progress, Random(seed)) for seed in range(20)}
    assert due_items(ITEMS, progress) == []
    progress.today += 1
    assert due_items(ITEMS, progress) == ITEMS[:1]


def test_a_second_try_does_not_put_a_missed_item_off():
    progress = Progress(None, TODAY)
    for right in (False, True):
        progress.record(ITEMS[0], "same", right=right, typed=True)
    assert ITEMS[0] in practise(progress, 6)
