"""The symbol index: the sheets' meanings, joined with the symbols that the formulas declare."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from hamcore import catalog
from hamcore.algebra.typeset import default_symbol
from hamcore.calculator import Calculator
from hamcore.solver.formula import Formula
from hamcore.solver.sources import Source
from hamcore.tables.constants import CONSTANTS
from website.reference.meanings import ABBREVIATIONS, MEANINGS, Meaning
from website.words import say

GREEK = "greek"


class Use(NamedTuple):
    """A symbol in the legend of a formula's page."""

    formula: Formula
    key: str
    symbol: str
    kind: str
    unit: str

    def label(self, lang: str) -> str:
        return say(lang, f"site.constants.{self.key}") if self.key in CONSTANTS else self.formula.label(self.key, lang)


@dataclass
class Sense:
    """One line of the index."""

    symbols: list[str]
    text: str
    unit: str
    sheets: tuple[Source, ...]
    pages: list[Calculator] = field(default_factory=list)

    def link(self, page: Calculator) -> None:
        if page not in self.pages:
            self.pages.append(page)


def _uses() -> Iterator[Use]:
    for formula in catalog.formulas():
        for key, variable in formula.variables.items():
            yield Use(formula, key, formula.symbols[key], variable.kind.name, variable.kind.unit)
        for key in formula.constants:
            yield Use(formula, key, default_symbol(key), key, CONSTANTS[key].unit)


def _model(meaning: Meaning, uses: list[Use]) -> Use | None:
    """The use that lends a meaning its label and kind."""
    symbols, page = meaning.symbols.split(", "), meaning.pages.split()[0]
    return next((use for use in uses if use.formula.id == page and use.symbol in symbols), None)


def _sense(meaning: Meaning, model: Use | None, lang: str) -> Sense:
    if not (meaning.words or model):
        raise ValueError(f"the first page of the symbol {meaning.symbols} does not declare it, and it has no words")
    text = model.label(lang) if model and not meaning.words else say(lang, f"site.symbols.meanings.{meaning.words}")
    pages = [catalog.get(page) for page in meaning.pages.split()]
    return Sense(meaning.symbols.split(", "), text, model.unit if model else "", meaning.sheets, pages)


def _symbol_senses(lang: str) -> list[Sense]:
    uses = list(_uses())
    senses: list[Sense] = []
    by_page: dict[tuple[str, str], Sense] = {}
    by_kind: dict[tuple[str, str], Sense] = {}
    for meaning in MEANINGS:
        model = _model(meaning, uses)
        senses.append(sense := _sense(meaning, model, lang))
        by_page |= {(symbol, page.id): sense for symbol in sense.symbols for page in sense.pages}
        if meaning.general and model:
            by_kind |= {(symbol, model.kind): sense for symbol in sense.symbols}
    # A symbol that neither sheet has gets a line for each of its labels.
    ours: dict[tuple[str, str], Sense] = {}
    for use in uses:
        known = by_page.get((use.symbol, use.formula.id)) or by_kind.get((use.symbol, use.kind))
        new = Sense([use.symbol], use.label(lang), use.unit, ())
        (known or ours.setdefault((use.symbol, new.text), new)).link(use.formula)
    return [*senses, *ours.values()]


def _abbreviation_senses(lang: str) -> Iterator[Sense]:
    for meaning in ABBREVIATIONS:
        sense = _sense(meaning, None, lang)
        written = re.compile(rf"\b({'|'.join(sense.symbols)})\b")
        for formula in catalog.formulas():
            words = formula.words(lang)
            if written.search(" ".join([words["title"], words["purpose"], words["search"], *words["keys"].values()])):
                sense.link(formula)
        yield sense


def _sort_key(symbol: str) -> tuple[str, bool, bool, str, str]:
    """As in the sheets' legends: by letter, capitals first, then by index; abbreviations follow the capital."""
    base, _, index = re.sub(r"[(\u0300-\u036f]", "", unicodedata.normalize("NFD", symbol)).partition("_")
    return base[0].lower(), base[0].islower(), len(base.rstrip("′")) > 1, (base + index).lower(), symbol


def symbol_index(lang: str) -> dict[str, list[list[Sense]]]:
    """By initial, or GREEK: for each symbol its meanings, those of the sheets first."""

    def initial(same: list[Sense]) -> str:
        letter = _sort_key(same[0].symbols[0])[0]
        return letter if letter.isascii() else GREEK

    senses = [*_symbol_senses(lang), *_abbreviation_senses(lang)]
    senses.sort(key=lambda sense: (_sort_key(sense.symbols[0]), not sense.sheets))
    by_symbol = [list(same) for _, same in groupby(senses, lambda sense: sense.symbols[0])]
    return {letter: list(symbols) for letter, symbols in groupby(by_symbol, initial)}
