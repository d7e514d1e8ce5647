import html
import math
import re
from collections import Counter
from functools import cache

import pytest

from hamcore.messages import InputError
from hamcore.questions.catalogue import questions
from hamcore.study.classes import CLASSES
from hamcore.study.paper import check_of
from hamcore.study.practice.drawing import draw, items
from hamcore.study.practice.kinds.exercise import KindExercise
from hamcore.study.practice.kinds.recipe import alternatives
from hamcore.study.practice.kinds.recipes import RECIPES
from hamcore.words import LANGUAGES
from website.practice import exercise as markup
from website.practice.hint import hint

KINDS = {kind.name: kind for kind in CLASSES["A"].kinds}
FEWER_OUTCOMES = {
    "antenna_behind_a_lossy_line": 2,
    "duty_to_prove": 2,
    "distance_in_the_near_field": 2,
    "visitor_in_germany": 3,
}
# Figures that a task need not state: the learner must know them, or they only serve the explanation.
UNSTATED = {
    "bridge_balance": {"R1", "R2", "R3"},
    "width_in_ssb": {"f1", "f_carrier"},
    "eirp_of_a_dipole": {"g_i"},
    "distance_of_a_dipole": {"g_i", "band"},
    "distance_of_a_beam": {"band"},
    "power_for_a_distance": {"band"},
    "field_of_an_antenna": {"band"},
    "tuned_feeder": {"R", "Z0"},
    "place_of_a_digit": {"f_1"},
    "probe_power": {"P_rating"},
    "voltage_at_a_gate": {"R3"},
    "resistor_below_a_gate": {"R3"},
    "filter_before_amplifier": {"C_supply"},
    "current_through_voltmeter": {"resolution"},
    "rating_of_parallel_resistors": {"R", "R_total"},
    "appointment_in_utc": {"heard", "date"},
    # The picture shows the second cell turned round.
    "two_cells": {"U2"},
}
PREFIXES = {"p": 1e-12, "n": 1e-9, "µ": 1e-6, "m": 1e-3, "": 1, "k": 1e3, "M": 1e6, "G": 1e9}


@cache
def sweep(name):
    """Each of the kind's questions, and at least one task in each language."""
    numbers = KINDS[name].numbers
    return [
        KindExercise(questions()[numbers[seed % len(numbers)]], seed, LANGUAGES[seed % 3])
        for seed in range(max(3, len(numbers)))
    ]


def plain(text):
    return re.sub(r"\s", "", html.unescape(text)).replace(",", ".").replace("−", "-")


def values(text, unit):
    found = re.findall(rf"(-?[\d.]+)\s([pnµmkMG]?){unit}(?![A-Za-z])", text)
    return [float(number) * PREFIXES[prefix] for number, prefix in found]


def test_every_kind_has_one_lasting_id_and_every_recipe_its_kind():
    patterns = {question.pattern for question in questions().values()}
    assert len(patterns) == len(KINDS)
    assert RECIPES.keys() <= KINDS.keys()
    for name, recipe in RECIPES.items():
        code = questions()[KINDS[name].numbers[0]].pattern.work.__code__
        ruled = {each for names in recipe.rules for each in names.split("__") if not each.startswith("_")}
        assert ruled <= set(code.co_varnames[: code.co_argcount]), name


@pytest.mark.parametrize(("name", "count"), [("N", 140), ("E", 298), ("A", 556), ("", 556)])
def test_the_weights_are_the_catalogue_s_questions(name, count):
    assert sum(item.weight for item in items(name)) == count


@pytest.mark.parametrize("name", KINDS)
def test_every_kind_gives_whole_tasks(name):
    for task in sweep(name):
        texts = [option.text for option in task.options]
        assert len(set(map(plain, texts))) == len(texts) == FEWER_OUTCOMES.get(name, 4), task.link
        assert sum(option.right for option in task.options) == 1
        statement, everything = markup.statement(task), markup.solution(task) + markup.options(task) + hint(task)
        assert not re.search(r"[{}]|\bnan\b|\bNone\b(?! is)", task.text + statement + everything), task.link
        assert "data-mark" not in everything
        assert task.lang == "en" or not re.search(r"\d\.\d", " ".join([task.text, *texts])), task.link
        if task.typed:
            assert [task.mark(text).right for text in texts] == [option.right for option in task.options], task.link
            assert task.mark(task.answer).right


@pytest.mark.parametrize("name", KINDS)
def test_a_task_states_every_figure_that_it_needs(name):
    for task in sweep(name):
        stated = plain(markup.statement(task))
        for key, figure in task.variant.question.figures.items():
            is_a_figure = isinstance(figure, str) and re.match(r"[-+]?\d", figure)
            assert not is_a_figure or key in UNSTATED.get(name, ()) or plain(figure) in stated, (key, task.link)


