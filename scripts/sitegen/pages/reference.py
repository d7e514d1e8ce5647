"""The pages of the menu group "reference"."""

from functools import partial

from hamcore.words import entry
from sitegen.page import Page
from sitegen.pages import bench, written
from sitegen.reference import bakom, bnetza
from sitegen.reference.collection import table_collection
from sitegen.reference.differences import differences, only_on
from sitegen.reference.meanings import ABBREVIATIONS
from sitegen.reference.notation import typeset
from sitegen.reference.symbols import symbol_index
from sitegen.render import render
from sitegen.tables import table

SHEETS = (bnetza.SHEET, bakom.SHEET)


def pages(lang: str) -> list[Page]:
    made: list[Page] = []

    def add(path: str, words_path: str, template: str, *keywords: str, **context: object) -> None:
        words = entry(lang, words_path)
        body = render(f"reference/{template}.html", lang, words=words, **context)
        search = ", ".join([words["search"], *keywords])
        made.append(Page(lang, path, words["title"], words["description"], body, "reference", len(made), search))

    for sheet in SHEETS:
        add(
            f"sheets/{sheet.id}/",
            f"site_sheets.{sheet.id}",
            "sheet",
            sheet=sheet,
            typeset=partial(typeset, sheet=sheet, lang=lang),
            table=partial(table, lang=lang, sheet=sheet.id, titled=True),
        )
    only = {sheet.id: only_on(sheet.id) for sheet in SHEETS}
    add("sheets/differences/", "site_sheets.differences", "differences", groups=differences(), only=only)
    abbreviations = (meaning.symbols for meaning in ABBREVIATIONS)
    add("symbols/", "site_symbols.page", "symbols", *abbreviations, index=symbol_index(lang))
    tables = table_collection(lang, [*bench.pages(lang), *written.pages(lang)])
    add("tables/", "site_tables.page", "tables", *(each.words["search"] for each in tables), tables=tables)
    return made
