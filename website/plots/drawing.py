"""A plot's SVG. One unit is one pixel on a 360 px phone. Whatever a keystroke leaves unchanged comes from a cache."""

from functools import lru_cache
from typing import NamedTuple

from website.plots.lettering import lettering
from website.plots.model import Axis, Band, Curve, Mark, Note, Plot
from website.views.markup import Html, join, tag

WIDTH = 328
_HEIGHT, _TALL_HEIGHT = 232, 304
_CHARACTER_WIDTH = 6.8
_MARKS = {
    "valid": "m-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0",
    "unchecked": "m-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0",
    "void": "m-6-6l12 12m0-12l-12 12",
    "beyond": "m0-8l6 11h-12z",
}


class _Frame(NamedTuple):
    x: Axis
    y: Axis
    left: int
    right: int
    top: int
    bottom: int

    def across(self, value: float) -> float:
        return round(self.left + self.x.share(value) * (self.right - self.left), 1)

    def down(self, value: float) -> float:
        return round(self.bottom - self.y.share(value) * (self.bottom - self.top), 1)


def classes(role: str) -> str:
    return " ".join(f"is-{part}" for part in role.split())


def drawing(plot: Plot, alternative: str) -> Html:
    height = _TALL_HEIGHT if plot.tall else _HEIGHT
    left, top = (44, 26) if plot.y.title else (12, 2)
    frame = _Frame(plot.x, plot.y, left, WIDTH - 12, top, height - 40)
    parts = [
        *(_band(frame, band) for band in plot.bands),
        _axes(frame),
        *(_curve(frame, curve) for curve in plot.curves),
        *(_note(frame, note) for note in plot.notes),
        *(_mark(frame, mark) for mark in plot.marks),
    ]
    return tag("svg", Html("".join(parts)), viewBox=f"0 0 {WIDTH} {height}", role="img", aria_label=alternative)


@lru_cache(8)
def _axes(frame: _Frame) -> str:
    x, y, left, right, top, bottom = frame
    grid, labels = [], []
    for value, text in x.ticks:
        position = frame.across(value)
        grid.append(f"M{position:g} {bottom + 4}V{top if y.title else bottom}")
        labels.append(_text(_inside(position, len(text), 0.5), bottom + 17, join(text), "middle"))
    for value, text in y.ticks:
        position = frame.down(value)
        grid.append(f"M{left - 4} {position:g}H{right}")
        labels.append(_text(left - 6, position + 4, join(text), "end"))
    corner = f"M{left} {top if y.title else bottom}V{bottom}H{right}"
    titles = _text((left + right) / 2, bottom + 35, join(x.title), "middle") + _text(0, 13, join(y.title), "start")
    lines = f'<path class="plot__grid" d="{"".join(grid)}"/><path class="plot__axes" d="{corner}"/>'
    return lines + "".join(labels) + titles


def _band(frame: _Frame, band: Band) -> str:
    outline = f"M{frame.across(band.low):g} {frame.top}H{frame.across(band.high):g}V{frame.bottom}"
    return f'<path class="plot__band {classes(band.role)}" d="{outline}H{frame.across(band.low):g}z"/>'


@lru_cache(32)
def _curve(frame: _Frame, curve: Curve) -> str:
    xs, ys = zip(*curve.points, strict=True)
    across, down = frame.x.scaled(xs, frame.left, frame.right), frame.y.scaled(ys, frame.bottom, frame.top)
    points = " ".join(map("{:.1f} {:.1f}".format, across, down))
    return f'<path class="{classes(curve.role)}" d="M{points}"/>'


def _mark(frame: _Frame, mark: Mark) -> str:
    shape = f"M{frame.across(mark.x):g} {frame.down(mark.y):g}{_MARKS[mark.role]}"
    return f'<path class="plot__mark" data-mark="{mark.role}" d="{shape}"/>'


@lru_cache(32)
def _note(frame: _Frame, note: Note) -> str:
    anchor, shift, lead = {"e": ("start", 4, 0.0), "w": ("end", -4, 1.0)}.get(note.side[-1], ("middle", 0, 0.5))
    x = _inside(frame.across(note.x) + shift, len(note.symbol) + len(note.text), lead)
    y = frame.down(note.y) + {"n": -8 if note.symbol else -5, "s": 14}.get(note.side[0], 5)
    content = lettering(note.symbol, note.text) if note.symbol else join(note.text)
    return _text(x, y, content, anchor, f"plot__note {classes(note.role)}".strip())


def _inside(x: float, characters: int, lead: float) -> float:
    """Moves a text in from the edges. `lead` is the share of it that lies left of `x`."""
    width = characters * _CHARACTER_WIDTH
    return min(max(x, width * lead), WIDTH - width * (1 - lead))


def _text(x: float, y: float, content: Html, anchor: str, style: str = "") -> str:
    attributes = (f' class="{style}"' if style else "") + (f' text-anchor="{anchor}"' if anchor != "start" else "")
    return f'<text x="{x:.0f}" y="{y:.0f}"{attributes}>{content}</text>' if content else ""
