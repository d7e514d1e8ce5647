"""The drawn S-meter."""

import math
from bisect import bisect_left

from hamcore.tools.workshop.s_meter import TOOL
from hamcore.tools.workshop.s_readings import MARKS, plain_s
from website.calculator.attempt import Attempt
from website.calculator.response import Response
from website.tools.headline import echo_readings, headline
from website.views.markup import Html, tag
from website.words import say

# The needle turns about a point below the window, as in a real meter.
_PIVOT_X, _PIVOT_Y, _RADIUS, _SWING = 160, 290, 250, 0.6


def _position(over_s9: float) -> float:
    """Counted in marks from S1; a reading off the scale rests just beyond its end."""
    upper = min(max(bisect_left(MARKS, over_s9), 1), len(MARKS) - 1)
    position = upper - (MARKS[upper] - over_s9) / (MARKS[upper] - MARKS[upper - 1])
    return min(max(position, -0.6), len(MARKS) - 0.4)


def _point(position: float, radius: float) -> tuple[float, float]:
    angle = _SWING * (2 * position / (len(MARKS) - 1) - 1)
    return round(_PIVOT_X + radius * math.sin(angle), 1), round(_PIVOT_Y - radius * math.cos(angle), 1)


def _ray(position: float, inner: float, outer: float) -> str:
    return "M{} {}L{} {}".format(*_point(position, inner), *_point(position, outer))


def _part_of_scale(first: int, last: int, name: str) -> Html:
    """The arc between two marks. S9 belongs to the lower part."""
    (x1, y1), (x2, y2) = _point(first, _RADIUS), _point(last, _RADIUS)
    marks = range(first + bool(first), last + 1)
    ticks = "".join(_ray(mark, _RADIUS, _RADIUS + (5 if mark % 2 else 10)) for mark in marks)
    labels = []
    for mark in marks:
        if mark % 2 == 0:
            x, y = _point(mark, _RADIUS + 16)
            labels.append(tag("text", plain_s(MARKS[mark])[2 if first else 1 :], x=x, y=y))
    return tag("g", tag("path", d=f"M{x1} {y1}A{_RADIUS} {_RADIUS} 0 0 1 {x2} {y2}{ticks}"), labels, class_=name)


def _meter(readings: dict[str, float]) -> Html:
    s9 = MARKS.index(0)
    return tag(
        "svg",
        _part_of_scale(0, s9, "meter__units"),
        _part_of_scale(s9, len(MARKS) - 1, "meter__over"),
        tag("text", "S", x=30, y=108),
        tag("text", "dB", x=290, y=108),
        (
            tag("path", d=_ray(_position(level), 150, _RADIUS + 8), class_="meter__needle", data_needle=key)
            for key, level in readings.items()
        ),
        viewBox="-8 4 336 116",
        class_="meter",
        aria_hidden="true",
    )


def extend(response: Response, attempt: Attempt) -> None:
    answer = attempt.answer
    readings = TOOL.details(answer) or {}
    response["regions"]["meter"] = _meter(readings)
    response["control"] = {"mark": round(_position(readings["s"])) if readings else None}
    if answer is None or not (readings or "difference" in answer.values):
        return
    echo_readings(response, answer, *readings)
    if not readings:
        units = say(answer.lang, "core.colon").join(
            [answer.calculator.label("s_units", answer.lang), answer.show("s_units")]
        )
        headline(response, answer, f"× {answer.show('power_ratio')}", answer.show("difference"), units)
    elif "s2" in readings:
        has_first = not {"s", "p_dBm", "U"}.isdisjoint(answer.given)
        sought = "s2" if "s2" not in answer.given else "difference" if has_first else "s"
        change = f"{answer.show('s')} → {answer.show('s2')}"
        headline(response, answer, answer.show(sought), change, f"× {answer.show('power_ratio')}")
    elif "s" in answer.given:
        headline(response, answer, answer.show("p_dBm"), answer.show("s"), answer.show("U"))
    else:
        headline(response, answer, answer.show("s"), answer.show("p_dBm"), answer.show("U"))
