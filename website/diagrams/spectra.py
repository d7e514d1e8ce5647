"""Spectra and pass bands."""

import math

from website.diagrams.canvas import Canvas, drawing

_FLOOR = 128


def _axis(canvas: Canvas, drop: float = 14) -> None:
    canvas.arrow((8, _FLOOR), (324, _FLOOR), "faint")
    canvas.word("frequency", 324, _FLOOR + drop, "end")


def _line(canvas: Canvas, x: float, top: float, style: str = "bold") -> None:
    canvas.line((x, _FLOOR), (x, top), style=style)


def _sidebands(canvas: Canvas, reach: float) -> None:
    """Speech is drawn as a wedge that rises towards its high notes."""
    for side, name in ((-1, "lsb"), (1, "usb")):
        inner, outer = 164 + side * 12, 164 + side * reach
        canvas.polygon((inner, _FLOOR), (inner, 108), (outer, 72), (outer, _FLOOR), style="faint shaded")
        canvas.word(name, 164 + side * (reach - 20), 114)


@drawing("sidebands", 176)
def sidebands(canvas: Canvas) -> None:
    _sidebands(canvas, 124)
    _axis(canvas, 38)
    _line(canvas, 164, 20, "dashed")
    canvas.label("f_carrier", 164, 143)
    for x in (92, 236):
        _line(canvas, x, 40, "accent bold")
        canvas.label("f_rf", x, 143, style="accent")
        canvas.width("f_mod", min(x, 164) + 2, max(x, 164) - 2, 48, -16)


@drawing("am-spectrum", 176)
def am_spectrum(canvas: Canvas) -> None:
    _sidebands(canvas, 92)
    _axis(canvas)
    _line(canvas, 164, 22)
    canvas.word("carrier", 164, 10)
    for x in (72, 256):
        canvas.line((x, 48), (x, 154), style="faint")
        canvas.width("f_mod", min(x, 166), max(x, 162), 56, -16)
    canvas.width("B", 72, 256, 148, 14)


@drawing("am-power", 176)
def am_power(canvas: Canvas) -> None:
    """To scale for full modulation, where each sideband has a quarter of the carrier's power."""
    _axis(canvas, 38)
    _line(canvas, 164, 48)
    canvas.beside("P_carrier", 164, 56, 8, "accent")
    for x, name in ((84, "lsb"), (164, "carrier"), (244, "usb")):
        canvas.word(name, x, 142)
    for x in (84, 244):
        _line(canvas, x, 108)
        canvas.label("P_sideband", x, 94, style="accent")
    canvas.line((56, 76), (56, 12), (142, 12), style="measure")
    canvas.line((186, 12), (272, 12), (272, 76), style="measure")
    canvas.label("P_mean", 164, 10, style="accent")


@drawing("intermodulation", 176)
def intermodulation(canvas: Canvas) -> None:
    _axis(canvas, 38)
    for key, x in (("f1", 126), ("f2", 202)):
        _line(canvas, x, 28)
        canvas.label(key, x, 143)
    for key, x in (("f_low", 50), ("f_high", 278)):
        _line(canvas, x, 84, "accent bold")
        canvas.label(key, x, 143, style="accent")
        canvas.word("product", x, 70)
    for left in (50, 126, 202):
        canvas.span((left + 3, 108), (left + 73, 108))
    canvas.word("two-signals", 164, 12)


@drawing("spur", 152)
def spur(canvas: Canvas) -> None:
    _axis(canvas)
    canvas.graph(lambda x: 119 + 2 * math.sin(x * 1.7) + 2 * math.sin(x * 0.61), 12, 308, 4, "faint")
    _line(canvas, 76, 16)
    _line(canvas, 196, 88)
    canvas.beside("P_carrier", 76, 22, -8)
    canvas.beside("P_spur", 196, 92, -8)
    canvas.line((80, 16), (256, 16), style="faint dashed")
    canvas.line((200, 88), (256, 88), style="faint dashed")
    canvas.height("a_c", 248, 16, 88)
    canvas.word("carrier", 76, 142)
    canvas.word("spur", 190, 142)


@drawing("passband", 176)
def passband(canvas: Canvas) -> None:
    origin, lower, upper, peak = 8, 48, 240, 100
    geometric = math.sqrt(lower * upper)

    def response(x: float) -> float:
        f = x - origin
        return _FLOOR - peak / math.hypot(1, ((f - geometric**2 / f) / (upper - lower)) ** 4)

    _axis(canvas, 38)
    canvas.graph(response, 20, 316, 4, "bold")
    places = {"f1": lower, "f2": upper, "f_geometric": geometric, "f_arithmetic": (lower + upper) / 2}
    for key, f in places.items():
        _line(canvas, origin + f, response(origin + f), "faint dashed")
        canvas.label(key, origin + f, 143)
    edge = response(origin + lower)
    canvas.span((origin + lower + 2, edge), (origin + upper - 2, edge))
    canvas.label("B", 198, edge + 14, style="accent")
    canvas.sign("−3 dB", origin + upper + 10, edge - 4, "start")


@drawing("shape-factor", 152)
def shape_factor(canvas: Canvas) -> None:
    centre, narrow, order, top, per_decibel = 180, 52, 11, 10, 1.65

    def loss(offset: float) -> float:
        return 10 * math.log10(1 + (10**0.6 - 1) * (offset / narrow) ** (2 * order))

    def half_width(decibels: float) -> float:
        return narrow * math.pow((10 ** (decibels / 10) - 1) / (10**0.6 - 1), 1 / (2 * order))

    _axis(canvas)
    reach = half_width(70)
    canvas.graph(lambda x: top + per_decibel * loss(x - centre), centre - reach, centre + reach, 3, "bold")
    for decibels, offset in ((6, 15), (60, -15)):
        y, half = top + per_decibel * decibels, half_width(decibels)
        canvas.line((56, y), (centre - half, y), style="faint dashed")
        canvas.sign(f"−{decibels} dB", 52, y, "end")
        canvas.width(f"B_{decibels}", centre - half + 2, centre + half - 2, y, offset)
