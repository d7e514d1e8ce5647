"""Drawings for written pages, which belong to no formula's own page."""

import math
from collections.abc import Callable

from hamcore import catalog
from hamcore.entries import Entries
from hamcore.solver.formula import Formula
from website.diagrams.canvas import Canvas
from website.diagrams.parts import antenna, ground, part
from website.views.markup import Html
from website.words import entry

SCREEN = "screen"
_SCREEN_KEYS = ("n_y", "U_div", "n_x", "t_div")
_COLUMNS, _ROWS, _DIVISION = 10, 8, 28


def _battery(canvas: Canvas) -> None:
    part(canvas, "cell", (76, 32), (76, 132))
    canvas.sign("+", 92, 66)
    canvas.voltage("U", 46, 40, 124, -1)


def _simple_circuit(canvas: Canvas) -> None:
    _battery(canvas)
    canvas.line((76, 32), (252, 32))
    part(canvas, "R", (252, 32), (252, 132), "R")
    canvas.line((252, 132), (76, 132))
    canvas.current("I", 164, 32, "right")


def _two_in_series(canvas: Canvas) -> None:
    _battery(canvas)
    part(canvas, "R", (76, 32), (180, 32), "R1")
    part(canvas, "R", (180, 32), (284, 32), "R2")
    canvas.line((284, 32), (284, 132), (76, 132))


def _two_in_parallel(canvas: Canvas) -> None:
    _battery(canvas)
    for y in (32, 132):
        canvas.line((76, y), (264, y))
        canvas.dots((176, y))
    part(canvas, "R", (176, 32), (176, 132), "R1")
    part(canvas, "R", (264, 32), (264, 132), "R2")


def _two_branches(canvas: Canvas) -> None:
    for y, key, side in ((36, "R1", 1), (84, "R2", -1)):
        part(canvas, "R", (100, y), (228, y), key, side)
    for fork, terminal in ((100, 48), (228, 280)):
        canvas.line((fork, 36), (fork, 84))
        canvas.line((fork, 60), (terminal, 60))
        canvas.dots((fork, 60))
        canvas.terminals((terminal, 60))


def _hairpin(canvas: Canvas) -> None:
    """In series, although the two lie side by side."""
    for y, key, side in ((36, "R1", 1), (84, "R2", -1)):
        part(canvas, "R", (84, y), (244, y), key, side)
        canvas.terminals((84, y))
    canvas.line((244, 36), (244, 84))


def _circuit_symbols(canvas: Canvas) -> None:
    kinds = {"R": "resistor", "cell": "battery", "C": "capacitor", "L": "coil", "diode": "diode", "led": "led"}
    for place, (kind, word) in enumerate(kinds.items()):
        x, y = 56 + 108 * (place % 3), 22 + 86 * (place // 3)
        part(canvas, kind, (x - 36, y), (x + 36, y))
        canvas.word(word, x, y + 30)
    antenna(canvas, (110, 202))
    canvas.word("antenna", 110, 216)
    ground(canvas, (218, 176))
    canvas.word("earth", 218, 216)


# Each with its height, and the formula whose symbols label it.
LESSONS: dict[str, tuple[Callable[[Canvas], None], int, str]] = {
    "simple-circuit": (_simple_circuit, 142, "ohms-law"),
    "circuit-symbols": (_circuit_symbols, 228, "ohms-law"),
    "two-in-series": (_two_in_series, 142, "bridge"),
    "two-in-parallel": (_two_in_parallel, 142, "bridge"),
    "two-branches": (_two_branches, 120, "bridge"),
    "hairpin": (_hairpin, 120, "bridge"),
}


def lesson(name: str, given: dict[str, str], lang: str) -> Html:
    """Only the screen is drawn from `given`, which has a decimal point."""
    if name == SCREEN:
        return _screen(given, lang)
    draw, height, labelled_as = LESSONS[name]
    canvas = Canvas(_formula(labelled_as), lang)
    draw(canvas)
    return canvas.svg(height, entry(lang, f"site.diagrams.lessons.{name}"))


def _screen(given: dict[str, str], lang: str) -> Html:
    """A sine with its first crest on a line of the grid, so that the divisions can be counted."""
    if sorted(given) != sorted(_SCREEN_KEYS):
        raise ValueError(f"the screen is drawn from {', '.join(_SCREEN_KEYS)}")
    formula = _formula("scope-reading")
    numbers = Entries(formula, "en", given).numbers
    if not (1 <= numbers["n_y"] <= _ROWS and 1 <= numbers["n_x"] < _COLUMNS):
        raise ValueError(f"the screen shows 1 to {_ROWS} divisions upwards, and 1 to {_COLUMNS - 1} for a period")
    shown = {key: formula.variables[key].show(numbers[key], lang) for key in given}
    canvas = Canvas(formula, lang)
    left, top = 24, 4
    right, bottom, middle = left + _COLUMNS * _DIVISION, top + _ROWS * _DIVISION, top + _ROWS * _DIVISION / 2
    for x in range(left, right + 1, _DIVISION):
        canvas.line((x, top), (x, bottom), style="faint")
    for y in range(top, bottom + 1, _DIVISION):
        canvas.line((left, y), (right, y), style="faint")
    canvas.line((left, middle), (right, middle))
    peak, period, crest = numbers["n_y"] * _DIVISION / 2, numbers["n_x"] * _DIVISION, left + _DIVISION
    canvas.graph(lambda x: middle - peak * math.cos(math.tau * (x - crest) / period), left, right, 3.5, "bold accent")
    canvas.sign(f"↕ {shown['U_div']}/div", left, bottom + 14, "start")
    canvas.sign(f"↔ {shown['t_div']}/div", right, bottom + 14, "end")
    return canvas.svg(bottom + 24, entry(lang, "site.diagrams.lessons.screen").format_map(shown))


def _formula(formula_id: str) -> Formula:
    formula = catalog.get(formula_id)
    assert isinstance(formula, Formula)
    return formula
