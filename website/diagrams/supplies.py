"""Sources and what they feed."""

from website.diagrams.canvas import Canvas, drawing
from website.diagrams.parts import part


def _loaded_source(canvas: Canvas, kind: str, emf: str, inner: str, load: str, across: str) -> None:
    canvas.box(10, 6, 180, 164, "faint dashed")
    canvas.word(kind, 95, 178)
    canvas.word("load", 256, 178)
    part(canvas, kind, (76, 44), (76, 150))
    part(canvas, "R", (76, 44), (180, 44), inner)
    canvas.line((180, 44), (256, 44))
    part(canvas, "R", (256, 44), (256, 150), load, -1)
    canvas.line((256, 150), (76, 150))
    canvas.terminals((180, 44), (180, 150))
    canvas.voltage(emf, 48, 60, 134, -1)
    canvas.voltage(across, 280, 52, 142)


@drawing("source", 188)
def source(canvas: Canvas) -> None:
    _loaded_source(canvas, "source", "U_open", "R_i", "R_load", "U_load")
    canvas.current("dI", 220, 44, "right")


@drawing("generator", 188)
def generator(canvas: Canvas) -> None:
    _loaded_source(canvas, "generator", "U_emf", "R", "R", "U")


@drawing("series-resistor", 156)
def series_resistor(canvas: Canvas) -> None:
    part(canvas, "R", (60, 36), (170, 36), "R")
    canvas.line((170, 36), (216, 36))
    part(canvas, "led", (216, 36), (216, 144))
    canvas.line((216, 144), (60, 144))
    canvas.terminals((60, 36), (60, 144))
    canvas.current("I", 184, 36, "right")
    canvas.voltage("U_supply", 60, 36, 144, -1)
    canvas.voltage("U_load", 264, 44, 136)


@drawing("regulator", 168)
def regulator(canvas: Canvas) -> None:
    canvas.box(100, 44, 188, 84)
    canvas.word("regulator", 144, 64)
    canvas.line((44, 64), (100, 64))
    canvas.line((188, 64), (256, 64))
    part(canvas, "R", (256, 64), (256, 156))
    canvas.word("load", 242, 110, "end")
    canvas.line((44, 156), (256, 156))
    canvas.line((144, 84), (144, 156))
    canvas.dots((144, 156))
    canvas.terminals((44, 64), (44, 156))
    canvas.voltage("U_in", 44, 64, 156, -1)
    canvas.voltage("U_out", 280, 64, 156)
    canvas.current("I", 222, 64, "right")
    canvas.arrow((144, 40), (144, 8))
    canvas.beside("P_loss", 144, 22, 8, "accent")
