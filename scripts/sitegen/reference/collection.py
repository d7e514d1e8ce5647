"""All tables, each with the pages that show it."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from hamcore import catalog
from hamcore.words import entry
from hamview.markup import Html
from sitegen.page import Page
from sitegen.tables import TABLES, table


class Collected(NamedTuple):
    """`users` gives the title for each path."""

    name: str
    words: dict[str, Any]
    markup: Html
    users: dict[str, str]


def table_collection(lang: str, others: Sequence[Page]) -> list[Collected]:
    """A formula declares its tables; `others` are the pages whose markup has to tell."""

    def users(name: str) -> dict[str, str]:
        declaring = [formula for formula in catalog.formulas() if name in formula.tables]
        formulas = {f"formulas/{formula.id}/": formula.words(lang)["title"] for formula in declaring}
        return formulas | {page.path: page.title for page in others if f'data-table="{name}"' in page.body}

    return [
        Collected(name, entry(lang, f"site_tables.{name}"), table(name, lang, titled=True), users(name))
        for name in TABLES
    ]
