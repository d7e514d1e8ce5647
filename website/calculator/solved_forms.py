"""A formula's relations solved for each of their symbols. They need no numbers, so they are part of the page."""

from collections.abc import Iterator

from hamcore.algebra.tree import name
from hamcore.algebra.typeset import MathML
from hamcore.algebra.unfold import unfold
from hamcore.solver.formula import Formula
from hamcore.solver.rearranging import solved_forms
from website.calculator.operations import operations
from website.views.markup import Html, join, tag
from website.views.maths import chain
from website.words import say


def solved_for_each_symbol(formula: Formula, lang: str) -> Html:
    folds = [fold for key in formula.variables for fold in _fold(formula, key, lang)]
    if not folds:
        return Html()
    heading = tag("h2", say(lang, "working.solved.title"))
    note = tag("p", say(lang, "working.solved.note"), class_="quiet")
    return join(heading, tag("div", note, folds, class_="solved", data_search_exclude=True))


def _fold(formula: Formula, key: str, lang: str) -> Iterator[Html]:
    """The key's solved forms, which open to the ways to them."""
    letters = MathML(lang, formula.symbols)
    forms, ways = [], []
    for relation, solution, case in solved_forms(formula, key):
        if lines := unfold((relation,), key, solution):
            option = tag("small", formula.option_labels(case[0], lang)[case[1]]) if case else None
            forms.append(tag("span", chain(letters, name(key), solution), option, class_="solved__form"))
            start = tag("div", chain(letters, relation.left, relation.right), option, class_="solved__form")
            ways.append(tag("div", start, operations(lines, letters), class_="solved__way"))
    if forms:
        named = tag("span", formula.label(key, lang), class_="visually-hidden")
        yield tag("details", tag("summary", named, dict.fromkeys(forms)), ways, class_="fold", data_solved=key)
