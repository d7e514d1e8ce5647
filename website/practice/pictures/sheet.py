"""What a task's picture is drawn on. The symbols are our own here, since schemdraw is too large for a browser."""

import math

from hamcore.quantities.numerals import decimal_mark
from website.plots.lettering import lettering
from website.sketching.board import Board, Point, coordinates
from website.views.markup import join

# Outlines along x, about the part's middle, and how far its leads stop from there.
# P is a trimmer, G a cell, g one turned round, V a diode, Z a Zener diode and D an LED.
_BOX: list[Point] = [(-14, -6), (14, -6), (14, 6), (-14, 6), (-14, -6)]
_DIODE: list[list[Point]] = [[(-7, -7), (7, 0), (-7, 7), (-7, -7)], [(7, -7), (7, 7)]]
_PARTS: dict[str, tuple[float, list[list[Point]]]] = {
    "R": (14, [_BOX]),
    "P": (14, [_BOX, [(-11, 11), (11, -11)], [(8, -14), (14, -8)]]),
    "C": (3, [[(-3, -10), (-3, 10)], [(3, -10), (3, 10)]]),
    "L": (18, []),
    "G": (3, [[(-3, -12), (-3, 12)], [(3, -6), (3, 6)]]),
    "g": (3, [[(3, -12), (3, 12)], [(-3, -6), (-3, 6)]]),
    "V": (0, _DIODE),
    "Z": (0, [*_DIODE, [(7, 7), (2, 7)]]),
    "D": (0, _DIODE),
}


class Sheet(Board):
    """`sheet[key]` is a value as the language writes it. `labels` collects what a screen reader must be told."""

    def __init__(self, values: dict[str, str], lang: str) -> None:
        super().__init__()
        self.values, self.lang = values, lang
        self.labels: list[str] = []

    def __getitem__(self, key: str) -> str:
        return self.written(self.values.get(key, ""))

    def __contains__(self, key: str) -> bool:
        return key in self.values

    def written(self, text: str) -> str:
        return text.replace(".", decimal_mark(self.lang)).replace("-", "−")

    def number(self, key: str) -> float:
        return float(self.values[key].rstrip("°").partition(" ")[0])

    def note(self, symbol: str, value: str, x: float, y: float, anchor: str = "middle") -> None:
        """`R₁ = 10 kΩ`, or either half alone."""
        if symbol:
            self._text(lettering(symbol, value and f" = {value}"), x, y + 5, anchor, "task__label")
        elif value:
            self._text(join(value), x, y + 4, anchor, "task__label")
        if value and symbol:
            self.labels.append(f"{symbol.replace('_', '')} = {value}")

    def part(self, kind: str, start: Point, end: Point) -> Point:
        """With its leads. Gives its middle. A diode conducts from `start` to `end`."""
        (x, y), length = ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2), math.dist(start, end)
        dx, dy = (end[0] - start[0]) / length, (end[1] - start[1]) / length

        def at(along: float, across: float = 0) -> Point:
            return x + along * dx - across * dy, y + along * dy + across * dx

        gap, outlines = _PARTS[kind]
        self.line(start, at(-gap))
        self.line(at(gap), end)
        for outline in outlines:
            self.line(*(at(*point) for point in outline))
        if kind == "L":
            self.winding(at(-gap), at(gap), 4)
        if kind == "D":
            for along in (-2, 4):
                self.arrow(at(along, -10), at(along + 7, -19), "")
        return x, y

    def winding(self, start: Point, end: Point, turns: int) -> None:
        """It bulges to the left of its direction."""
        steps = [
            (start[0] + (end[0] - start[0]) * n / turns, start[1] + (end[1] - start[1]) * n / turns)
            for n in range(turns + 1)
        ]
        self.path(f"M{coordinates(start)}" + "".join(f"A1 1 0 0 1 {coordinates(point)}" for point in steps[1:]))

    def upright(self, kind: str, x: float, top: float, bottom: float, symbol: str, value: str, side: int = 1) -> None:
        """A part with its label on the right or, with `side` −1, on the left."""
        _, y = self.part(kind, (x, top), (x, bottom))
        self.note(symbol, value, x + side * (13 if kind == "R" else 17), y, "start" if side > 0 else "end")

    def transistor(self, x: float, y: float, *, is_pnp: bool = False) -> None:
        """From the base at x, y. Collector and emitter end 30 to the right, and 30 above and below."""
        self.line((x, y), (x + 14, y))
        self.line((x + 14, y - 12), (x + 14, y + 12), style="bold")
        for side in (-1, 1):
            self.line((x + 14, y + side * 5), (x + 30, y + side * 16), (x + 30, y + side * 30))
        inner, outer = (x + 15, y + 5.7), (x + 30, y + 16)
        self.head(*((outer, inner) if is_pnp else (inner, outer)), "")

    def marking(self, text: str, x: float, y: float) -> None:
        """As a display shows it."""
        self._text(join(text), x, y + 7, "middle", "sketch__marking")
