"""Things that have dimensions: wire, plates, antennas and the path of a sky wave."""

import math

from website.diagrams.canvas import Canvas, drawing, polar


@drawing("wire", 128)
def wire(canvas: Canvas) -> None:
    canvas.path("M52 28H244v60H52a12 30 0 0 1 0-60", "shaded")
    canvas.ellipse((244, 58), 12, 30, "accent tinted")
    canvas.label("rho", 140, 58)
    canvas.width("l", 52, 244, 102, 13)
    canvas.height("d", 26, 28, 88, -1)
    for y in (28, 88):
        canvas.line((20, y), (48, y), style="faint")
    canvas.arrow((244, 58), (244, 29))
    canvas.label("r", 244, 14, style="accent")
    canvas.line((246, 70), (274, 70), style="measure")
    canvas.label("A", 278, 70, "start", "accent")


@drawing("plates", 168)
def plates(canvas: Canvas) -> None:
    if canvas.has("A"):
        canvas.polygon((60, 76), (210, 76), (260, 36), (260, 86), (210, 126), (60, 126), style="faint shaded")
        canvas.line((210, 76), (210, 126), style="faint")
        canvas.line((60, 126), (210, 126), (260, 86), style="bold")
        canvas.polygon((60, 76), (210, 76), (260, 36), (110, 36), style="bold tinted")
        canvas.line((160, 56), (160, 10))
        canvas.line((160, 126), (160, 158))
        canvas.terminals((160, 10), (160, 158))
        canvas.label("A", 200, 55, style="accent")
        canvas.label("eps_r", 135, 100)
        canvas.height("d", 44, 76, 126, -1)
        return
    for y, lead, sign in ((48, 12, "+"), (120, 156, "−")):
        canvas.line((110, y), (260, y), style="bold")
        canvas.line((185, y), (185, lead), (60, lead))
        canvas.terminals((60, lead))
        canvas.sign(sign, 46, lead)
    for x in (122, 146, 170, 200, 224, 248):
        canvas.arrow((x, 52), (x, 116), "faint")
    canvas.label("E", 185, 84, style="accent")
    canvas.voltage("U", 60, 12, 156, -1)
    canvas.height("d", 278, 48, 120)


@drawing("dipole", 148)
def dipole(canvas: Canvas) -> None:
    for end, feed in ((20, 159), (308, 169)):
        canvas.line((end, 56), (feed, 56), style="bold")
        canvas.line((feed, 56), (feed, 122))
        canvas.terminals((feed, 122))
        canvas.line((end, 24), (end, 86), style="faint")
        canvas.width("l_leg", min(end, feed) + 2, max(end, feed) - 2, 78, 15)
    canvas.width("l", 22, 306, 32)
    canvas.word("feed-line", 164, 139)


@drawing("pattern", 164)
def pattern(canvas: Canvas) -> None:
    centre = (116, 76)

    def reach(degrees: float) -> float:
        along = math.cos(math.radians(degrees))
        return 190 * along**4 if along > 0 else 62 * along**2

    canvas.polygon(*(polar(centre, reach(angle), angle) for angle in range(0, 360, 4)), style="accent tinted")
    for x, half in ((106, 30), (116, 27), (126, 23)):
        canvas.line((x, 76 - half), (x, 76 + half), style="bold")
    canvas.line((106, 76), (126, 76))
    for key, other, name, start, end, x in (
        ("P_front", "E_front", "front", 132, 304, 222),
        ("P_back", "E_back", "back", 102, 56, 78),
    ):
        canvas.arrow((start, 76), (end, 76))
        away = 14 if name == "front" else 38
        canvas.label(key, x, 76 - away, style="accent")
        canvas.label(other, x, 76 + away, style="accent")
        canvas.word(name, x, 150)


@drawing("dish", 184)
def dish(canvas: Canvas) -> None:
    vertex, axis, focal, half = 84, 92, 62, 80

    def surface(offset: float) -> tuple[float, float]:
        return vertex + offset**2 / (4 * focal), axis + offset

    focus = (vertex + focal, axis)
    for offset in (-68, -34, 34, 68):
        canvas.line(focus, surface(offset), style="faint")
        canvas.arrow(surface(offset), (300, axis + offset), "faint")
    canvas.line(*map(surface, range(-half, half + 1, 8)), style="bold")
    canvas.circle(focus, 4, "solid")
    canvas.word("feed", 156, axis, "start")
    for offset in (-half, half):
        canvas.line((50, axis + offset), (104, axis + offset), style="faint")
    canvas.height("d", 58, axis - half, axis + half, -1)


@drawing("muf", 176)
def muf(canvas: Canvas) -> None:
    canvas.box(4, 6, 324, 44, "borderless shaded")
    canvas.word("ionosphere", 316, 24, "end")
    canvas.line((4, 150), (324, 150), style="bold")
    canvas.word("earth", 316, 165, "end")
    canvas.path("M26 150V36a4 4 0 0 1 8 0V148", "dashed")
    canvas.head((34, 100), (34, 148), "")
    canvas.head((26, 150), (26, 90), "")
    canvas.label("f_c", 42, 80, "start")
    canvas.path("M60 150L170 40Q184 26 198 40L306 148", "accent bold")
    canvas.head((198, 40), (306, 148), "accent bold")
    canvas.dots((26, 150), (60, 150))
    canvas.arc((60, 150), 48, 0, 45, "measure")
    canvas.label("alpha", 91, 137, style="accent")
    canvas.label("muf", 140, 92, "start", "accent")
