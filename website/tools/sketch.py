"""Small pictures that follow an answer, in the size and the styles of the formulas' diagrams."""

from collections.abc import Sequence
from typing import NamedTuple

from website.views.markup import Content, Html, join, tag

WIDTH = 328
_ROW, _GAP, _BAR_LEFT, _LONGEST_BAR = 22, 10, 62, 160


def sketch(alternative: str, height: int, *content: Content) -> Html:
    drawing = tag("svg", content, viewBox=f"0 0 {WIDTH} {height}", role="img", aria_label=alternative)
    return tag("figure", drawing, class_="diagram sketch")


def path(outline: str, style: str = "") -> Html:
    return tag("path", d=outline, class_=style or None)


def text(content: Content, x: float, y: float, anchor: str = "middle", style: str = "") -> Html:
    """`y` is the text's middle."""
    return tag("text", content, x=round(x), y=round(y + 4), text_anchor=anchor, class_=style or None)


class BarPair(NamedTuple):
    """Two positive sizes of one quantity, each with the text at its end."""

    names: tuple[Content, Content]
    sizes: tuple[float, float]
    texts: tuple[str, str]


def bars(pairs: Sequence[BarPair]) -> Html:
    """The first bars of all pairs are equally long, so that the second ones compare the factors."""
    unit = _LONGEST_BAR / max(1, *(pair.sizes[1] / pair.sizes[0] for pair in pairs))
    rows = []
    for index, pair in enumerate(pairs):
        for position, style in enumerate(("shaded borderless", "accent solid borderless")):
            y = index * (2 * _ROW + _GAP) + position * _ROW + _ROW / 2
            length = max(1.0, unit * pair.sizes[position] / pair.sizes[0])
            name = text(pair.names[position], _BAR_LEFT - 8, y, "end")
            bar = path(f"M{_BAR_LEFT} {y - 8:g}h{length:.1f}v16H{_BAR_LEFT}z", style)
            rows.append(join(name, bar, text(pair.texts[position], _BAR_LEFT + length + 6, y, "start")))
    alternative = "; ".join(" → ".join(pair.texts) for pair in pairs)
    return sketch(alternative, len(pairs) * (2 * _ROW + _GAP) - _GAP, rows)
