"""Circuit symbols. Their outlines are schemdraw's; the canvas draws them, so that they take the page's colours."""

import math
from itertools import groupby
from typing import Any

from schemdraw import elements
from schemdraw.segments import SegmentArc, SegmentCircle, SegmentPoly

from website.diagrams.canvas import Canvas, Point, coordinates

# Each with its length in schemdraw's units, and the size of that unit here.
_TWO_TERMINALS: dict[str, tuple[Any, float, float]] = {
    "R": (elements.ResistorIEC, 1, 32),
    "L": (elements.Inductor, 1, 44),
    "C": (elements.Capacitor, 0.18, 44),
    "source": (elements.Source, 1, 32),
    "generator": (elements.SourceSin, 1, 32),
    "meter": (elements.Source, 1, 36),
    "led": (elements.LED, 0.35, 40),
    "diode": (elements.Diode, 0.35, 40),
    "zener": (elements.Zener, 0.35, 40),
    "cell": (elements.BatteryCell, 0.2, 36),
}
_LABEL_DISTANCES = {"R": 13, "L": 11, "C": 16, "source": 21, "generator": 21, "meter": 23, "led": 15}
_LABEL_DISTANCES |= {"diode": 15, "zener": 15, "cell": 19}


def part(canvas: Canvas, kind: str, start: Point, end: Point, key: str = "", side: int = 1) -> None:
    """A part with its leads. The label of `key` is above or right of it; with `side` −1, below or left."""
    element, length, scale = _TWO_TERMINALS[kind]
    distance, (x, y) = math.dist(start, end), ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2)
    dx, dy = (end[0] - start[0]) / distance, (end[1] - start[1]) / distance
    first, last = ((x + dx * sign * length * scale / 2, y + dy * sign * length * scale / 2) for sign in (-1, 1))
    canvas.line(start, first)
    # In the IEC symbols the wire runs through a voltage source and a diode.
    canvas.line(first if kind in ("source", "led", "diode", "zener") else last, end)
    _place(canvas, element(), first, scale, (dx, dy))
    if kind == "meter":
        # The needle points the same way however the meter is turned.
        canvas.arrow((x - 8, y + 8), (x + 8, y - 8), "")
    if key and dx:
        canvas.label(key, x, y - side * (_LABEL_DISTANCES[kind] + 9))
    elif key:
        canvas.beside(key, x, y, side * _LABEL_DISTANCES[kind])


def transistor(canvas: Canvas, base: Point) -> tuple[Point, Point]:
    """An NPN transistor. Gives its collector and emitter, 30 to the right of the base."""
    anchors = _place(canvas, elements.BjtNpn(circle=True), base, 40)
    return anchors["collector"], anchors["emitter"]


def op_amp(canvas: Canvas, left: Point, *, plus_on_top: bool = False) -> tuple[Point, Point, Point]:
    """Gives the inverting input, the non-inverting one (20 above and below `left`) and the output."""
    anchors = _place(canvas, elements.Opamp(), left, 32, mirrored=plus_on_top)
    return anchors["in1"], anchors["in2"], anchors["out"]


def ground(canvas: Canvas, point: Point) -> None:
    _place(canvas, elements.Ground(), point, 32)


def antenna(canvas: Canvas, foot: Point) -> None:
    """36 high."""
    _place(canvas, elements.Antenna(), foot, 30)  # type: ignore[no-untyped-call]
    canvas.line(foot, (foot[0], foot[1] - 36))


def _place(
    canvas: Canvas, element: Any, origin: Point, scale: float, direction: Point = (1, 0), *, mirrored: bool = False
) -> dict[str, Point]:
    def moved(point: Point) -> Point:
        along, left = point[0] * scale, point[1] * (-scale if mirrored else scale)
        return (
            origin[0] + along * direction[0] + left * direction[1],
            origin[1] + along * direction[1] - left * direction[0],
        )

    for segment in element.segments:
        if isinstance(segment, SegmentCircle):
            canvas.circle(moved((segment.center[0], segment.center[1])), segment.radius * scale)
        elif isinstance(segment, SegmentPoly):
            canvas.polygon(*(moved((x, y)) for x, y in segment.verts))
        elif isinstance(segment, SegmentArc):
            # The only arcs are a coil's half circles.
            (x, y), radius = segment.center, segment.width / 2
            start, end = coordinates(moved((x - radius, y))), coordinates(moved((x + radius, y)))
            canvas.path(f"M{start}A1 1 0 0 1 {end}")
        else:
            for gap, run in groupby(segment.path, lambda point: math.isnan(point[0])):
                points = [] if gap else [moved(point) for point in run]
                if len(set(points)) > 1:
                    canvas.line(*points)
                    if segment.arrow:
                        canvas.head(points[-2], points[-1], "")
    return {name: moved(point) for name, point in element.anchors.items()}
