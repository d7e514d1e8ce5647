import json
from collections import Counter

import pytest

import hamcore
from hamcore.cli import main
from hamcore.questions.catalogue import LAST_NUMBERS, questions


def test_all_calculations_of_the_catalogue_are_there():
    assert Counter(number[0] for number in questions()) == {"N": 40, "E": 158, "A": 258, "B": 58, "V": 42}
    assert sum(int(last[3:]) for last in LAST_NUMBERS) == 1750


@pytest.mark.parametrize(
    ("number", "code"),
    [
        ("VA101", "no-calculation"),
        ("AD299", "unknown-number"),
        ("XY999", "malformed-number"),
        (None, "malformed-number"),
    ],
)
def test_a_number_without_an_answer_is_told_why(number, code):
    with pytest.raises(hamcore.InputError) as refusal:
        hamcore.exam(number, lang="fr")
    assert (refusal.value.field, refusal.value.code) == ("number", code)


def test_command_line(capsys):
    assert main(["exam", "ad", "211", "--lang", "de"]) == 0
    assert "f0 = 14,34 MHz" in capsys.readouterr().out
    assert main(["exam", "AD211", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["answer"] == {"f0": pytest.approx(14.34e6, rel=1e-3)}
    assert main(["exam", "VA101"]) == 2
    assert "asks for knowledge" in capsys.readouterr().err
