"""Diodes that turn an alternating voltage into a direct one."""

from website.diagrams.canvas import Canvas, drawing
from website.diagrams.parts import part


def _reservoir(canvas: Canvas, top: float, bottom: float) -> None:
    """The capacitor and the output, from x = 232 on."""
    part(canvas, "C", (232, top), (232, bottom))
    for y in (top, bottom):
        canvas.line((232, y), (280, y))
        canvas.dots((232, y))
        canvas.terminals((280, y))


def _winding(canvas: Canvas, top: float, bottom: float) -> None:
    part(canvas, "L", (64, top), (64, bottom))
    canvas.beside("U_rms", 64, (top + bottom) / 2, -8, "accent")


@drawing("rectifier", 396)
def rectifier(canvas: Canvas) -> None:
    canvas.word("half-wave", 4, 8, "start")
    _winding(canvas, 32, 92)
    part(canvas, "diode", (64, 32), (232, 32))
    canvas.line((64, 92), (232, 92))

    canvas.word("centre-tap", 4, 120, "start")
    _winding(canvas, 144, 198)
    _winding(canvas, 198, 252)
    for y in (144, 252):
        part(canvas, "diode", (64, y), (168, y))
    canvas.line((168, 252), (168, 144), (232, 144))
    canvas.line((64, 198), (200, 198), (200, 252), (232, 252))
    canvas.dots((64, 198), (168, 144))

    canvas.word("bridge", 4, 280, "start")
    _winding(canvas, 300, 388)
    canvas.line((64, 300), (96, 300), (96, 338), (128, 338))
    canvas.line((64, 388), (96, 388), (96, 350), (180, 350))
    for x in (128, 180):
        part(canvas, "diode", (x, 338), (x, 300))
        part(canvas, "diode", (x, 388), (x, 350))
        canvas.line((x, 338), (x, 350))
    for y in (300, 388):
        canvas.line((128, y), (232, y))
    canvas.dots((128, 338), (180, 350), (180, 300), (180, 388))

    for top, bottom in ((32, 92), (144, 252), (300, 388)):
        _reservoir(canvas, top, bottom)
        canvas.voltage("U_peak", 280, top, bottom)


@drawing("diode-detector", 164)
def diode_detector(canvas: Canvas) -> None:
    canvas.line((32, 12), (92, 12))
    part(canvas, "R", (92, 12), (92, 76))
    part(canvas, "R", (92, 76), (92, 152))
    canvas.box(74, 20, 110, 144, "measure dashed")
    canvas.beside("R", 110, 30, 6, "accent")
    part(canvas, "diode", (92, 76), (232, 76), "U_F")
    canvas.beside("tap", 110, 90, 6, "accent")
    canvas.line((32, 152), (232, 152))
    _reservoir(canvas, 76, 152)
    canvas.dots((92, 76), (92, 152))
    canvas.terminals((32, 12), (32, 152))
    canvas.voltage("U_peak", 32, 12, 152, -1)
    canvas.voltage("U_dc", 280, 76, 152)
