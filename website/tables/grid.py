"""What a table is made from, and what it is made of."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from hamcore.quantities.showing import DIGITS, rounded, show_in, show_number
from website.views.markup import Html, join, tag
from website.words import say

NOTHING = "–"


class Row(NamedTuple):
    """The first cell heads the row, unless `above` does: a line over the whole width. `marked` rows are in bold."""

    cells: Sequence[str]
    marked: bool = False
    above: str = ""


class Grid(NamedTuple):
    """`align` has a letter for each column: l for left, r for right."""

    align: str
    head: Sequence[str]
    rows: Sequence[Row]


class Edition(NamedTuple):
    """The language, the table's own words in it, and the sheet whose figures are wanted, or "" for both."""

    lang: str
    words: dict[str, Any]
    sheet: str

    def heads(self, *keys: str) -> list[str]:
        return [self.words["columns"][key] for key in keys]

    def option(self, choice: str, option: str) -> str:
        return say(self.lang, f"core.options.{choice}.{option}")

    def number(self, value: float, digits: int = DIGITS) -> str:
        return show_number(value, self.lang, digits)

    def tolerance(self, share: float) -> str:
        return "±" + show_in(100 * share, "%", self.lang)

    def scaled(self, value: float, digits: int = DIGITS, exponent: int | None = None) -> Html:
        """With a power of ten: the one that leaves one digit before the mark, unless `exponent` is given."""
        exponent = math.floor(math.log10(rounded(value, digits))) if exponent is None else exponent
        mantissa = self.number(value / 10.0**exponent, digits)
        return join("" if mantissa == "1" else f"{mantissa}·", power(10, exponent))


def power(base: int, exponent: int) -> Html:
    return join(str(base), tag("sup", str(exponent).replace("-", "−")))


def with_detail(text: str, detail: str) -> Html:
    """A cell with a smaller second line."""
    return join(text, " ", tag("small", detail))
