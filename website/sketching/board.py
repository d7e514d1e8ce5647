"""Strokes and text as SVG: 328 units wide, y downwards. A `style` is made of classes from pictures.css."""

import math
from collections.abc import Callable
from itertools import groupby

from website.plots.drawing import WIDTH
from website.plots.lettering import lettering
from website.views.markup import Html, join, tag

Point = tuple[float, float]
_HEAD_LENGTH, _HEAD_HALF_WIDTH = 6, 2.2


def coordinates(*points: Point) -> str:
    return " ".join(f"{round(value, 1) + 0:g}" for point in points for value in point)


def polar(centre: Point, radius: float, degrees: float) -> Point:
    """Angles run anticlockwise from the right, as in a textbook."""
    return centre[0] + radius * math.cos(math.radians(degrees)), centre[1] - radius * math.sin(math.radians(degrees))


class Board:
    """Later strokes cover earlier ones; terminals and text lie above all. A text's y is its middle."""

    def __init__(self) -> None:
        self._paths: list[tuple[str, str]] = []
        self._terminals: list[Point] = []
        self._texts: list[Html] = []

    def path(self, outline: str, style: str = "") -> None:
        self._paths.append((style, outline))

    def line(self, *points: Point, style: str = "") -> None:
        self.path(f"M{coordinates(*points)}", style)

    def polygon(self, *points: Point, style: str = "") -> None:
        self.path(f"M{coordinates(*points)}z", style)

    def box(self, left: float, top: float, right: float, bottom: float, style: str = "") -> None:
        self.polygon((left, top), (right, top), (right, bottom), (left, bottom), style=style)

    def ellipse(self, centre: Point, across: float, down: float, style: str = "") -> None:
        (x, y), radii = centre, coordinates((across, down))
        left, right = coordinates((x - across, y)), coordinates((x + across, y))
        self.path(f"M{left}A{radii} 0 0 0 {right}A{radii} 0 0 0 {left}", style)

    def circle(self, centre: Point, radius: float, style: str = "") -> None:
        self.ellipse(centre, radius, radius, style)

    def arc(self, centre: Point, radius: float, start: float, end: float, style: str = "") -> None:
        first, last = coordinates(polar(centre, radius, start)), coordinates(polar(centre, radius, end))
        self.path(f"M{first}A{coordinates((radius, radius))} 0 {int(end - start > 180)} 0 {last}", style)

    def graph(self, height: Callable[[float], float], left: float, right: float, step: float, style: str = "") -> None:
        count = round((right - left) / step)
        places = [left + (right - left) * index / count for index in range(count + 1)]
        self.line(*((x, height(x)) for x in places), style=style)

    def head(self, start: Point, tip: Point, style: str = "measure") -> None:
        """An arrowhead at `tip`, pointing away from `start`."""
        length = math.dist(start, tip)
        dx, dy = (tip[0] - start[0]) / length, (tip[1] - start[1]) / length
        x, y, half = tip[0] - dx * _HEAD_LENGTH, tip[1] - dy * _HEAD_LENGTH, _HEAD_HALF_WIDTH
        self.polygon(
            tip, (x - dy * half, y + dx * half), (x + dy * half, y - dx * half), style=f"{style} solid".strip()
        )

    def arrow(self, start: Point, tip: Point, style: str = "measure") -> None:
        self.line(start, tip, style=style)
        self.head(start, tip, style)

    def span(self, start: Point, end: Point) -> None:
        """A dimension, with a head at each end."""
        self.arrow(start, end)
        self.head(end, start)

    def dots(self, *points: Point) -> None:
        for point in points:
            self.circle(point, 2, "solid")

    def terminals(self, *points: Point) -> None:
        self._terminals += points

    def symbol(self, symbol: str, x: float, y: float, anchor: str = "middle", style: str = "") -> None:
        self._text(lettering(symbol), x, y + 5, anchor, style)

    def sign(self, text: str, x: float, y: float, anchor: str = "middle") -> None:
        """Text that is the same in every language: +, −3 dB, the letter of a terminal."""
        self._text(join(text), x, y + 4, anchor, "")

    def _text(self, content: Html, x: float, y: float, anchor: str, style: str) -> None:
        aligned = None if anchor == "start" else anchor
        self._texts.append(tag("text", content, x=round(x), y=round(y), text_anchor=aligned, class_=style or None))

    def svg(self, height: int, alternative: str) -> Html:
        for point in self._terminals:
            self.circle(point, 3, "hollow")
        paths = [
            tag("path", d="".join(outline for _, outline in run), class_=style or None)
            for style, run in groupby(self._paths, lambda path: path[0])
        ]
        return tag("svg", paths, self._texts, viewBox=f"0 0 {WIDTH} {height}", role="img", aria_label=alternative)
