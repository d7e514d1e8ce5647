"""One page holds the formulas of all classes, and styles show those of one. Five pages would repeat most of them."""

from collections.abc import Iterator
from typing import NamedTuple

from hamcore import catalog
from hamcore.algebra.parse import parse_chain
from hamcore.algebra.tree import names
from hamcore.algebra.typeset import default_symbol
from hamcore.quantities.showing import show_number
from hamcore.solver.formula import Formula
from hamcore.solver.parts import PartsFormula
from hamcore.study.classes import CLASSES, classes_needing, learning_order
from hamcore.tables.constants import CONSTANTS
from website.rendering.page import Page
from website.rendering.render import render
from website.words import entry

# After the two official sheets.
_ORDER = 1


class Entry(NamedTuple):
    """`cases` are an option's label with its equations; `legend` has each symbol's meaning."""

    formula: Formula
    classes: tuple[str, ...]
    equations: tuple[str, ...]
    cases: list[tuple[str, tuple[str, ...]]]
    legend: list[tuple[str, str]]


def _entry(formula: Formula, lang: str) -> Entry:
    equations = (formula.general_form,) if isinstance(formula, PartsFormula) else tuple(formula.relations)
    cases = [
        (formula.option_labels(key, lang)[option], tuple(relations))
        for key, options in formula.cases.items()
        for option, relations in options.items()
    ]
    # The title of a formula of parts says what its symbols mean.
    shown = () if isinstance(formula, PartsFormula) else (*equations, *(text for _, own in cases for text in own))
    used = names(*(side for text in shown for side in parse_chain(text)[0]))
    legend = [(formula.symbols[key], formula.label(key, lang)) for key in formula.variables if key in used]
    legend += [
        (default_symbol(key), f"= {show_number(constant.sheet, lang, 5)} {constant.unit}")
        for key, constant in CONSTANTS.items()
        if key in used and key in formula.constants
    ]
    return Entry(formula, classes_needing(formula.id), equations, cases, legend)


def pages(lang: str) -> Iterator[Page]:
    formulas = {formula.id: formula for formula in catalog.formulas()}
    topics: dict[str, list[Entry]] = {}
    for lesson in learning_order():
        if lesson.id in formulas and classes_needing(lesson.id):
            topics.setdefault(lesson.topic, []).append(_entry(formulas[lesson.id], lang))
    words = entry(lang, "site.class-sheet")
    body = render("class_sheet/page.html", lang, words=words, topics=topics, classes=CLASSES.values())
    yield Page(lang, "sheets/class/", words["title"], words["description"], body, "reference", _ORDER, words["search"])
