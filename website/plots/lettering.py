"""Symbols inside an SVG `<text>`, looking as they do in the equations. The diagrams use this too."""

from functools import lru_cache

from website.views.markup import Html, join, tag

# The maths font has no italic face: its italic letters are code points of their own.
_ITALIC = {
    **{ord("A") + index: 0x1D434 + index for index in range(26)},
    **{ord("a") + index: 0x1D44E + index for index in range(26)},
    **{ord("α") + index: 0x1D6FC + index for index in range(25)},
    ord("h"): ord("ℎ"),
}
# Letter, accent, and how far the accent moves left and up.
_ACCENTED = {"Û": ("U", "ˆ", 7, 4), "Î": ("I", "ˆ", 4, 4), "ü": ("u", "¨", 8, 0)}
_INDEX_DROP = 4


@lru_cache(64)
def lettering(symbol: str, after: str = "") -> Html:
    """`R_G` as an italic R with an upright index, and then the plain text `after`."""
    base, _, index = symbol.partition("_")
    letter, accent, left, up = _ACCENTED.get(base, (base, "", 0, 0))
    # A name of several letters, such as MUF, stays upright.
    parts: list[str] = [letter.translate(_ITALIC) if len(letter.strip("Δ′")) == 1 else letter]
    level = 0
    if accent:
        parts.append(tag("tspan", accent, dx=-left, dy=-up))
        level = -up
    if index:
        parts.append(tag("tspan", index, class_="index", dy=_INDEX_DROP - level))
        level = _INDEX_DROP
    return join(tag("tspan", parts, class_="symbol"), tag("tspan", after, dy=-level or None) if after else None)
