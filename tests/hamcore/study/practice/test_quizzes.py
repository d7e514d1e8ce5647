import math
import re
from contextlib import suppress
from functools import cache

import pytest

from hamcore import catalog
from hamcore.algebra.evaluate import evaluate
from hamcore.algebra.tree import names
from hamcore.solver.rearranging import solved_forms
from hamcore.study.practice.link import QUIZ_TYPES
from hamcore.study.practice.quizzes import QUIZZES, NoQuiz
from hamcore.study.practice.statement import phrase
from hamcore.tables.constants import constant_values
from hamcore.words import LANGUAGES, entry
from website.practice import exercise as markup
from website.practice.hint import hint, whole_solution

FORMULAS = {formula.id: formula for formula in catalog.formulas()}
CONSTANTS = constant_values("sheet") | {"pi": math.pi}


@cache
def quizzes(quiz_type):
    found = []
    for seed, formula in enumerate(FORMULAS.values()):
        with suppress(NoQuiz):
            found.append(QUIZZES[quiz_type](formula, seed, LANGUAGES[seed % 3]))
    return found


def right_texts(quiz_type, formula_id):
    drawn = (QUIZZES[quiz_type](FORMULAS[formula_id], seed, "en") for seed in range(25))
    return {quiz.text: quiz.answer for quiz in drawn}


@pytest.mark.parametrize("quiz_type", QUIZ_TYPES)
def test_most_formulas_have_each_quiz(quiz_type):
    assert len(quizzes(quiz_type)) > 85
    for quiz in quizzes(quiz_type):
        assert len({option.text for option in quiz.options}) == 4, quiz.link
        assert [option.text for option in quiz.options if option.right] == [quiz.answer]
        assert "{" not in markup.statement(quiz) + markup.options(quiz) + hint(quiz)
        assert 'class="steps"' in whole_solution(quiz)


def test_only_the_right_rearrangement_satisfies_the_formula():
    for quiz in quizzes("rearrange"):
        sides = quiz.equation.relation[:2]
        key = quiz.options[0].lines[0].relation.left.name
        values = {name: 1.3 + place / 3 for place, name in enumerate(dict.fromkeys(names(*sides)))} | CONSTANTS

        def holds(option, values=values, sides=sides, key=key):
            with suppress(ValueError):
                solved = values | {key: evaluate(option.lines[0].relation.right, values)}
                return math.isclose(*(evaluate(side, solved) for side in sides))
            return False

        assert not any(holds(option) for option in quiz.options if not option.right), quiz.link
        solutions = [form.solution for form in solved_forms(quiz.formula, key)]
        assert quiz.options[quiz.right_position].lines[0].relation.right in solutions


def test_an_equation_on_a_button_has_a_name():
    quiz = QUIZZES["rearrange"](FORMULAS["ohms-law"], 1, "en")
    assert f'aria-label="{quiz.answer}"' in markup.options(quiz)


def test_rearranging_ohms_law():
    assert set(right_texts("rearrange", "ohms-law").values()) == {"I = U / R", "R = U / I"}


@pytest.mark.parametrize(
    ("formula_id", "change", "watched", "answer"),
    [
        ("resonance", "capacitance is doubled", "resonant frequency", "divided by √2"),
        ("power", "current is doubled, while the resistance", "power", "times 4"),
        ("ohms-law", "resistance is doubled", "current", "divided by 2"),
        ("wavelength", "frequency is halved", "wavelength", "times 2"),
        ("gain", "output voltage is doubled", "gain", "rises by 6 dB"),
    ],
)
def test_doubling(formula_id, change, watched, answer):
    drawn = (QUIZZES["doubling"](FORMULAS[formula_id], seed, "en") for seed in range(80))
    asked = next(
        quiz for quiz in drawn if f"the {change}" in quiz.text and quiz.text.endswith(f"the {watched} change?")
    )
    assert asked.answer == answer


def test_a_sum_has_no_rule_for_doubling():
    with pytest.raises(NoQuiz):
        QUIZZES["doubling"](FORMULAS["resistors-series"], 1, "en")


def test_a_formula_that_would_do_as_well_is_never_a_wrong_option():
    for seed in range(12):
        quiz = QUIZZES["which-formula"](FORMULAS["ohms-law"], seed, "en")
        assert quiz.answer == "U = R · I"
        assert not {option.text for option in quiz.options} & {"U = X_L · I", "U = X_C · I", "R_i = ΔU / ΔI"}
        quiz = QUIZZES["which-formula"](FORMULAS["gain"], seed, "en")
        scale = re.search(r"\d+ · lg", quiz.answer)
        assert not scale or sum(scale[0] in option.text for option in quiz.options) == 1


@pytest.mark.parametrize("lang", LANGUAGES)
def test_a_formula_with_a_scene_has_an_article_for_every_label(lang):
    """A new formula needs neither."""
    scenes = entry(lang, "statement.scenes")
    assert len(scenes) > 100
    for formula in map(FORMULAS.__getitem__, scenes):
        for key in formula.variables:
            assert not re.search("[„«]", phrase(formula, key, lang)), f"{formula.id}.{key} in statement.toml"


@pytest.mark.parametrize(
    ("formula_id", "key", "phrases"),
    [
        ("battery", "I", ("der mittlere Strom", "le courant moyen", "the average current")),
        ("resonance", "L", ("die Induktivität", "l’inductance", "the inductance")),
        ("mixer", "f2", ("die zweite Frequenz", "la seconde fréquence", "the second frequency")),
        ("transformer", "ratio", ("das Übersetzungsverhältnis", "le rapport de transformation", "the turns ratio")),
    ],
)
def test_a_label_becomes_a_subject(formula_id, key, phrases):
    assert tuple(phrase(FORMULAS[formula_id], key, lang) for lang in LANGUAGES) == phrases
