"""The pages of the menu group "reference"."""

from collections.abc import Iterator

from hamcore.words import entry
from sitegen.page import Page
from sitegen.reference.collection import table_collection
from sitegen.render import render


def pages(lang: str) -> Iterator[Page]:
    def page(path: str, order: int, words_path: str, template: str, keywords: str = "", **context: object) -> Page:
        words = entry(lang, words_path)
        body = render(f"reference/{template}.html", lang, words=words, **context)
        keywords = ", ".join(filter(None, [words["search"], keywords]))
        return Page(lang, path, words["title"], words["description"], body, "reference", order, keywords)

    tables = table_collection(lang)
    table_words = ", ".join(each.words["search"] for each in tables)
    yield page("tables/", 4, "site_tables.page", "tables", table_words, tables=tables)
