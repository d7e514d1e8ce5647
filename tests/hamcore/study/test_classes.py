import re
from pathlib import Path

import pytest

from hamcore import catalog
from hamcore.study.classes import CLASSES, class_named, classes_needing, learning_order
from hamcore.study.kind_rows import ROWS
from hamcore.study.kind_table import derived_rows


def test_the_table_is_what_the_catalogue_gives():
    assert ROWS.splitlines() == derived_rows().splitlines(), "run python -m hamcore.study.kind_table"


# The catalogue has 40 calculations under N, 158 under E, 258 under A, 58 under B and 42 under V.
@pytest.mark.parametrize(("name", "count"), [("N", 140), ("E", 298), ("A", 556), ("HB3", 0), ("HB9", 0)])
def test_each_question_is_in_one_kind(name, count):
    numbers = [number for kind in CLASSES[name].kinds for number in kind.numbers]
    assert len(numbers) == len(set(numbers)) == count


@pytest.mark.parametrize(("lower", "higher"), ["NE", "EA"])
def test_a_class_includes_the_lower(lower, higher):
    assert set(CLASSES[lower].items) < set(CLASSES[higher].items)


def test_class_n_has_few_formulas():
    assert CLASSES["N"].formulas == ["ohms-law", "voltages-sum", "power", "wavelength", "cells"]
    counts = {lesson.id: lesson.questions for lesson in CLASSES["N"].lessons}
    # NB601 to NB606 ask for a power or a current.
    assert counts["power"] == 6


def test_the_swiss_classes_follow_their_sheet():
    on_sheet = {formula.id for formula in catalog.formulas() if "bakom" in formula.sources}
    assert set(CLASSES["HB3"].formulas) == set(CLASSES["HB9"].formulas) == on_sheet
    assert [each.sheet for each in CLASSES.values()] == ["bnetza"] * 3 + ["bakom"] * 2


@pytest.mark.parametrize(
    ("calculator", "names"),
    [("ohms-law", "N E A HB3 HB9"), ("dish-gain", "A"), ("inverting-amplifier", "HB3 HB9"), ("path-loss", "")],
)
def test_which_classes_need_a_formula(calculator, names):
    assert classes_needing(calculator) == tuple(names.split())


@pytest.mark.parametrize(
    "chain",
    [
        "prefixes ohms-law power resistors-series voltage-divider loaded-divider transistor-bias",
        "period wavelength velocity-factor antenna-length",
        "sine-voltage capacitive-reactance inductive-reactance impedance resonance quality-factor",
        "decibel gain cable-loss erp-eirp safety-distance",
        "transformer rectifier",
    ],
)
def test_nothing_comes_before_what_it_builds_on(chain):
    assert [lesson.id for lesson in learning_order() if lesson.id in chain.split()] == chain.split()


def test_every_lesson_is_a_calculator_and_a_kind_follows_its_formulas():
    assert all(catalog.get(lesson.id).section == lesson.section for lesson in learning_order())
    highest = CLASSES["A"]
    for kind in highest.kinds:
        before = highest.items[: highest.items.index(kind.item)]
        assert set(kind.calculators) & set(highest.formulas) <= set(before), kind.name


def test_a_class_by_its_name():
    assert (class_named(" hb3"), class_named("B"), class_named("")) == (CLASSES["HB3"], None, None)


def test_the_script_knows_the_same_classes():
    script = (Path(__file__).parents[3] / "website/classes/choice.js").read_text("utf-8")
    sheets = re.findall(r'(\w+): "(\w+)"', re.search(r"SHEETS = \{(.*?)}", script)[1])
    assert sheets == [(name, each.sheet) for name, each in CLASSES.items()]
