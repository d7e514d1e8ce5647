"""Voltages over time: a capacitor's charge, and the screen of an oscilloscope."""

import math

from hamcore.quantities.kinds import DURATION, TIME
from hamcore.quantities.showing import show_number
from website.plots import axes
from website.plots.model import Axis, Curve, Mark, Note, Plot, PlotInput, Undrawable

_PERCENT = tuple((value, str(value)) for value in range(0, 101, 25))
# In time constants: what is always shown, and what still leaves the bend visible.
_SETTLED, _LONGEST = 5, 40
# In divisions. The usual screen is 10 by 8; a larger reading gets a larger one.
_WIDTH, _WIDEST, _HEIGHT, _HIGHEST = 10, 16, 8, 12
_SHORTEST_PERIOD = 0.5


def charging(inputs: PlotInput) -> Plot:
    """Without a time, the mark is at one time constant."""
    given = inputs.positive("tau")
    tau = given or 1.0
    t = inputs.numbers.get("t", tau) if given else tau
    if t > _LONGEST * tau:
        raise Undrawable
    end = axes.round_up(max(_SETTLED * tau, t), (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10))
    x = axes.linear(0, end, "time", DURATION if end > 600 else TIME, inputs.lang)
    y = Axis(0, 108, axes.title("share", inputs.lang), _PERCENT)
    # Squares crowd the points at the start, where the curves bend most.
    falling = tuple((end * step**2, 100 * math.exp(-end * step**2 / tau)) for step in axes.spaced(0, 1, 25))
    rising = tuple((time, 100 - left) for time, left in falling)
    general = Plot(
        x if given else axes.bare(x, "time", inputs.lang),
        y,
        (
            Curve(((0, 100 - 100 / math.e), (tau, 100 - 100 / math.e), (tau, 0)), "guide"),
            Curve(falling, "second"),
            Curve(rising),
        ),
        (Note(tau, 0, "ne", inputs.symbols["tau"]),),
        key=(("main", inputs.say("charging.rising")), ("second", inputs.say("charging.falling"))),
    )
    if not given:
        return general._replace(hint=inputs.hint)
    mark = Mark(t, -100 * math.expm1(-t / tau))
    return general._replace(marks=(mark,), readings=inputs.readings("tau", "t", "charged"))


def scope(inputs: PlotInput) -> Plot:
    """A direction without a reading is drawn at an everyday size, and is not measured."""
    across, up = inputs.positive("n_x"), inputs.positive("n_y")
    period, height = across or 4, up or 5
    if not _SHORTEST_PERIOD <= period <= _WIDEST or height > _HIGHEST:
        raise Undrawable
    right, top, peak = max(_WIDTH, math.ceil(period)), max(_HEIGHT // 2, math.ceil(height / 2)), height / 2
    count = math.ceil(right / period * (12 if period < 3 else 24))
    places = [min(right, index * period / (12 if period < 3 else 24)) for index in range(count + 1)]
    curves = [Curve(tuple((x, peak * math.sin(math.tau * x / period)) for x in places))]
    notes = []
    if up:
        crest = period / 4
        curves.append(Curve(((crest, peak), (crest, -peak), (3 * crest, -peak)), "second"))
        notes.append(Note(crest, -peak / 2, "e", inputs.symbols["n_y"]))
    if across:
        floor = 0.3 - top
        curves.append(Curve(((0, floor), (period, floor), (period, 0)), "guide"))
        notes.append(Note(period, floor, "nw", inputs.symbols["n_x"]))
    x, y = _divisions(inputs, 0, right, "t_div"), _divisions(inputs, -top, top, "U_div")
    screen = Plot(x, y, tuple(curves), tuple(notes), tall=True)
    if not (across or up):
        return screen._replace(hint=inputs.hint)
    mark = Mark(period, 0) if across else Mark(period / 4, peak)
    return screen._replace(marks=(mark,), readings=inputs.readings("U_pp", "T", "f"))


def _divisions(inputs: PlotInput, low: int, high: int, step: str) -> Axis:
    stated = inputs.readings(step)
    title = inputs.say("scope.divisions-of", step=stated[0].value) if stated else inputs.say("scope.divisions")
    return Axis(low, high, title, tuple((line, show_number(line, inputs.lang)) for line in range(low, high + 1)))
