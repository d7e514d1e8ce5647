"""Showing and marking the tasks of a trial test."""

import re

import pytest

from hamcore.study.practice.drawing import draw
from website.trial.view import respond


def ask(action, name="HB9", lang="en", **fields):
    return respond({"lang": lang, "class": name, "action": action, **fields})


def shown(item="ohms-law", seed=3, name="HB9", **_):
    task = {"item": item, "seed": seed, "check": "", "answer": None}
    response = ask("show", name, task=task, others=[])
    return task | {"seed": response["seed"], "check": response["check"]}, response


@pytest.mark.parametrize("name", ["N", "A", "HB3"])
def test_each_task_has_one_right_option_and_does_not_show_which(name):
    tasks = ask("plan", name, seed=1)["tasks"]
    assert len(tasks) == 25
    for planned in tasks:
        task, response = shown(name=name, **planned)
        openings = re.findall(r"<label[^>]*><input[^>]*>", response["options"])
        assert len({re.sub(r"\d", "", each) for each in openings}) == 1
        assert "steps" not in response["statement"]
        outcomes = [ask("mark", name, "fr", task=task | {"answer": each})["outcome"] for each in range(len(openings))]
        assert sorted(outcomes) == ["right", *["wrong"] * (len(openings) - 1)], task


def test_a_mistake_comes_with_its_working_and_counts_and_a_blank_does_not_count():
    task, _ = shown()
    exercise = draw("ohms-law", 3, "en", "HB9")
    wrong = ask("mark", task=task | {"answer": (exercise.right_position + 1) % 4})
    assert wrong["counts"] == {"item": "ohms-law", "task": exercise.identity, "right": False, "options": 4}
    blank = ask("mark", task=task)
    assert (blank["outcome"], "counts" in blank) == ("blank", False)
    for marked in (wrong, blank):
        assert exercise.answer in marked["review"]
        assert 'class="steps"' in marked["review"]


@pytest.mark.parametrize("change", [{"seed": 4}, {"check": ""}, {"item": "gone"}, {"item": "kind:gone"}, {"answer": 4}])
def test_an_answer_is_never_marked_against_another_task(change):
    marked = ask("mark", task=shown()[0] | {"answer": 0} | change)
    assert (marked["outcome"], "counts" in marked) == ("changed", False)


def test_a_task_that_a_release_has_removed_takes_no_answer():
    _, response = shown("gone")
    assert (response["options"], "removed" in response["statement"]) == ("", True)
