"""All tables, each with the calculators whose pages show it."""

from typing import Any, NamedTuple

from hamcore import catalog
from hamcore.calculator import Calculator
from hamcore.words import entry
from hamview.markup import Html
from sitegen.tables import TABLES, table


class Collected(NamedTuple):
    name: str
    words: dict[str, Any]
    markup: Html
    users: list[Calculator]


def table_collection(lang: str) -> list[Collected]:
    return [
        Collected(
            name,
            entry(lang, f"site_tables.{name}"),
            table(name, lang, titled=True),
            [formula for formula in catalog.formulas() if name in formula.tables],
        )
        for name in TABLES
    ]
