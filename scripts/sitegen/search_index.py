"""One small search index for each language."""

import json
from collections.abc import Iterable

from sitegen.page import Page


def search_index(pages: Iterable[Page], lang: str) -> bytes:
    entries = [
        [page.path, page.title, page.description, page.keywords, page.text]
        for page in pages
        if page.lang == lang and page.listed and page.path
    ]
    return json.dumps(entries, ensure_ascii=False, separators=(",", ":")).encode()
