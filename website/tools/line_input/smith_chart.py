"""The Smith chart: the plane of the reflection factor, ruled in normalised resistance and reactance."""

import cmath
import math
from functools import cache

from hamcore.quantities.showing import show_number
from hamcore.tools.workshop.line_input import Journey
from website.views.markup import Html, join, tag
from website.words import say

_WIDTH, _HEIGHT, _RADIUS = 328, 312, 134
_GRID = (0.2, 0.5, 1, 2, 5)


def _at(reflection: complex) -> tuple[float, float]:
    return round(_WIDTH / 2 + _RADIUS * reflection.real, 1), round(_HEIGHT / 2 - _RADIUS * reflection.imag, 1)


def _point(reflection: complex) -> str:
    return "{} {}".format(*_at(reflection))


def _reflection(impedance: complex) -> complex:
    return (impedance - 1) / (impedance + 1)


def _arc(radius: float, end: complex, clockwise: bool = True) -> str:
    """The shorter way round."""
    size = round(_RADIUS * radius, 1)
    return f"A{size} {size} 0 0 {int(clockwise)} {_point(end)}"


def _circle(centre: float, radius: float) -> Html:
    x, y = _at(centre)
    return tag("circle", cx=x, cy=y, r=round(_RADIUS * radius, 1))


def _text(text: str, reflection: complex, right: float = 0, down: float = 0, style: str | None = None) -> Html:
    x, y = _at(reflection)
    return tag("text", text, x=round(x + right), y=round(y + down + 4), class_=style)


@cache
def _grid(lang: str) -> Html:
    circles = [_circle(r / (1 + r), 1 / (1 + r)) for r in (0, *_GRID)]
    reactances = [sign * x for x in _GRID for sign in (1, -1)]
    arcs = "".join(f"M{_point(1)}{_arc(1 / abs(x), _reflection(x * 1j), x > 0)}" for x in reactances)
    return join(
        tag("g", circles, tag("path", d=f"M{_point(-1)}L{_point(1)}{arcs}"), class_="faint"),
        (_text(show_number(r, lang), _reflection(r), down=11) for r in _GRID),
        (_text(f"{'+' if x > 0 else '−'}j{show_number(abs(x), lang)}", _rim(x)) for x in reactances),
        _text("0", -1, right=-10),
        _text("∞", 1, right=11),
    )


def _rim(reactance: float) -> complex:
    """Just outside the chart; a label is wider than it is high."""
    point = _reflection(reactance * 1j)
    return complex(point.real * 1.15, point.imag * 1.09)


def _way(start: complex, turn: float) -> Html:
    """Clockwise by `turn` radians, with an arrowhead halfway."""
    radius = abs(start)
    stops = [start * cmath.rect(1, -turn * share / 4) for share in range(1, 5)]
    way = tag("path", d=f"M{_point(start)}" + "".join(_arc(radius, stop) for stop in stops), class_="accent bold")
    if radius * turn * _RADIUS < 30:
        return way
    middle, ahead = stops[1], -1j * stops[1] / radius / _RADIUS
    corners = (middle + 6 * ahead, middle + (-5 + 4j) * ahead, middle + (-5 - 4j) * ahead)
    return join(way, tag("path", d=f"M{' '.join(map(_point, corners))}z", class_="accent solid"))


def _mark(reflection: complex, label: str, below: bool, style: str) -> Html:
    x, y = _at(reflection)
    # Near the left and right rim, the label moves inwards.
    name = _text(label, reflection, -20 * reflection.real**3, 16 if below else -16, "smith__name")
    return join(tag("circle", cx=x, cy=y, r=5, class_=style), name)


def smith_chart(journey: Journey, lang: str, description: str) -> Html:
    load, turn = journey.reflection, 4 * math.pi * (journey.wavelengths % 0.5 or 0.5)
    seen = load * cmath.rect(1, -turn)
    is_load_lower = load.imag < seen.imag - 1e-9
    drawing = tag(
        "svg",
        _grid(lang),
        tag("g", _circle(0, abs(load)), class_="measure dashed"),
        _way(load, turn),
        _mark(load, say(lang, "view.line-input.load"), is_load_lower, "hollow"),
        _mark(seen, say(lang, "view.line-input.input"), not is_load_lower, "accent solid"),
        viewBox=f"0 0 {_WIDTH} {_HEIGHT}",
        role="img",
        aria_label=description,
    )
    return tag("figure", drawing, tag("figcaption", say(lang, "view.line-input.caption")), class_="diagram smith")
