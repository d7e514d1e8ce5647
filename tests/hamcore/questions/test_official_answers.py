"""Every worked question against its official answer; tests/cases/README.md credits the figures.

A row of official/ has `expect` for every part of the answer (a conclusion in words by its code), the relative tolerance
`rel` that the official rounding needs, and whether the question has a `picture`.
"""

import json
import re
from pathlib import Path

import pytest

import hamcore
from hamcore.questions.catalogue import questions
from hamcore.words import LANGUAGES

FILES = sorted(Path(__file__).with_name("official").glob("*.jsonl"))
ROWS = {file.stem: [json.loads(line) for line in file.read_text("utf-8").splitlines()] for file in FILES}


def expected(value, rel):
    return pytest.approx(value, rel=rel, abs=0 if value else 1e-9) if type(value) in (int, float) else value


@pytest.mark.parametrize("module", ROWS)
def test_the_calculated_answers_are_the_official_ones(module):
    for row in ROWS[module]:
        worked = hamcore.exam(row["id"])
        found = {each.name: each.value for each in worked.results}
        assert (row["id"], found) == (row["id"], {key: expected(it, row["rel"]) for key, it in row["expect"].items()})
        assert (row["id"], bool(worked.picture)) == (row["id"], row["picture"])


@pytest.mark.parametrize("module", ROWS)
def test_each_language_has_the_same_answer_with_steps_and_words(module):
    for row in ROWS[module]:
        worked = [hamcore.exam(row["id"], lang) for lang in LANGUAGES]
        numbers = [[each.value for each in one.results if isinstance(each.value, float)] for one in worked]
        assert numbers[0] == numbers[1] == numbers[2], row["id"]
        for one in worked:
            data = json.loads(json.dumps(one.to_dict(), allow_nan=False))
            assert data["steps"], row["id"]
            assert not re.search(r"[{}]|\bNone\b|\bnan\b", one.title + data["explanation"]), row["id"]
            assert all(stage.answer.steps or stage.wanted for stage in one.stages), row["id"]


def test_every_question_has_an_official_answer():
    assert sorted(row["id"] for rows in ROWS.values() for row in rows) == sorted(questions())
