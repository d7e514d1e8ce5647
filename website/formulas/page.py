"""One page for each formula."""

from collections.abc import Iterator
from functools import cache

from hamcore import catalog
from hamcore.algebra.typeset import default_symbol
from hamcore.quantities.showing import show_number
from hamcore.solver.formula import Formula
from hamcore.solver.parts import MAX_PARTS, PartsFormula
from hamcore.tables.constants import CONSTANTS
from website.calculator.page import calculator_page, form_field
from website.calculator.solved_forms import solved_for_each_symbol
from website.diagrams import diagram
from website.rendering.page import Page
from website.tables import table
from website.words import entry, say

# Stands for the number in the row that the page copies for each added part.
_ANY_PART = 99


@cache
def pages(lang: str) -> tuple[Page, ...]:
    """Made once, although the written pages take their embedded calculators from them."""
    return tuple(_pages(lang))


def _pages(lang: str) -> Iterator[Page]:
    for order, formula in enumerate(catalog.formulas()):
        _check_messages(formula, lang)
        parts = isinstance(formula, PartsFormula)
        yield calculator_page(
            formula,
            lang,
            "formulas/page.html",
            formula.topic,
            order,
            equations=(formula.general_form,) if isinstance(formula, PartsFormula) else formula.relations,
            solved=solved_for_each_symbol(formula, lang),
            legend=_legend(formula, lang),
            tables=[table(name, lang) for name in formula.tables],
            diagram=diagram(formula, lang) if formula.diagram else "",
            new_part=_new_part(formula, lang) if parts else None,
            max_parts=MAX_PARTS,
        )


def _check_messages(formula: Formula, lang: str) -> None:
    """A message that only rare input brings up must fail the build too if it is missing."""
    codes = [condition.code for condition in (*formula.refuse, *formula.warn)]
    for code in codes + [lookup.source for lookup in formula.lookups]:
        entry(lang, formula.message_path(code))


def _new_part(formula: Formula, lang: str) -> dict[str, object]:
    assert isinstance(formula, PartsFormula)
    first = form_field(formula, formula.parts[0], lang)
    key = f"{formula.letter}{_ANY_PART}"
    return first | {"key": key, "label": formula.label(key, lang), "symbol": default_symbol(key)}


def _legend(formula: Formula, lang: str) -> list[tuple[str, str, str]]:
    """Rows of symbol, meaning and unit."""
    rows = [
        (formula.symbols[key], formula.label(key, lang), variable.kind.unit or "–")
        for key, variable in formula.variables.items()
    ]
    for key in formula.constants:
        constant = CONSTANTS[key]
        meaning = f"{say(lang, f'site.constants.{key}')}: {show_number(constant.sheet, lang, 5)}"
        rows.append((default_symbol(key), meaning, constant.unit))
    return rows
