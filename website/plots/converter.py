"""A sine wave as it leaves a converter: in steps, and cut off at the ends of the range."""

import math
from itertools import pairwise

from hamcore.quantities.kinds import VOLTAGE
from website.plots import axes
from website.plots.model import Axis, Curve, Mark, Plot, PlotInput, Point, Undrawable, moderate

# Beyond this many, single steps are too small to see.
_MOST_STEPS_DRAWN = 40
_POINTS = 40


def staircase(inputs: PlotInput) -> Plot:
    span, step, peak = (inputs.positive(key) for key in ("U_range", "step", "U_peak"))
    known = bool(span and step and peak)
    if not (span and step and peak):
        span, step, peak = 2, 2 / 7, 0.8
    low = inputs.numbers.get("U_low", -span / 2) if known else -span / 2
    middle, reach = low + span / 2, 1.15 * max(peak, span / 2)
    if abs(middle) > 1000 * reach:
        raise Undrawable
    moderate(reach)
    x = Axis(0, 1, axes.title("phase", inputs.lang), tuple((quarter / 4, f"{90 * quarter}°") for quarter in range(5)))
    y = axes.linear(middle - reach, middle + reach, "signal", VOLTAGE, inputs.lang, upright=True)
    sine = tuple((n / _POINTS, middle + peak * math.sin(math.tau * n / _POINTS)) for n in range(_POINTS + 1))
    ends = [Curve(((0, end), (1, end)), "limit") for end in (low, low + span)]
    output = _output(low, span, step, peak)
    key = tuple((role, inputs.say(f"staircase.{role}")) for role in ("second", "main", "limit"))
    plot = Plot(x, y, (*ends, Curve(sine, "second"), Curve(output)), key=key)
    if not known:
        return plot._replace(y=axes.bare(y, "signal", inputs.lang), hint=inputs.hint)
    crest = Mark(0.25, max(level for _, level in output))
    return plot._replace(marks=(crest,), readings=inputs.readings("step", "U_peak"))


def _output(low: float, span: float, step: float, peak: float) -> tuple[Point, ...]:
    """Over one period: the level that is nearest to the input."""
    middle, swing = low + span / 2, min(peak, span / 2)

    def level(time: float) -> float:
        inside = min(max(middle + peak * math.sin(math.tau * time), low), low + span)
        return low + step * min(round((inside - low) / step), math.floor(span / step + 1e-9))

    def times_at(voltage: float) -> tuple[float, float]:
        rising = math.asin(min(max((voltage - middle) / peak, -1), 1)) / math.tau
        return rising % 1, 0.5 - rising

    if 2 * swing / step > _MOST_STEPS_DRAWN:
        corners = [time for end in (middle - swing, middle + swing) for time in times_at(end)]
        return tuple((time, level(time)) for time in sorted({*corners, *(n / _POINTS for n in range(_POINTS + 1))}))
    first = math.floor((middle - swing - low) / step)
    thresholds = (low + (first + n + 0.5) * step for n in range(math.ceil(2 * swing / step) + 1))
    jumps = {time for voltage in thresholds if abs(voltage - middle) < swing for time in times_at(voltage)}
    treads = pairwise(sorted({0.0, 1.0, *jumps}))
    return tuple((time, level((start + end) / 2)) for start, end in treads for time in (start, end))
