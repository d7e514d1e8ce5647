"""Seeded tasks for every formula, checked against SymPy's reading of the relations."""

import math
from collections import Counter
from functools import cache
from random import Random

import pytest

from hamcore import InputError, catalog
from hamcore.algebra.parse import parse_relation
from hamcore.entries import Entries
from hamcore.quantities import kinds
from hamcore.quantities.reading import read_quantity
from hamcore.solver.formula import Formula
from hamcore.solver.moves import keys_of
from hamcore.study.practice.generate import generate
from hamcore.study.practice.link import OWN_KEYS, read_link, write_link
from hamcore.study.practice.marking import mark
from hamcore.study.practice.options import options
from hamcore.study.practice.task import Task
from hamcore.words import LANGUAGES
from tests.support import oracle
from website.practice.view import respond

FORMULAS = {formula.id: formula for formula in catalog.formulas()}
EVERY_FORMULA = pytest.mark.parametrize("formula_id", FORMULAS)


@cache
def tasks(formula_id, count=6):
    rng = Random(formula_id)
    return [generate(FORMULAS[formula_id], rng, LANGUAGES[index % 3]) for index in range(count)]


def relations_used(task):
    formula = task.formula
    cases = [text for choice in formula.cases.values() for texts in choice.values() for text in texts]
    exchanged = [formula.exchange.new] if formula.exchange else []
    by_tree = {parse_relation(text): text for text in (*formula.all_relations, *cases, *exchanged)}
    return [by_tree[each] for step in task.answer.steps if step.working for each in step.working.relations]


@EVERY_FORMULA
def test_exactly_one_option_is_right(formula_id):
    for task in tasks(formula_id):
        variables, values = task.formula.variables, dict(task.answer.numbers)
        for key, text in task.given.items():
            if key in variables:
                values[key] = read_quantity(text, variables[key].kind, "en").value
        if task.variable.folds and not all(oracle.holds(text, values) for text in relations_used(task)):
            values[task.unknown] *= -1
        assert all(oracle.holds(text, values) for text in relations_used(task)), task.identity
        assert any(task.unknown in keys_of(text) for text in relations_used(task))

        offered, kind = options(task), task.variable.kind
        read = [read_quantity(option.text, kind, task.lang).value for option in offered]
        errors = [abs(value - task.value) / (1 if kind.decibels else abs(task.value)) for value in read]
        assert len(set(read)) == 4, task.identity
        assert [option.right for option in offered] == [error == min(errors) for error in errors], task.identity
        assert min(errors) <= (0.051 if kind.decibels else 0.007)
        assert sorted(errors)[1] > 5 * min(errors)
        assert all(task.variable.bounds.admits(value) for value in read)
        assert [mark(task, option.text).right for option in offered] == [option.right for option in offered]


@EVERY_FORMULA
def test_nothing_stated_is_superfluous_and_nothing_needed_is_assumed(formula_id):
    for task in tasks(formula_id):
        assert task.answer.warnings == []
        assert not {key for text in relations_used(task) for key in keys_of(text)} & set(task.answer.assumed)
        for left_out in task.given:
            rest = {key: text for key, text in task.given.items() if key != left_out}
            try:
                without = Task(FORMULAS[formula_id], rest, task.unknown)
            except InputError:
                continue
            assert left_out in without.answer.assumed or not math.isclose(without.value, task.value), task.identity


@EVERY_FORMULA
def test_a_link_shows_the_same_task_in_another_language(formula_id):
    assert FORMULAS[formula_id].variables.keys().isdisjoint(OWN_KEYS)
    for task, lang in zip(tasks(formula_id), ("en", "de", "fr"), strict=False):
        _, again, problems = read_link(write_link(task), lang)
        assert (problems, again.value, again.answer.warnings) == ([], task.value, [])
        assert [option.value for option in options(again)] == [option.value for option in options(task)]
        regions = respond({"lang": lang, "action": "open", "query": write_link(task)})["regions"]
        assert regions["hint"].count("data-given") >= len(task.given)
        assert "data-mark" not in regions["options"]


def test_the_right_option_is_not_given_away_by_place_or_size():
    offered = [options(task) for formula_id in FORMULAS for task in tasks(formula_id)]
    for arrange in (list, sorted):
        places = Counter([option.right for option in arrange(four)].index(True) for four in offered)
        assert all(0.18 < places[place] / len(offered) < 0.32 for place in range(4)), places
    wrong = [option for four in offered for option in four if not option.right]
    assert sum(option.mistake is not None for option in wrong) > 0.8 * len(wrong)


def stated(formula_id, key):
    return [task.entries.numbers[key] for task in tasks(formula_id, 40) if key in task.given]


def test_values_are_those_of_a_shack():
    e12 = {1.0, 1.2, 1.5, 1.8, 2.2, 2.7, 3.3, 3.9, 4.7, 5.6, 6.8, 8.2}
    assert {float(f"{value:e}".split("e")[0]) for value in stated("resonance", "C")} <= e12
    bands = [(1.81, 2), (3.5, 3.8), (7, 7.2), (10.1, 10.15), (14, 14.35), (18.068, 18.168), (21, 21.45)]
    bands += [(5.3515, 5.3665), (24.89, 24.99), (28, 29.7)]
    assert all(any(low <= f / 1e6 <= high for low, high in bands) for f in stated("inductive-reactance", "f"))
    assert all(turns % 1 == 0 for turns in stated("toroid-inductance", "N"))
    assert {task.unknown for task in tasks("ohms-law", 40)} == {"U", "R", "I"}
    assert {len(task.given) for task in tasks("resistors-parallel", 40)} == {2, 3}


def test_a_new_formula_needs_no_rule_of_its_own():
    fields = {"R": kinds.RESISTANCE, "C": kinds.CAPACITANCE, "tau": kinds.TIME}
    fields = {key: FORMULAS["ohms-law"].variables["R"]._replace(kind=kind) for key, kind in fields.items()}
    formula = Formula("time-constant", "tau = R*C", fields=fields, example={"R": "10k", "C": "1 µF"}, sources="")
    rng = Random(1)
    for _ in range(5):
        task = generate(formula, rng)
        values = Entries(formula, "en", task.given).numbers | {task.unknown: task.value}
        assert values["tau"] == pytest.approx(values["R"] * values["C"])
        assert len(options(task)) == 4


def test_the_chosen_sheet_gives_the_resistivity():
    rng = Random(2)
    drawn = [generate(FORMULAS["wire-resistance"], rng, sheet="bakom") for _ in range(25)]
    assert {task.inputs["rho"] for task in drawn if task.given.get("material") == "copper"} == {0.0178e-6}
