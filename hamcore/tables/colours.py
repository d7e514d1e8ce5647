"""The resistor colour code of IEC 60062. The names are under `core.options.colour`."""

from typing import NamedTuple


class Colour(NamedTuple):
    """What a band means as a digit, as a power of ten and as a tolerance; `paint` is for drawing it."""

    digit: int | None
    exponent: int
    tolerance: float | None
    paint: str


COLOURS = {
    "pink": Colour(None, -3, None, "#ff8fc0"),
    "silver": Colour(None, -2, 0.1, "#c0c4c8"),
    "gold": Colour(None, -1, 0.05, "#cfa32b"),
    "black": Colour(0, 0, None, "#151515"),
    "brown": Colour(1, 1, 0.01, "#7a4520"),
    "red": Colour(2, 2, 0.02, "#d62626"),
    "orange": Colour(3, 3, 0.0005, "#f5820b"),
    "yellow": Colour(4, 4, 0.0002, "#ffe119"),
    "green": Colour(5, 5, 0.005, "#1f9140"),
    "blue": Colour(6, 6, 0.0025, "#2060d8"),
    "violet": Colour(7, 7, 0.001, "#8a3fc7"),
    "grey": Colour(8, 8, 0.0001, "#85898d"),
    "white": Colour(9, 9, None, "#ffffff"),
}
TOLERANCE_WITHOUT_BAND = 0.2
# Neither exam sheet has these meanings. They are from secondary sources, some of which give grey ±0,05 %.
RARE = {"multiplier": ("pink",), "tolerance": ("orange", "yellow", "grey")}
OTHER_GREY_TOLERANCE = 0.0005
