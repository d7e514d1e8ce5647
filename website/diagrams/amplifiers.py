"""Transistors and operational amplifiers."""

from website.diagrams.canvas import Canvas, drawing
from website.diagrams.parts import ground, op_amp, part, transistor


@drawing("transistor", 188)
def transistor_currents(canvas: Canvas) -> None:
    collector, emitter = transistor(canvas, (150, 94))
    canvas.line((76, 94), (150, 94))
    if canvas.has("I_E"):
        canvas.line(collector, (180, 14))
        canvas.line(emitter, (180, 174))
        canvas.terminals((76, 94), (180, 14), (180, 174))
        for key, x, y, direction in (("I_B", 112, 94, "right"), ("I_C", 180, 42, "down"), ("I_E", 180, 144, "down")):
            canvas.current(key, x, y, direction)
        canvas.word("base", 66, 94, "end")
        canvas.word("collector", 170, 14, "end")
        canvas.word("emitter", 170, 174, "end")
        return
    canvas.line(collector, (180, 14), (256, 14))
    canvas.line(emitter, (180, 174))
    canvas.line((76, 174), (256, 174))
    canvas.dots((180, 174))
    canvas.terminals((76, 94), (76, 174), (256, 14), (256, 174))
    canvas.current("dI_B", 112, 94, "right")
    canvas.current("dI_C", 180, 42, "down", -1)
    canvas.voltage("dU_BE", 76, 94, 174, -1)
    canvas.voltage("dU_CE", 256, 14, 174)


@drawing("transistor-bias", 248)
def transistor_bias(canvas: Canvas) -> None:
    collector, emitter = transistor(canvas, (190, 124))
    canvas.line((48, 12), (220, 12))
    canvas.line((48, 236), (220, 236))
    part(canvas, "R", (116, 12), (116, 124), "R1", -1)
    part(canvas, "R", (116, 124), (116, 236), "R2", -1)
    canvas.line((116, 124), (190, 124))
    part(canvas, "R", (220, 12), (220, 76))
    canvas.line((220, 76), collector)
    canvas.line(emitter, (220, 164))
    part(canvas, "R", (220, 164), (220, 236))
    canvas.dots((116, 12), (116, 124), (116, 236))
    canvas.terminals((48, 12), (48, 236))
    canvas.voltage("U_supply", 48, 12, 236, -1)
    canvas.voltage("U_E", 246, 164, 236)
    canvas.current("I_B", 150, 124, "right")
    canvas.current("I_C", 220, 80, "down")
    canvas.arrow((174, 132), (210, 166))
    canvas.label("U_BE", 186, 160, "end", "accent")


@drawing("emitter-stage", 236)
def emitter_stage(canvas: Canvas) -> None:
    collector, emitter = transistor(canvas, (140, 122))
    canvas.terminals((170, 10))
    canvas.sign("+", 156, 10)
    part(canvas, "R", (170, 10), (170, 80), "R_C")
    canvas.line((170, 80), collector)
    canvas.line(emitter, (170, 156))
    part(canvas, "R", (170, 156), (170, 224), "R_E")
    canvas.line((40, 122), (140, 122))
    part(canvas, "C", (170, 80), (288, 80))
    canvas.dots((170, 80), (170, 224))
    _signals(canvas, 122, 80, 224)


def _signals(canvas: Canvas, input_y: float, output_y: float, floor: float) -> None:
    canvas.line((40, floor), (288, floor))
    canvas.terminals((40, input_y), (40, floor), (288, output_y), (288, floor))
    canvas.voltage("U_in", 40, input_y, floor, -1)
    canvas.voltage("U_out", 288, output_y, floor)


@drawing("inverting", 208)
def inverting(canvas: Canvas) -> None:
    minus, plus, output = op_amp(canvas, (160, 112))
    part(canvas, "R", (40, 92), (132, 92), "R1")
    canvas.line(minus, (132, 92), (132, 38))
    part(canvas, "R", (132, 38), (254, 38), "R2")
    canvas.line((254, 38), (254, 112))
    canvas.line(output, (288, 112))
    canvas.line(plus, (132, 132), (132, 182))
    canvas.dots((132, 92), (254, 112), (132, 182))
    ground(canvas, (132, 182))
    _signals(canvas, 92, 112, 182)


@drawing("non-inverting", 224)
def non_inverting(canvas: Canvas) -> None:
    minus, plus, output = op_amp(canvas, (150, 48), plus_on_top=True)
    canvas.line((40, 28), plus)
    canvas.line(minus, (120, 68), (120, 120))
    part(canvas, "R", (120, 120), (250, 120), "R2", -1)
    part(canvas, "R", (120, 120), (120, 198), "R1", -1)
    canvas.line((250, 120), (250, 48))
    canvas.line(output, (288, 48))
    canvas.dots((120, 120), (250, 48), (120, 198))
    ground(canvas, (120, 198))
    _signals(canvas, 28, 48, 198)
