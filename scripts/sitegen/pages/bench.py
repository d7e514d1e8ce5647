"""The pages of the workbench tools."""

from collections.abc import Iterator

from hamcore import catalog
from hamcore.quantities.showing import show_number
from hamcore.solver.parts import MAX_PARTS
from hamcore.tables.colours import COLOURS
from hamcore.tables.e_series import SERIES
from hamcore.tools import bench
from hamcore.tools.workshop.colour_code import MEANINGS, ROLES, show_meaning
from hamcore.tools.workshop.colour_names import colour_names
from hamcore.tools.workshop.preferred import E96, scaled
from hamcore.tools.workshop.s_readings import MARKS, plain_s
from hamcore.tools.workshop.smd_code import EIA_96_LETTERS
from sitegen.calculator_page import calculator_page
from sitegen.page import Page
from sitegen.s_meter_table import s_meter_table
from sitegen.tables import table

_SHARED_TABLES = {
    "colour-code": "colour-code",
    "e-series": "e-series",
    "prefixes": "prefixes",
    "number-bases": "powers-of-two",
    "signal-chain": "decibels-short",
}


def _palette(lang: str) -> list[dict[str, object]]:
    """The digits in order, then the multipliers below 1."""
    return [
        {
            "id": colour,
            "name": colour_names(lang)[colour],
            "paint": COLOURS[colour].paint,
            "meanings": {role: show_meaning(role, of[colour], lang) for role, of in MEANINGS.items() if colour in of},
        }
        for colour in (*MEANINGS["digit"], "gold", "silver", "pink")
    ]


def pages(lang: str) -> Iterator[Page]:
    contexts: dict[str, dict[str, object]] = {
        "colour-code": {"palette": _palette(lang), "roles": ROLES},
        "smd-code": {
            "e96": E96,
            "letters": {letter: show_number(scaled(1, power), lang) for letter, power in EIA_96_LETTERS.items()},
        },
        "e-series": {"all_series": SERIES},
        "signal-chain": {"most_stages": MAX_PARTS},
        "s-meter": {"marks": [plain_s(mark) for mark in MARKS], "shared_table": s_meter_table(lang)},
    }
    for order, tool in enumerate(map(catalog.get, bench.IDS)):
        shared = table(_SHARED_TABLES[tool.id], lang) if tool.id in _SHARED_TABLES else ""
        context = {"shared_table": shared, **contexts.get(tool.id, {})}
        yield calculator_page(tool, lang, f"bench/{tool.topic}.html", "bench", order, **context)
