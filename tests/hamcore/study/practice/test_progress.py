import json
from itertools import count
from pathlib import Path
from random import Random

import pytest

from hamcore.json_files import Unreadable
from hamcore.study.practice.progress import SECURE_LEVEL, Progress, Standing

SAMPLE = Path(__file__).with_name("progress-version-1.json").read_text("utf-8")
# 20 December 2026.
TODAY = 20807
TASKS = map(str, count())


def changed(**keys):
    return json.dumps(json.loads(SAMPLE) | keys).encode()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
def test_version_1_is_read_as_editors_save_it(encoding):
    text = json.dumps(json.loads(SAMPLE), indent=2).replace("\n", "\r\n")
    progress = Progress.from_file(text.encode(encoding))
    assert (progress.answers, progress.standing("resonance")) == (9, Standing(right=1, wrong=3, level=0, due=12))


@pytest.mark.parametrize(
    ("data", "code"),
    [
        (b"", "damaged"),
        (SAMPLE.encode()[:100], "damaged"),
        (SAMPLE.encode("utf-16")[:-1], "damaged"),
        (b"\x89PNG\r\n\x1a\n", "foreign"),
        (b"[" * 100_000, "damaged"),
        (changed(answers=-1), "damaged"),
        (changed(version=True), "damaged"),
        (changed(formulas=[]), "damaged"),
        (changed(formulas={"swr": {"right": 1}}), "damaged"),
        (changed(formulas={"swr": {"right": 1, "wrong": 0, "level": 5, "due": 1}}), "damaged"),
        (changed(formulas={"swr": {"right": float("nan"), "wrong": 0, "level": 1, "due": 1}}), "damaged"),
        (changed(version=2, formulas={"swr": {"right": 1, "wrong": 0, "level": 9, "due": 1}}), "damaged"),
        (changed(version=2, formulas={"swr": {"right": 1, "wrong": 0, "level": 1, "due": 1, "day": "Mo"}}), "damaged"),
        (b"null", "foreign"),
        (b'{"version": 1, "theme": "dark"}', "foreign"),
        (changed(version=3, formulas="anything"), "newer"),
        (SAMPLE.encode() + b" " * 500_000, "too-large"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_other_files_are_refused(data, code):
    with pytest.raises(Unreadable) as refusal:
        Progress.from_file(data)
    assert refusal.value.code == code


def answered(progress, day, *answers, item="swr"):
    """t is typed and right, c chosen and right, 2 chosen from two, h right with the hint, and x wrong."""
    for answer in "".join(answers):
        progress = Progress(progress.text, TODAY + day)
        how = {"helped": answer == "h", "typed": answer in "th", "options": 2 if answer == "2" else 4}
        progress.record(item, next(TASKS), right=answer != "x", **how)
    return progress


def test_version_1_migrates_whole():
    before = json.loads(SAMPLE) | {"note": "mine"}
    before["formulas"]["swr"]["seen"] = 5
    progress = Progress(json.dumps(before), TODAY)
    assert json.loads(progress.text) == before
    assert [progress.level(item) for item in progress.items] == [4, 0, 2, 0]
    progress.record("resonance", before["last"], right=True)
    assert json.loads(progress.text) == before

    progress.record("swr", "a task", right=True, typed=True)
    swr = {"right": 2, "wrong": 0, "level": 4, "due": 10, "day": TODAY + 2, "seen": 5}
    counted = {"day": TODAY, "tasks": [before["last"], "a task"]}
    news = {"version": 2, "answers": 10, "last": "a task", "counted": counted}
    assert json.loads(progress.text) == before | news | {"formulas": before["formulas"] | {"swr": swr}}
    assert Progress.from_file(progress.text.encode()).text == progress.text


def test_the_top_of_version_1_is_secure_after_one_more_answer():
    assert answered(Progress(SAMPLE), 0, "t", item="ohms-law").level("ohms-law") == SECURE_LEVEL


@pytest.mark.parametrize(
    ("days", "level"),
    [
        ({0: "c"}, 1),
        ({0: "hhh", 1: "hh"}, 1),
        ({0: "2"}, 0),
        ({0: "222"}, 1),
        ({0: "2222"}, 2),
        ({0: "ct"}, 2),
        ({0: "t" * 50}, 2),
        ({0: "tx" * 20 + "t"}, 2),
        ({0: "t", 1: "t", 2: "t"}, 4),
        ({0: "t", 1: "t", 3: "t"}, 6),
        ({0: "cc", 1: "cc", 3: "c"}, 5),
        ({0: "cc", 1: "cc", 3: "cc"}, 6),
        ({0: "t", 1: "t", 3: "x"}, 0),
        ({0: "t", 1: "t", 3: "t", 4: "xtt"}, 2),
        ({0: "t", 1: "t", 3: "t", 9: "t"}, 6),
        ({0: "t", 1: "t", 3: "t", 10: "t", 31: "t"}, 8),
        ({0: "t", 1: "t", 3: "t", 10: "t", 11: "x", 12: "t"}, 6),
    ],
)
def test_a_day_brings_one_step_at_most(days, level):
    progress = Progress()
    for day, answers in days.items():
        progress = answered(progress, day, answers)
    assert progress.level("swr") == level


def test_what_is_left_alone_lapses_until_it_is_shown_again():
    secure = answered(answered(answered(Progress(), 0, "t"), 1, "t"), 3, "t")
    # It falls due on day 10.
    assert [Progress(secure.text, TODAY + day).level("swr") for day in (40, 41)] == [6, 4]
    assert answered(secure, 41, "h").level("swr") == 4
    assert answered(secure, 41, "t").level("swr") == 6


def test_a_clock_that_was_ahead_locks_nothing():
    assert answered(answered(Progress(), 3650, "t"), 0, "t").level("swr") == 4


def test_only_a_days_first_answer_to_a_task_counts():
    progress = Progress(None, TODAY)
    for task, right in [("first", False), ("second", True), ("first", True), ("second", True)]:
        progress.record("swr", task, right=right)
    assert (progress.answers, progress.standing("swr")[:3]) == (2, (1, 1, 1))
    tomorrow = Progress(progress.text, TODAY + 1)
    tomorrow.record("swr", "second", right=True)
    assert tomorrow.standing("swr")[:3] == (2, 1, 2)


def test_three_weeks_of_guessing_make_nothing_secure():
    rng, progress, items = Random(1), Progress(), [f"kind:{number}" for number in range(60)]
    for day in range(21):
        progress.today = TODAY + day
        for _ in range(100):
            progress.record(rng.choice(items), next(TASKS), right=rng.random() < 1 / 4)
        assert max(map(progress.level, items)) < SECURE_LEVEL
