"""Coils, cores and transformers."""

from website.diagrams.canvas import Canvas, drawing, polar
from website.diagrams.parts import part


@drawing("toroid", 180)
def toroid(canvas: Canvas) -> None:
    centre, inner, outer = (176, 90), 46, 78
    mean = (inner + outer) / 2
    canvas.circle(centre, outer, "shaded")
    canvas.circle(centre, inner, "hollow")
    if canvas.has("l_m"):
        canvas.circle(centre, mean, "measure dashed")
        canvas.line(polar(centre, mean, 40), polar(centre, 94, 40), style="measure")
        canvas.label("l_m", 252, 24, "start", "accent")
    # The front half of each turn; the last one comes out from behind the core.
    for angle in range(132, 220, 16):
        canvas.line(polar(centre, outer + 3, angle), polar(centre, inner - 3, angle + 8), style="bold")
    for angle in (132, 228):
        x, y = polar(centre, outer + 2, angle)
        canvas.line((x, y), (44, y), style="bold")
        canvas.terminals((44, y))
    canvas.label("N", 80, 90)
    if canvas.has("A"):
        canvas.ellipse(polar(centre, mean, 0), (outer - inner) / 2, 7, "accent tinted")
        canvas.label("A", 262, 90, "start", "accent")
        canvas.label("mu_r", 180, 116)
        canvas.line((192, 124), polar(centre, inner + 8, -62), style="faint")
    if canvas.has("d_m"):
        canvas.height("d_m", centre[0], centre[1] - mean, centre[1] + mean)
        canvas.current("I", 80, polar(centre, outer + 2, 132)[1], "right")
        # The current runs inwards over the front of the core, which makes the field run clockwise.
        canvas.head(polar(centre, mean, 2), polar(centre, mean, -4))
        canvas.label("H", 262, 90, "start", "accent")
    if canvas.has("A_L"):
        canvas.label("A_L", centre[0] + mean, 90, style="accent")
        canvas.label("L", 44, 90)


@drawing("solenoid", 156)
def solenoid(canvas: Canvas) -> None:
    canvas.path("M64 36H260a11 30 0 0 1 0 60H64a11 30 0 0 1 0-60", "faint shaded")
    canvas.ellipse((260, 66), 11, 30, "accent tinted")
    for x in range(80, 225, 16):
        canvas.path(f"M{x + 8} 36c-2-6-14 2-14 30s4 36 7 30", "bold")
    for x in (80, 240):
        canvas.line((x, 97), (x, 116), style="bold")
        canvas.terminals((x, 116))
    canvas.width("l", 80, 240, 132, 13)
    canvas.height("d", 38, 36, 96, -1)
    for y in (36, 96):
        canvas.line((32, y), (60, y), style="faint")
    canvas.label("N", 160, 16)
    canvas.line((260, 66), (284, 54), style="measure")
    canvas.label("A", 287, 50, "start", "accent")


@drawing("transformer", 172)
def transformer(canvas: Canvas) -> None:
    part(canvas, "L", (148, 34), (148, 138), "N_p", -1)
    part(canvas, "L", (180, 138), (180, 34), "N_s")
    canvas.line((164, 58), (164, 114), style="bold")
    for winding, end, coil, side, name in (("p", 44, 148, -1, "primary"), ("s", 284, 180, 1, "secondary")):
        for y in (34, 138):
            canvas.line((end, y), (coil, y))
            canvas.terminals((end, y))
        canvas.voltage(f"U_{winding}", end, 34, 138, side)
        canvas.current(f"I_{winding}", (end + coil) / 2, 34, "right")
        middle = end - side * 32
        canvas.label(f"Z_{winding}", middle, 108, style="accent")
        canvas.arrow((middle - 15, 124), (middle + 15, 124))
        canvas.word(name, (end + coil) / 2, 158)


@drawing("mains-transformer", 188)
def mains_transformer(canvas: Canvas) -> None:
    canvas.box(94, 36, 234, 160, "shaded")
    canvas.box(122, 64, 206, 132, "hollow")
    for leg, end, side, turns, key in ((108, 20, -1, 6, "P_p"), (220, 308, 1, 3, "P_s")):
        outside, pitch = leg + side * 17, 52 / turns
        for turn in range(turns):
            y = 72 + turn * pitch
            canvas.line((outside, y), (leg - side * 17, y + pitch / 2), style="bold")
        for y in (72, 124):
            canvas.line((end, y), (outside if y == 72 else leg + side * 14, y), style="bold")
            canvas.terminals((end, y))
        middle = (end + outside) / 2
        canvas.arrow((middle - 20, 110), (middle + 20, 110))
        canvas.label(key, middle, 93, style="accent")
        canvas.word("primary" if side < 0 else "secondary", middle + side * 2, 142)
    canvas.polygon((156, 36), (172, 42), (172, 64), (156, 58), style="accent tinted")
    canvas.label("A_Fe", 164, 18, style="accent")
    canvas.word("core", 164, 176)
