"""All tables, each with the pages that show it."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from hamcore import catalog
from website.rendering.page import Page
from website.tables import TABLES, table
from website.views.markup import Html
from website.words import entry


class Collected(NamedTuple):
    """`users` gives the title for each path."""

    name: str
    words: dict[str, Any]
    markup: Html
    users: dict[str, str]


def table_collection(lang: str, written: Sequence[Page]) -> list[Collected]:
    """A calculator declares its tables; `written` are the pages whose markup has to tell."""

    def users(name: str) -> dict[str, str]:
        declaring = [each for each in catalog.calculators() if name in each.tables]
        titles = {f"{each.section}/{each.id}/": each.words(lang)["title"] for each in declaring}
        return titles | {page.path: page.title for page in written if f'data-table="{name}"' in page.body}

    return [
        Collected(name, entry(lang, f"site.tables.{name}"), table(name, lang, titled=True), users(name))
        for name in TABLES
    ]