def test_a_task_does_not_state_its_answer():
    # In these a value stays as it is, which is what there is to know.
    unchanged = {"width_in_ssb", "highest_voltage_on_a_resistor"}
    for name in KINDS.keys() - unchanged:
        for task in sweep(name):
            if task.typed and " " in task.answer:
                assert not re.search(rf"(?<![\d,.]){re.escape(task.answer)}(?![\w/])", task.text), task.link


def test_a_task_is_the_same_in_every_language():
    for place, name in enumerate(KINDS):
        task = sweep(name)[place % 3]
        again = KindExercise(questions()[task.number], place % 3, LANGUAGES[(place + 1) % 3])
        assert (again.identity, again.right_position) == (task.identity, task.right_position)
        assert check_of(again) == check_of(task), name


def test_the_right_option_has_no_favourite_place():
    tasks = [task for name in KINDS.keys() - FEWER_OUTCOMES.keys() for task in sweep(name)]
    places = Counter(task.right_position for task in tasks)
    assert all(0.2 < places[place] / len(tasks) < 0.3 for place in range(4)), places


def test_most_kinds_get_new_figures():
    new = [name for name in KINDS if len({task.identity for task in sweep(name)}) > 1]
    assert len(new) > 270


@pytest.mark.parametrize(
    ("name", "unit", "expected"),
    [
        ("voltage_by_ohms_law", "V", lambda text: values(text, "Ω")[0] * values(text, "A")[0]),
        ("free_space_wavelength", "m", lambda text: 3e8 / values(text, "Hz")[0]),
        ("series_capacitors", "F", lambda text: 1 / sum(1 / each for each in values(text, "F"))),
        ("branch_power", "W", lambda text: (values(text, "V")[0] / 3) ** 2 / values(text, "Ω")[0]),
        (
            "eirp_from_dbd",
            "W",
            lambda text: values(text, "W")[0] * 10 ** ((values(text, "dBd")[0] + 2.15 - values(text, "dB")[0]) / 10),
        ),
        (
            "resonance_with_three_capacitors",
            "Hz",
            lambda text: 1 / (2 * math.pi * math.sqrt(values(text, "H")[0] * sum(values(text, "F")))),
        ),
    ],
)
def test_the_answer_follows_from_the_text_alone(name, unit, expected):
    for seed in range(8):
        task = draw(f"kind:{name}", seed, "en")
        assert task.mark(f"{expected(task.text):.6g} {unit}").right, task.text
        assert not task.mark(f"{expected(task.text) * 1.1:.6g} {unit}").right


def test_the_answer_follows_from_the_drawn_trace():
    for seed in range(8):
        task = draw("kind:height_of_a_trace", seed, "en")
        svg = markup.statement(task)
        grid, trace = (re.search(rf'd="([^"]*)" class="{style}"', svg)[1] for style in ("faint", "bold accent"))
        columns = sorted({float(x) for x in re.findall(r"M([\d.]+)", grid)})
        heights = [float(y) for y in trace[1:].split()[1::2]]
        divisions = (max(heights) - min(heights)) / (columns[1] - columns[0])
        assert task.mark(f"{divisions * values(re.search('↕[^<]*', svg)[0], 'V')[0]:.4g} V").right


def test_a_mistake_in_an_early_stage_is_carried_to_the_end():
    task = draw("kind:resonance_with_three_capacitors", 1, "en")
    in_series = 1 / sum(1 / each for each in values(task.text, "F"))
    verdict = task.mark(f"{1 / (2 * math.pi * math.sqrt(values(task.text, 'H')[0] * in_series)):.5g} Hz")
    assert (verdict.right, verdict.mistake.code) == (False, "series-parallel")


def test_a_conversion_is_not_answered_by_repeating_it():
    for seed in range(6):
        task = draw("kind:another_prefix", seed, "en")
        number, old, new = re.fullmatch(r"What is (\S+) (\S+) in (\S+)\?", task.text).groups()
        with pytest.raises(InputError, match=f"as a number in {new}"):
            task.mark(f"{number} {old}")
        factor = 1000 if float(number) < 10 else 0.001
        assert task.mark(f"{float(number) * factor:g}").right


def test_the_point_of_a_german_date_is_no_decimal_mark():
    assert all(re.search(r"1[67]\. August", option.text) for option in draw("kind:appointment_in_utc", 1, "de").options)


def test_a_class_gets_only_its_own_questions_of_a_kind():
    assert {draw("kind:another_prefix", seed, "de", "N").number[0] for seed in range(20)} == {"N"}


def test_alternatives():
    assert alternatives("330|470 Ω|1 kΩ") == ["330 Ω", "470 Ω", "1 kΩ"]
    assert alternatives("-1..0/0.5 dB") == ["-1 dB", "-0.5 dB", "0 dB"]
    assert alternatives("20|30°") == ["20°", "30°"]
