"""How a sheet is declared: sections of entries, each entry a few lines that belong to a formula's page."""

from collections.abc import Mapping
from typing import NamedTuple

from hamcore import catalog
from hamcore.solver.formula import Formula


class Entry:
    """
    pages    ids of the formulas that it links to, separated by spaces; the first is the main one
    lines    in the notation and the keys of those formulas; `if`, `or` and `with` join conditions to an equation
    title    key under `site.sheets.titles`, where the main page's title will not do
    note     key under `site.sheets.notes`
    legend   keys that the sheet explains beside the formula
    symbols  where the sheet's symbol is not the page's, or the page has no such key
    table    name of a table
    """

    def __init__(
        self,
        pages: str,
        *lines: str,
        title: str = "",
        note: str = "",
        legend: str = "",
        symbols: Mapping[str, str] | None = None,
        table: str = "",
    ) -> None:
        self.pages, self.lines, self.legend = pages.split(), lines, legend.split()
        self.title, self.note, self.table, self._symbols = title, note, table, symbols or {}

    @property
    def formulas(self) -> list[Formula]:
        by_id = {formula.id: formula for formula in catalog.formulas()}
        return [by_id[page] for page in self.pages]

    @property
    def symbols(self) -> dict[str, str]:
        declared = {key: sign for formula in reversed(self.formulas) for key, sign in formula.symbols.items()}
        return {**declared, **self._symbols}

    def label(self, key: str, lang: str) -> str:
        return next(formula for formula in self.formulas if key in formula.fields).label(key, lang)


class Sheet(NamedTuple):
    """The keys of `sections` are under `site.sheets.sections`."""

    id: str
    writes_log10: bool
    sections: Mapping[str, tuple[Entry, ...]]


def parts_entry(page: str, letter: str, last: str, *more: str, reciprocal: bool = False, note: str = "") -> Entry:
    """Parts in series or in parallel. `last` is the index of the last part."""
    total, *terms, final = (("1/" if reciprocal else "") + letter + part for part in ("_total", *"123", f"_{last}"))
    return Entry(page, f"{total} = {' + '.join(terms)} + … + {final}", *more, note=note)
