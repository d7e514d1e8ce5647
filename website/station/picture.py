"""One antenna's safety distances as bars, against a line for the nearest place where people can be."""

from functools import lru_cache

from hamcore.quantities import kinds
from hamcore.quantities.showing import show
from hamcore.station.lines import Line
from hamcore.station.record import MOST_ANTENNAS
from website.tools.sketch import WIDTH, path, text
from website.views.markup import Html, join, tag
from website.words import say

_TOP, _ROW, _LEFT, _RIGHT = 22, 22, 76, WIDTH - 66


@lru_cache(maxsize=2 * MOST_ANTENNAS)
def picture(
    title: str, lines: tuple[Line, ...], near_fields: tuple[float | None, ...], place: float | None, lang: str
) -> Html:
    """A band without a distance has only its near field, and a question mark."""
    rows = [(line, line.cell("d_keep"), near) for line, near in zip(lines, near_fields, strict=True) if near]
    if not rows:
        return Html()
    distances = [cell.value for _, cell, _ in rows if isinstance(cell.value, float)]
    per_metre = (_RIGHT - _LEFT) / max(place or 0, *distances, *(near for _, _, near in rows))
    height, drawn, told = _TOP + len(rows) * _ROW + 2, [], []
    for position, (line, cell, near) in enumerate(rows):
        y = _TOP + (position + 0.5) * _ROW
        drawn += [text(line.band, _LEFT - 6, y, "end"), _bar(near * per_metre, y, 18, "reach__near")]
        if isinstance(cell.value, float):
            tone = "bad" if line.cell("load").tone == "bad" else "kept" if line.tone == "good" else "unsure"
            drawn.append(_bar(cell.value * per_metre, y, 10, f"reach__{tone}"))
        drawn.append(text("?" if cell.value is None else cell.text, WIDTH - 2, y, "end"))
        told.append(f"{line.band}: {cell.text}")
    drawn.append(path(f"M{_LEFT} {_TOP}V{height}"))
    if place:
        x, label = _LEFT + place * per_metre, say(lang, "view.station.people", distance=show(place, kinds.LENGTH, lang))
        drawn += [path(f"M{x:.1f} {_TOP - 4}V{height}", "reach__place"), text(label, x, 8, "middle", "reach__label")]
        told.append(label)
    drawing = tag("svg", drawn, viewBox=f"0 0 {WIDTH} {height}", role="img", aria_label="; ".join(told))
    # On paper the picture may come to stand on another page than its heading.
    caption = tag("figcaption", tag("strong", title), " – ", say(lang, "view.station.legend"))
    return tag("figure", join(drawing, caption), class_="diagram reach")


def _bar(length: float, y: float, thickness: int, style: str) -> Html:
    return path(f"M{_LEFT} {y - thickness / 2:g}h{max(length, 1):.1f}v{thickness}H{_LEFT}z", style)
