"""What a formula's diagram is drawn on: a board that labels things with the symbols of the formula's keys."""

from collections.abc import Callable

from hamcore.solver.formula import Formula
from website.sketching.board import Board, Point, coordinates, polar
from website.words import say

__all__ = ["DRAWINGS", "Canvas", "Point", "coordinates", "drawing", "polar"]

Drawing = Callable[["Canvas"], None]
DRAWINGS: dict[str, tuple[Drawing, int]] = {}


def drawing(name: str, height: int) -> Callable[[Drawing], Drawing]:
    """Offers a function under the name that formulas give as `diagram`."""

    def register(draw: Drawing) -> Drawing:
        DRAWINGS[name] = draw, height
        return draw

    return register


class Canvas(Board):
    def __init__(self, formula: Formula, lang: str) -> None:
        super().__init__()
        self.formula, self.lang = formula, lang

    def has(self, key: str) -> bool:
        return key in self.formula.symbols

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

    def label(self, key: str, x: float, y: float, anchor: str = "middle", style: str = "") -> None:
        """The page's symbol for a key."""
        self.symbol(self.formula.symbols[key], x, y, anchor, style)

    def beside(self, key: str, x: float, y: float, offset: float, style: str = "") -> None:
        self.label(key, x + offset, y, "start" if offset > 0 else "end", style)

    def word(self, name: str, x: float, y: float, anchor: str = "middle") -> None:
        """Translated text from `site.diagrams.words`."""
        self.sign(say(self.lang, f"site.diagrams.words.{name}"), x, y, anchor)
