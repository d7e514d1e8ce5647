"""Feed lines, from the side and in section."""

from website.diagrams.canvas import Canvas, drawing
from website.diagrams.parts import part

_TOP, _BOTTOM, _MIDDLE = 40, 108, 74


def _line(canvas: Canvas, key: str, start: float, left: float, right: float, load: float) -> None:
    """A pair of conductors, the line proper between `left` and `right`, and a load."""
    canvas.box(left, _TOP, right, _BOTTOM, "borderless tinted")
    for y in (_TOP, _BOTTOM):
        canvas.line((start, y), (load, y))
        canvas.line((left, y), (right, y), style="bold")
        canvas.terminals((start, y), (right, y))
    part(canvas, "R", (load, _TOP), (load, _BOTTOM))
    canvas.label(key, (left + right) / 2, _MIDDLE)


@drawing("terminated-line", 140)
def terminated_line(canvas: Canvas) -> None:
    _line(canvas, "Z", 28, 28, 228, 268)
    canvas.beside("R", 268, _MIDDLE - 11, 13)
    canvas.sign("+j", 281, _MIDDLE + 12, "start")
    canvas.label("X", 296, _MIDDLE + 11, "start")
    canvas.path("M176 12h40a8 8 0 0 1 0 16h-22", "measure")
    canvas.head((216, 28), (190, 28))
    canvas.beside("gamma", 226, 18, 6, "accent")
    canvas.word("line", 128, 126)
    canvas.word("load", 268, 126)


@drawing("lossy-line", 140)
def lossy_line(canvas: Canvas) -> None:
    _line(canvas, "a", 48, 48, 238, 284)
    for key, x in (("s_in", 48), ("s_load", 238)):
        canvas.label(key, x, 18, style="accent")
        canvas.line((x, _TOP + 4), (x, _BOTTOM - 4), style="measure dashed")
    canvas.word("transmitter", 48, 126)
    canvas.word("cable", 143, 126)
    canvas.word("antenna", 284, 126)


@drawing("quarter-wave", 120)
def quarter_wave(canvas: Canvas) -> None:
    _line(canvas, "Z", 76, 76, 228, 268)
    canvas.beside("Z_out", 268, _MIDDLE, 13)
    canvas.arrow((40, _MIDDLE), (70, _MIDDLE))
    canvas.beside("Z_in", 40, _MIDDLE, -4, "accent")
    canvas.span((76, 26), (228, 26))
    canvas.sign("λ/4", 152, 13)


@drawing("line-model", 140)
def line_model(canvas: Canvas) -> None:
    for left in (52, 132, 212):
        part(canvas, "L", (left, _TOP), (left + 72, _TOP), "L_per_m")
        canvas.line((left + 72, _TOP), (left + 80, _TOP))
        part(canvas, "C", (left + 72, _TOP), (left + 72, _BOTTOM), "C_per_m", -1)
        canvas.dots((left + 72, _TOP), (left + 72, _BOTTOM))
    canvas.line((52, _BOTTOM), (292, _BOTTOM))
    for y in (_TOP, _BOTTOM):
        canvas.line((292, y), (322, y), style="dashed")
        canvas.terminals((52, y))
    canvas.arrow((24, _MIDDLE), (54, _MIDDLE))
    canvas.beside("Z", 24, _MIDDLE, -4, "accent")
    canvas.word("per-metre", 172, 128)


@drawing("coax", 180)
def coax(canvas: Canvas) -> None:
    x, y, shield, core = 116, 90, 72, 20
    canvas.circle((x, y), shield + 7, "shaded")
    canvas.circle((x, y), shield, "tinted")
    canvas.circle((x, y), core, "shaded")
    for edge in (y - shield, y + shield):
        canvas.line((18, edge), (x, edge), style="faint")
    canvas.height("D", 24, y - shield, y + shield, -1)
    for edge in (x - core, x + core):
        canvas.line((edge, y), (edge, y + 36), style="faint")
    canvas.width("d", x - core, x + core, y + 30, 14)
    canvas.label("eps_r", x, y - 46)
    for name, start, level in (("shield", 171, 38), ("inner", x + 8, y), ("dielectric", 160, 130)):
        canvas.line((start, level), (204, level), style="faint")
        canvas.word(name, 208, level, "start")


@drawing("twin-lead", 140)
def twin_lead(canvas: Canvas) -> None:
    for x in (84, 244):
        canvas.circle((x, 72), 20, "shaded")
        canvas.line((x, 22), (x, 72), style="faint")
        canvas.dots((x, 72))
        for edge in (x - 20, x + 20):
            canvas.line((edge, 72), (edge, 114), style="faint")
        canvas.width("d", x - 20, x + 20, 108, 14)
    canvas.width("a", 84, 244, 28)
    canvas.label("eps_r", 164, 72)
