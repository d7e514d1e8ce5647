"""What diagrams are drawn on: 328 units wide, y downwards. A `style` is made of classes from pictures.css."""

import math
from collections.abc import Callable
from itertools import groupby

from hamcore.solver.formula import Formula
from website.plots.drawing import WIDTH
from website.plots.lettering import lettering
from website.views.markup import Html, join, tag
from website.words import say

Point = tuple[float, float]
Drawing = Callable[["Canvas"], None]
DRAWINGS: dict[str, tuple[Drawing, int]] = {}
_HEAD_LENGTH, _HEAD_HALF_WIDTH = 6, 2.2


def drawing(name: str, height: int) -> Callable[[Drawing], Drawing]:
    """Offers a function under the name that formulas give as `diagram`."""

    def register(draw: Drawing) -> Drawing:
        DRAWINGS[name] = draw, height
        return draw

    return register


def coordinates(*points: Point) -> str:
    return " ".join(f"{round(value, 1) + 0:g}" for point in points for value in point)


def polar(centre: Point, radius: float, degrees: float) -> Point:
    """Angles run anticlockwise from the right, as in a textbook."""
    return centre[0] + radius * math.cos(math.radians(degrees)), centre[1] - radius * math.sin(math.radians(degrees))


class Canvas:
    """Later strokes cover earlier ones; terminals and text lie above all. A text's y is its middle."""

    def __init__(self, formula: Formula, lang: str) -> None:
        self.formula, self.lang = formula, lang
        self._paths: list[tuple[str, str]] = []
        self._terminals: list[Point] = []
        self._texts: list[Html] = []

    def has(self, key: str) -> bool:
        return key in self.formula.symbols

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

    def width(self, key: str, left: float, right: float, y: float, offset: float = -13) -> None:
        """A level dimension, labelled `offset` below it."""
        self.span((left, y), (right, y))
        self.label(key, (left + right) / 2, y + offset, style="accent")

    def height(self, key: str, x: float, top: float, bottom: float, side: int = 1) -> None:
        """An upright dimension, labelled on the right or, with `side` −1, on the left."""
        self.span((x, top), (x, bottom))
        self.beside(key, x, (top + bottom) / 2, side * 6, "accent")

    def voltage(self, key: str, x: float, top: float, bottom: float, side: int = 1) -> None:
        """An arrow from the wire at `top` to the one at `bottom`: from plus to minus."""
        self.arrow((x, top + 8), (x, bottom - 8))
        self.beside(key, x, (top + bottom) / 2, side * 6, "accent")

    def current(self, key: str, x: float, y: float, direction: str, side: int = 1) -> None:
        """An arrowhead on a wire that runs right or down."""
        if direction == "right":
            self.head((x, y), (x + 4, y))
            self.label(key, x, y - side * 16, style="accent")
        else:
            self.head((x, y), (x, y + 4))
            self.beside(key, x, y, side * 8, "accent")

    def dots(self, *points: Point) -> None:
        for point in points:
            self.circle(point, 2, "solid")

    def terminals(self, *points: Point) -> None:
        self._terminals += points

    def label(self, key: str, x: float, y: float, anchor: str = "middle", style: str = "") -> None:
        """The page's symbol for a key."""
        self.symbol(self.formula.symbols[key], x, y, anchor, style)

    def beside(self, key: str, x: float, y: float, offset: float, style: str = "") -> None:
        self.label(key, x + offset, y, "start" if offset > 0 else "end", style)

    def symbol(self, symbol: str, x: float, y: float, anchor: str = "middle", style: str = "") -> None:
        self._text(lettering(symbol), x, y + 5, anchor, style)

    def word(self, name: str, x: float, y: float, anchor: str = "middle") -> None:
        """Translated text from `site.diagrams.words`."""
        self.sign(say(self.lang, f"site.diagrams.words.{name}"), x, y, anchor)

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
