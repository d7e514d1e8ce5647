"""Parts in series and in parallel, dividers, the bridge and meter ranges."""

from hamcore.solver.parts import PartsFormula
from website.diagrams.canvas import Canvas, drawing
from website.diagrams.parts import part


def _letter(canvas: Canvas) -> str:
    assert isinstance(canvas.formula, PartsFormula)
    return canvas.formula.letter


@drawing("resistors-series", 104)
@drawing("inductors-series", 104)
@drawing("capacitors-series", 104)
def series(canvas: Canvas) -> None:
    letter = _letter(canvas)
    for index, left in (("1", 24), ("2", 104), ("n", 224)):
        part(canvas, letter, (left, 42), (left + 80, 42))
        canvas.symbol(f"{letter}_{index}", left + 40, 16)
    canvas.line((184, 42), (224, 42), style="dashed")
    canvas.terminals((24, 42), (304, 42))
    canvas.width(f"{letter}_total", 24, 304, 72, 15)


@drawing("resistors-parallel", 124)
@drawing("inductors-parallel", 124)
@drawing("capacitors-parallel", 124)
def parallel(canvas: Canvas) -> None:
    letter = _letter(canvas)
    for index, x in (("1", 112), ("2", 182), ("n", 272)):
        part(canvas, letter, (x, 12), (x, 112))
        canvas.symbol(f"{letter}_{index}", x + 15, 62, "start")
    for y in (12, 112):
        canvas.line((52, y), (206, y))
        canvas.line((250, y), (272, y))
        canvas.line((206, y), (250, y), style="dashed")
        canvas.dots((112, y), (182, y))
        canvas.terminals((52, y))
    canvas.height(f"{letter}_total", 52, 20, 104, -1)


def _divider(canvas: Canvas, left: float, x: float, right: float) -> None:
    canvas.line((left, 12), (x, 12))
    part(canvas, "R", (x, 12), (x, 92), "R1", -1)
    part(canvas, "R", (x, 92), (x, 184), "R2", -1)
    canvas.line((x, 92), (right, 92))
    canvas.line((left, 184), (right, 184))
    canvas.dots((x, 92), (x, 184))
    canvas.terminals((left, 12), (left, 184), (right, 92), (right, 184))
    canvas.voltage("U", left, 12, 184, -1)
    canvas.voltage("U2", right, 92, 184)


@drawing("voltage-divider", 196)
def voltage_divider(canvas: Canvas) -> None:
    _divider(canvas, 80, 176, 244)
    canvas.line((180, 12), (252, 12), style="faint dashed")
    canvas.voltage("U1", 244, 8, 92)


@drawing("loaded-divider", 196)
def loaded_divider(canvas: Canvas) -> None:
    canvas.box(92, 106, 258, 170, "measure dashed")
    canvas.label("R_p", 178, 138, style="accent")
    _divider(canvas, 46, 136, 284)
    part(canvas, "R", (216, 92), (216, 184), "R_load")
    canvas.dots((216, 92), (216, 184))


@drawing("current-divider", 164)
def current_divider(canvas: Canvas) -> None:
    for y in (32, 152):
        canvas.line((56, y), (240, y))
        canvas.dots((152, y))
        canvas.terminals((56, y))
    for number, x in ((1, 152), (2, 240)):
        canvas.line((x, 32), (x, 64))
        part(canvas, "R", (x, 64), (x, 152), f"R{number}")
        canvas.current(f"I{number}", x, 58, "down")
    canvas.current("I", 102, 32, "right")


@drawing("bridge", 196)
def bridge(canvas: Canvas) -> None:
    for y in (12, 184):
        canvas.line((40, y), (274, y))
        canvas.dots((130, y))
        canvas.terminals((40, y))
    for upper, lower, tap, x, side in (("R1", "R2", "A", 130, -1), ("R3", "R4", "B", 274, 1)):
        part(canvas, "R", (x, 12), (x, 98), upper, side)
        part(canvas, "R", (x, 98), (x, 184), lower, side)
        canvas.line((x, 98), (x - side * 28, 98))
        canvas.dots((x, 98))
        canvas.terminals((x - side * 28, 98))
        canvas.sign(tap, x - side * 28, 113)
    canvas.voltage("U", 40, 12, 184, -1)
    canvas.arrow((168, 98), (236, 98))
    canvas.label("U_AB", 202, 82, style="accent")


@drawing("voltmeter", 156)
def voltmeter(canvas: Canvas) -> None:
    part(canvas, "R", (60, 36), (170, 36), "R_v")
    canvas.line((170, 36), (216, 36))
    part(canvas, "meter", (216, 36), (216, 144), "R_m", -1)
    canvas.line((216, 144), (60, 144))
    canvas.terminals((60, 36), (60, 144))
    canvas.current("I_m", 184, 36, "right")
    canvas.voltage("U", 60, 36, 144, -1)
    canvas.voltage("U_m", 254, 44, 136)


@drawing("ammeter", 160)
def ammeter(canvas: Canvas) -> None:
    canvas.line((24, 88), (96, 88))
    canvas.line((256, 88), (304, 88))
    canvas.line((120, 52), (96, 52), (96, 124), (120, 124))
    canvas.line((256, 52), (256, 124))
    part(canvas, "meter", (120, 52), (256, 52), "R_m")
    part(canvas, "R", (120, 124), (256, 124), "R_p", -1)
    canvas.dots((96, 88), (256, 88))
    canvas.terminals((24, 88), (304, 88))
    canvas.current("I", 58, 88, "right")
    canvas.current("I_m", 130, 52, "right")
