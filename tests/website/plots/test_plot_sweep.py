"""Whatever is typed, a plot is well-formed, stays in its frame and keeps its size."""

import random
import re
from xml.etree import ElementTree

import pytest

from hamcore import catalog
from hamcore.calculator import Choice
from hamcore.words import LANGUAGES
from website.calculator.attempt import Attempt
from website.plots import plot
from website.plots.view import draw

PLOTTED = [formula for formula in catalog.formulas() if formula.plot]
ODD = ["0", "1", "-1", "∞", "1e-300", "1e300", "1e-15", "1e15", "0.999999999999", "1.000000001", "<b>"]
each_plot = pytest.mark.parametrize("formula", PLOTTED, ids=lambda formula: formula.id)


def odd_entries(formula, chance):
    entries = {key: text for key, text in formula.example.items() if chance.random() < 0.85}
    keys = [key for key, field in formula.fields.items() if not getattr(field, "result_only", False)]
    for key in chance.sample(keys, chance.randint(1, 3)):
        field = formula.fields[key]
        entries.pop(key, None)
        if isinstance(field, Choice):
            entries[key] = chance.choice(field.options)
        else:
            entries[key] = chance.choice(ODD) if chance.random() < 0.25 else f"{10 ** chance.uniform(-12, 12):.5e}"
    return entries.items()


def shape(figure):
    return [(part.tag, part.get("viewBox"), part.get("class") == "plot__key" and len(part)) for part in figure]


@each_plot
def test_odd_input(formula):
    chance, marked = random.Random(formula.id), 0
    empty = shape(ElementTree.fromstring(draw(formula, None, "en")))
    for _ in range(80):
        lang, entries = chance.choice(LANGUAGES), odd_entries(formula, chance)
        answer = Attempt(formula, entries, lang).answer
        markup, made = draw(formula, answer, lang), plot(formula, answer, lang)
        assert shape(ElementTree.fromstring(markup)) == empty, entries
        assert not re.search(r"\bnan|\binf\b|None|[{}]", markup), entries
        assert made.marks or made.hint, entries
        assert answer or not (made.marks or made.readings), entries
        places = [point for curve in made.curves for point in curve.points] + [mark[:2] for mark in made.marks]
        assert all(-0.001 < made.x.share(x) < 1.001 and -0.001 < made.y.share(y) < 1.001 for x, y in places), entries
        assert not made.marks or made.x.ticks, entries
        marked += bool(made.marks)
    assert marked > 2


@each_plot
@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_example_is_marked_and_told_in_words(formula, lang):
    answer = Attempt(formula, formula.example.items(), lang).answer
    figure = ElementTree.fromstring(draw(formula, answer, lang))
    assert figure.findtext("figcaption")
    assert [mark.get("data-mark") for mark in figure.iterfind(".//*[@data-mark]")] == ["valid"]
    assert any(answer.show(key) in figure.find("svg").get("aria-label") for key in answer.derived)
