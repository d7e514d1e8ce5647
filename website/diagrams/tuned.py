"""Filters, resonant circuits and the impedance triangle."""

import math

from website.diagrams.canvas import Canvas, drawing
from website.diagrams.parts import part


def _filter(canvas: Canvas, left: float, name: str, along: str, across: str) -> None:
    x, right = left + 96, left + 136
    part(canvas, along, (left, 40), (x - 10, 40), along)
    canvas.line((x - 10, 40), (right, 40))
    part(canvas, across, (x, 40), (x, 120), across, -1)
    canvas.line((left, 120), (right, 120))
    canvas.dots((x, 40), (x, 120))
    canvas.terminals((left, 40), (left, 120), (right, 40), (right, 120))
    canvas.word(name, left + 68, 140)


@drawing("rc-filter", 152)
def rc_filter(canvas: Canvas) -> None:
    _filter(canvas, 10, "low-pass", "R", "C")
    _filter(canvas, 182, "high-pass", "C", "R")


@drawing("rl-filter", 152)
def rl_filter(canvas: Canvas) -> None:
    _filter(canvas, 10, "low-pass", "L", "R")
    _filter(canvas, 182, "high-pass", "R", "L")


def _series(canvas: Canvas, left: float, y: float, pitch: float, keys: str) -> None:
    for index, key in enumerate(keys):
        part(canvas, key, (left + index * pitch, y), (left + (index + 1) * pitch, y), key)
    canvas.terminals((left, y), (left + len(keys) * pitch, y))


def _parallel(canvas: Canvas, left: float, pitch: float, keys: str) -> None:
    columns = [left + 40 + index * pitch for index in range(len(keys))]
    for key, x in zip(keys, columns, strict=True):
        part(canvas, key, (x, 12), (x, 108), key)
    for y in (12, 108):
        canvas.line((left, y), (columns[-1], y))
        canvas.dots(*((x, y) for x in columns[:-1]))
        canvas.terminals((left, y))


@drawing("resonance", 140)
def resonance(canvas: Canvas) -> None:
    _series(canvas, 10, 68, 68, "LC")
    canvas.word("series-circuit", 78, 128)
    _parallel(canvas, 186, 62, "LC")
    canvas.word("parallel-circuit", 244, 128)


@drawing("series-circuit", 64)
def series_circuit(canvas: Canvas) -> None:
    _series(canvas, 29, 44, 90, "LCR")


@drawing("parallel-circuit", 120)
def parallel_circuit(canvas: Canvas) -> None:
    _parallel(canvas, 56, 76, "LCR")


@drawing("impedance", 164)
def impedance(canvas: Canvas) -> None:
    part(canvas, "R", (30, 10), (30, 82), "R")
    part(canvas, "L", (30, 82), (30, 154), "X")
    canvas.terminals((30, 10), (30, 154))
    origin, corner, tip = (104, 132), (288, 132), (288, 20)
    canvas.line((274, 132), (274, 118), (288, 118), style="faint")
    canvas.arrow(origin, corner, "")
    canvas.arrow(corner, tip, "")
    canvas.arrow(origin, tip, "accent bold")
    canvas.arc(origin, 62, 0, math.degrees(math.atan2(112, 184)), "measure")
    canvas.label("phi", 150, 118, style="accent")
    canvas.label("R", 196, 148)
    canvas.label("X", 304, 78)
    canvas.label("Z", 186, 62, style="accent")


@drawing("time-constant", 132)
def time_constant(canvas: Canvas) -> None:
    for left, kind in ((28, "C"), (192, "L")):
        part(canvas, "R", (left, 36), (left + 92, 36), "R")
        part(canvas, kind, (left + 92, 36), (left + 92, 120), kind)
        canvas.line((left, 120), (left + 92, 120))
        canvas.terminals((left, 36), (left, 120))
        canvas.voltage("U", left, 36, 120, -1)
