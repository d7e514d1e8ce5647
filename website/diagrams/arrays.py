"""Strings of equal parts, side by side."""

from website.diagrams.canvas import Canvas, drawing
from website.diagrams.parts import part

_TOP, _BOTTOM = 12, 156


def _array(canvas: Canvas, kind: str, one: str) -> None:
    for x in (104, 176, 256):
        part(canvas, kind, (x, _TOP), (x, 72), one if x == 104 else "")
        part(canvas, kind, (x, 96), (x, _BOTTOM))
    for x in (104, 176, 256):
        canvas.line((x, 72), (x, 96), style="dashed")
    for y in (_TOP, _BOTTOM):
        canvas.line((52, y), (196, y))
        canvas.line((236, y), (256, y))
        canvas.line((196, y), (236, y), style="dashed")
        canvas.dots((104, y), (176, y))
        canvas.terminals((52, y))
    canvas.height("n_series", 286, _TOP, _BOTTOM)
    canvas.width("n_parallel", 104, 256, 172, 13)


@drawing("equal-resistors", 198)
def equal_resistors(canvas: Canvas) -> None:
    _array(canvas, "R", "R")
    canvas.height("R_total", 52, _TOP + 8, _BOTTOM - 8, -1)


@drawing("equal-capacitors", 198)
def equal_capacitors(canvas: Canvas) -> None:
    _array(canvas, "C", "C")
    canvas.height("C_total", 52, _TOP + 8, _BOTTOM - 8, -1)


@drawing("cells", 198)
def cells(canvas: Canvas) -> None:
    _array(canvas, "cell", "U_cell")
    canvas.voltage("U", 52, _TOP, _BOTTOM, -1)
    canvas.sign("+", 38, _TOP)
    canvas.sign("−", 38, _BOTTOM)
