"""Block diagrams."""

from website.diagrams.canvas import Canvas, Point, drawing, polar
from website.diagrams.parts import antenna, part


def _mixer(canvas: Canvas, centre: Point) -> None:
    canvas.circle(centre, 18)
    for angle in (45, 135):
        canvas.line(polar(centre, 18, angle), polar(centre, 18, angle + 180))
    canvas.word("mixer", centre[0], centre[1] - 33)


def _block(canvas: Canvas, x: float, y: float, waves: int) -> None:
    """One wave is an oscillator; three, with the outer ones struck out, are a band-pass filter."""
    canvas.box(x - 18, y - 18, x + 18, y + 18)
    for row in range(waves):
        offset = (row - waves // 2) * 9
        canvas.path(f"M{x - 10} {y + offset}q5-7 10 0t10 0")
        if offset:
            canvas.line((x - 2, y + offset + 4), (x + 2, y + offset - 4))


@drawing("mixer", 140)
def mixer(canvas: Canvas) -> None:
    _mixer(canvas, (150, 48))
    canvas.arrow((52, 48), (130, 48), "")
    canvas.arrow((150, 130), (150, 68), "")
    canvas.line((168, 48), (210, 48))
    canvas.dots((210, 48))
    for key, y in (("f_sum", 24), ("f_diff", 72)):
        canvas.line((210, 48), (210, y))
        canvas.arrow((210, y), (256, y), "")
        canvas.beside(key, 256, y, 10, "accent")
    canvas.beside("f1", 52, 48, -8, "accent")
    canvas.beside("f2", 150, 114, 10, "accent")


@drawing("superhet", 176)
def superhet(canvas: Canvas) -> None:
    antenna(canvas, (20, 48))
    canvas.line((20, 48), (20, 64))
    canvas.arrow((20, 64), (64, 64), "")
    _block(canvas, 84, 64, 3)
    canvas.word("preselector", 84, 96)
    canvas.arrow((102, 64), (152, 64), "")
    canvas.label("f_rx", 126, 46, style="accent")
    _mixer(canvas, (172, 64))
    canvas.arrow((190, 64), (246, 64), "")
    canvas.label("f_if", 218, 46, style="accent")
    _block(canvas, 266, 64, 3)
    canvas.word("if-filter", 266, 96)
    canvas.arrow((284, 64), (320, 64), "")
    _block(canvas, 172, 150, 1)
    canvas.word("oscillator", 198, 150, "start")
    canvas.arrow((172, 132), (172, 84), "")
    canvas.beside("f_osc", 172, 112, 8, "accent")
    if canvas.has("f_image"):
        canvas.line((84, 18), (40, 18), style="measure dashed")
        canvas.head((84, 18), (38, 18))
        canvas.label("f_image", 90, 16, "start", "accent")


@drawing("two-port", 150)
def two_port(canvas: Canvas) -> None:
    amplifies = canvas.has("g")
    canvas.box(120, 14, 208, 110)
    if amplifies:
        canvas.polygon((140, 34), (196, 62), (140, 90))
    canvas.label("g" if amplifies else "a", 158 if amplifies else 164, 60)
    for port, end, wall, side in (("in", 44, 120, -1), ("out", 284, 208, 1)):
        for y in (26, 98):
            canvas.line((end, y), (wall, y))
            canvas.terminals((end, y))
        middle = (end + wall) / 2
        canvas.voltage(f"U_{port}", end, 26, 98, side)
        canvas.arrow((middle - 18, 74), (middle + 18, 74))
        canvas.label(f"P_{port}", middle, 56, style="accent")
        canvas.word(port, middle + 10 * side, 116)
    if canvas.has("P_loss"):
        canvas.arrow((164, 114), (164, 146))
        canvas.beside("P_loss", 164, 130, 8, "accent")


@drawing("station", 134)
def station(canvas: Canvas) -> None:
    canvas.box(6, 78, 90, 118)
    canvas.word("transmitter", 48, 98)
    canvas.line((90, 98), (136, 98))
    canvas.current("P_tx", 112, 98, "right")
    canvas.path("M136 90h64a4 8 0 0 1 0 16h-64a4 8 0 0 1 0-16", "shaded")
    canvas.label("a", 168, 76, style="accent")
    canvas.word("cable", 168, 122)
    canvas.line((204, 98), (232, 98), (232, 58))
    antenna(canvas, (232, 58))
    canvas.label("g_d", 212, 22, "end", "accent")
    canvas.label("g_i", 212, 44, "end", "accent")
    for radius in (20, 29, 38):
        canvas.arc((232, 36), radius, -30, 30, "measure")
    canvas.label("P_erp", 278, 22, "start", "accent")
    canvas.label("P_eirp", 278, 48, "start", "accent")


@drawing("radio-link", 134)
def radio_link(canvas: Canvas) -> None:
    for side, end, name in ((-1, "tx", "transmitter"), (1, "rx", "receiver")):
        box, mast = 164 + side * 118, 164 + side * 100
        canvas.box(box - 42, 92, box + 42, 128)
        canvas.word(name, box, 110)
        canvas.line((mast, 92), (mast, 48))
        antenna(canvas, (mast, 48))
        canvas.beside(f"g_{end}", mast, 24, side * 20, "accent")
        canvas.beside(f"p_{end}", mast, 76, side * 10, "accent")
    for radius in (22, 31, 40):
        canvas.arc((64, 28), radius, -28, 28, "measure")
    canvas.arrow((112, 28), (240, 28))
    canvas.label("a", 172, 12, style="accent")
    canvas.width("d", 67, 261, 62, 14)


@drawing("pads", 132)
def pads(canvas: Canvas) -> None:
    top, bottom = 38, 106
    for left, right, name in ((6, 154, "pi-pad"), (174, 322, "t-pad")):
        canvas.line((left, bottom), (right, bottom))
        canvas.terminals(*((x, y) for x in (left, right) for y in (top, bottom)))
        canvas.word(name, (left + right) / 2, 122)
    part(canvas, "R", (6, top), (154, top), "R_pi_series")
    for x, side in ((42, -1), (118, 1)):
        part(canvas, "R", (x, top), (x, bottom), "R_pi_shunt", side)
    for left in (174, 248):
        part(canvas, "R", (left, top), (left + 74, top), "R_t_series")
    part(canvas, "R", (248, top), (248, bottom), "R_t_shunt")
    canvas.dots(*((x, y) for x in (42, 118, 248) for y in (top, bottom)))
