"""The doublings between two frequencies."""

import math

from hamcore.quantities.kinds import FREQUENCY
from hamcore.quantities.showing import best_unit, show_number
from website.plots import axes
from website.plots.model import Axis, Curve, Mark, Note, Plot, PlotInput, Undrawable, drop_lines

_MOST_OCTAVES = 40


def octaves(inputs: PlotInput) -> Plot:
    lang, first, second = inputs.lang, inputs.positive("f1"), inputs.positive("f2")
    f1, f2 = (first, second) if first and second else (1.0, 8.0)
    count = math.log2(f2 / f1)
    if abs(count) > _MOST_OCTAVES:
        raise Undrawable
    low, high = math.floor(min(count, 0)) - 1, math.ceil(max(count, 0)) + 1
    unit = best_unit(math.sqrt(f1 * f2), FREQUENCY.ladder)
    x = axes.logarithmic(f1 * 2.0**low, f1 * 2.0**high, "frequency", unit.symbol, unit.factor, lang)
    step = int(axes.round_up(max(1, (high - low) / 8)))
    ticks = tuple((value, show_number(value, lang)) for value in range(low, high + 1) if value % step == 0)
    y = Axis(low, high, inputs.formula.label("octaves", lang), ticks)
    stairs = tuple((f1 * 2.0 ** (level + side), level) for level in range(low, high) for side in (0, 1))
    general = Plot(
        x if first and second else axes.bare(x, "frequency", lang),
        y,
        (
            drop_lines(x, y, (f2, count)),
            Curve((*stairs, (x.high, high)), "second"),
            Curve(((x.low, low), (x.high, high))),
        ),
        (
            Note(f1, 0, "nw", inputs.symbols["f1"]),
            *([Note(f2, count, "nw", inputs.symbols["f2"])] if abs(count) > (high - low) / 10 else []),
        ),
    )
    if not (first and second):
        return general._replace(hint=inputs.hint)
    return general._replace(marks=(Mark(f2, count),), readings=inputs.readings("octaves", "decades"))
