"""Sources and what they feed."""

from website.diagrams.canvas import Canvas, drawing
from website.diagrams.parts import part, transistor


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


@drawing("zener-regulator", 332)
def zener_regulator(canvas: Canvas) -> None:
    part(canvas, "R", (40, 36), (136, 36), "R")
    canvas.line((136, 36), (236, 36))
    part(canvas, "zener", (168, 132), (168, 36))
    part(canvas, "R", (236, 36), (236, 132), "R_load", -1)
    canvas.line((40, 132), (236, 132))
    canvas.dots((168, 36), (168, 132))
    canvas.terminals((40, 36), (40, 132))
    canvas.current("I", 140, 36, "right")
    canvas.current("I_Z", 168, 56, "down", -1)
    canvas.current("I_load", 204, 36, "right")
    canvas.voltage("U_in", 40, 36, 132, -1)
    canvas.voltage("U_Z", 268, 36, 132)

    canvas.word("follower", 4, 160, "start")
    collector, emitter = transistor(canvas, (176, 240))
    canvas.line((40, 184), (206, 184), collector)
    part(canvas, "R", (116, 184), (116, 240), "R", -1)
    canvas.line((116, 240), (176, 240))
    part(canvas, "zener", (116, 324), (116, 240), "U_Z", -1)
    canvas.line(emitter, (206, 276), (268, 276))
    canvas.line((40, 324), (268, 324))
    canvas.dots((116, 184), (116, 240), (116, 324))
    canvas.terminals((40, 184), (40, 324), (268, 276), (268, 324))
    canvas.voltage("U_in", 40, 184, 324, -1)
    canvas.voltage("U_out", 268, 276, 324)
    canvas.arrow((164, 250), (196, 282))
    canvas.label("U_BE", 176, 278, "end", "accent")


@drawing("voltages-sum", 124)
def voltages_sum(canvas: Canvas) -> None:
    for index, left in (("1", 24), ("2", 104), ("n", 224)):
        part(canvas, "source", (left, 60), (left + 80, 60))
        canvas.arrow((left + 20, 34), (left + 60, 34))
        canvas.symbol(f"U_{index}", left + 40, 16, style="accent")
    canvas.line((184, 60), (224, 60), style="dashed")
    canvas.terminals((24, 60), (304, 60))
    canvas.arrow((24, 92), (304, 92))
    canvas.label("U_total", 164, 108, style="accent")


@drawing("currents-sum", 148)
def currents_sum(canvas: Canvas) -> None:
    for index, y in (("1", 30), ("2", 74), ("n", 136)):
        canvas.line((56, y), (124, y), (184, 74))
        canvas.head((90, y), (94, y))
        canvas.symbol(f"I_{index}", 90, y - 16, style="accent")
        canvas.terminals((56, y))
    canvas.line((56, 88), (56, 122), style="dashed")
    canvas.line((184, 74), (276, 74))
    canvas.dots((184, 74))
    canvas.terminals((276, 74))
    canvas.current("I_total", 234, 74, "right")
