"""One small search index for each language."""

import json
from collections.abc import Iterable

from hamcore import catalog
from hamcore.tools.workshop.colour_names import colours_by_name
from website.rendering.page import Page


def _units() -> dict[str, list[str]]:
    """The units that each calculator's page takes. The converter takes them all."""
    units = {
        f"{each.section}/{each.id}/": {unit for variable in each.variables.values() for unit in variable.kind.offered}
        for each in catalog.calculators()
    }
    units["tools/prefixes/"] = set().union(*units.values())
    return {path: sorted(filter(str.isalpha, own)) for path, own in units.items()}


def search_index(pages: Iterable[Page], lang: str) -> bytes:
    units, colours = _units(), {"tools/colour-code/": [list(colours_by_name())]}
    entries = [
        [
            page.path,
            page.title,
            page.description,
            page.keywords,
            page.text,
            units.get(page.path, []),
            *colours.get(page.path, []),
        ]
        for page in pages
        if page.lang == lang and page.listed and page.path
    ]
    return json.dumps(entries, ensure_ascii=False, separators=(",", ":")).encode()
