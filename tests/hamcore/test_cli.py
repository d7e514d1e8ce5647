import json

import pytest

from hamcore import catalog, solve
from hamcore.cli import main


def test_results_and_steps(capsys):
    assert main(["ohms-law", "U=12V", "R=4k7"]) == 0
    printed = capsys.readouterr().out
    assert printed.startswith("I = 2.553 mA")
    assert "I = U / R" in printed
    assert "(divide both sides by R)" in printed
    assert printed.endswith("R = 4.7 kΩ = 4700 Ω\n    I = 12 V / (4700 Ω) = 0.002553 A = 2.553 mA\n")


def test_the_keys_to_press_come_on_request(capsys):
    assert main(["ohms-law", "U=12V", "R=4k7", "--keys"]) == 0
    assert capsys.readouterr().out.endswith("Calculator keys: 12 ÷ 4700 =\n")


def test_language_and_a_value_that_the_shell_has_split(capsys):
    assert main(["--lang", "de", "ohms-law", "U=12", "V", "R=4,7", "kΩ"]) == 0
    assert "2,553 mA" in capsys.readouterr().out


def test_json(capsys):
    assert main(["swr", "s=1", "--json"]) == 0
    assert json.loads(capsys.readouterr().out) == solve("swr", s="1").to_dict()


def test_list_and_help_cover_every_calculator(capsys):
    main(["list"])
    listed = [line.split()[0] for line in capsys.readouterr().out.splitlines()]
    assert listed == [calculator.id for calculator in catalog.calculators()]
    for calculator in catalog.calculators():
        assert main([calculator.id, "--help", "--lang=fr"]) == 0
        assert calculator.words("fr")["purpose"] in capsys.readouterr().out
        assert main([calculator.id, *(f"{key}={text}" for key, text in calculator.example.items())]) == 0
        assert " = " in capsys.readouterr().out


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["ohm-law", "U=1"], "Did you mean ohms-law?"),
        (["swr", "P_fw=1"], "Did you mean P_fwd?"),
        (["swr", "--jsno"], "Did you mean --json?"),
        (["ohms-law", "R=abc\ndef"], "R: “abc def” is not a readable number"),
        (["ohms-law", "U=1", "U=2"], "given twice"),
        (["ohms-law", "12"], "KEY=VALUE"),
        (["ohms-law", "--lang"], "not an option"),
    ],
)
def test_bad_input_is_one_line_and_a_failure(capsys, arguments, words):
    assert main(arguments) == 2
    printed = capsys.readouterr()
    assert (printed.out, printed.err.count("\n")) == ("", 1)
    assert words in printed.err


@pytest.mark.parametrize(
    ("number", "line"),
    [
        ("NB502", "\nI = U / R  "),
        ("ED120", "C2 = 200\u202f000 nF = 200 µF"),
        ("AI507", "δ = 0.00001 % = "),
        ("AG306", "→ 1.00059\n"),
    ],
)
def test_a_question_keeps_its_figures_as_they_are_stated(capsys, number, line):
    assert main(["exam", number]) == 0
    assert line in capsys.readouterr().out


def test_a_question_in_words(capsys):
    assert main(["ask", "12", "V", "an", "4", "Ω,", "welcher", "Strom?", "--lang", "de"]) == 0
    assert capsys.readouterr().out.startswith("3 A  Stromstärke")
    assert main(["ask", "12 V 4 Ω"]) == 0
    assert capsys.readouterr().out.startswith("Not sure.")
