"""The tables that several pages share. Their words are in `site.tables`, under the same names."""

from collections.abc import Callable

from website.rendering.render import render
from website.tables import components, numbers, radio
from website.tables.grid import Edition, Grid
from website.views.markup import Html
from website.words import entry

TABLES: dict[str, Callable[[Edition], Grid]] = {
    "prefixes": numbers.prefixes,
    "powers-of-two": numbers.powers_of_two,
    "decibels-short": numbers.decibels_short,
    "decibels-long": numbers.decibels_long,
    "colour-code": components.colour_code,
    "e-series": components.e_series,
    "resistivity": components.resistivity,
    "permittivity": components.permittivity,
    "typical-q": components.typical_q,
    "constants": radio.constants,
    "antenna-gains": radio.antenna_gains,
    "exposure-limits": radio.exposure_limits,
    "cables": radio.cables,
}
# A table with more rows would push the rest of its page out of sight.
_MOST_ROWS_UNFOLDED = 20


def table(name: str, lang: str, *, sheet: str = "", titled: bool = False) -> Html:
    """A table with its caption and notes.

    sheet   `bnetza` or `bakom`: only that sheet's figures, and no note but the credit
    titled  the page gives it a heading of its own, so it is never folded and only screen readers get the caption
    """
    if name not in TABLES:
        raise ValueError(f"there is no table {name!r}; there are: {', '.join(TABLES)}")
    words = entry(lang, f"site.tables.{name}")
    grid = TABLES[name](Edition(lang, words, sheet))
    return render(
        "reference/table.html",
        lang,
        name=name,
        words=words,
        grid=grid,
        notes=[words[part] for part in (("credit",) if sheet else ("note", "credit")) if part in words],
        titled=titled,
        folded=not titled and len(grid.rows) > _MOST_ROWS_UNFOLDED,
    )
