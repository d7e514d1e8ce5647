"""The pages of the menu group "reference"."""

from collections.abc import Sequence
from functools import partial

from website.reference import bakom, bnetza
from website.reference.collection import table_collection
from website.reference.differences import differences, only_on
from website.reference.meanings import ABBREVIATIONS
from website.reference.notation import typeset
from website.reference.symbols import symbol_index
from website.rendering.page import Page
from website.rendering.render import render
from website.tables import table
from website.words import entry

SHEETS = (bnetza.SHEET, bakom.SHEET)


def pages(lang: str, written: Sequence[Page] = ()) -> list[Page]:
    made: list[Page] = []

    def add(path: str, words_path: str, template: str, *keywords: str, **context: object) -> None:
        words = entry(lang, words_path)
        body = render(f"reference/{template}.html", lang, words=words, **context)
        search = ", ".join([words["search"], *keywords])
        made.append(Page(lang, path, words["title"], words["description"], body, "reference", len(made), search))

    for sheet in SHEETS:
        add(
            f"sheets/{sheet.id}/",
            f"site.sheets.{sheet.id}",
            "sheet",
            sheet=sheet,
            typeset=partial(typeset, sheet=sheet, lang=lang),
            table=partial(table, lang=lang, sheet=sheet.id, titled=True),
        )
    only = {sheet.id: only_on(sheet.id) for sheet in SHEETS}
    add("sheets/differences/", "site.sheets.differences", "differences", groups=differences(), only=only)
    abbreviations = (meaning.symbols for meaning in ABBREVIATIONS)
    add("symbols/", "site.symbols.page", "symbols", *abbreviations, index=symbol_index(lang))
    tables = table_collection(lang, written)
    add("tables/", "site.tables.page", "tables", *(each.words["search"] for each in tables), tables=tables)
    return made
