"""What a filter and a resonant circuit let through."""

import math

from hamcore.quantities.kinds import FREQUENCY
from hamcore.quantities.showing import best_unit
from website.plots import axes
from website.plots.model import Axis, Band, Curve, Mark, Note, Plot, PlotInput, Undrawable

_HALF_POWER_DB = -10 * math.log10(2)
_HALF_POWER_PERCENT = 100 / math.sqrt(2)
_DECIBELS = ((0, "0"), (-10, "−10"), (-20, "−20"), (-30, "−30"), (-40, "−40"))
_PERCENT = tuple((value, str(value)) for value in range(0, 101, 25))
# Above this Q the frequencies would differ only in their last digits, so the axis shows the offset.
_NARROW = 300
_AMPLITUDES = {"series-resonant-circuit": "current", "parallel-resonant-circuit": "voltage"}


def filter(inputs: PlotInput) -> Plot:
    given, lang = inputs.positive("f_c"), inputs.lang
    cutoff = given or 1.0
    centre = math.pow(10, round(math.log10(cutoff)))
    unit = best_unit(centre, FREQUENCY.ladder)
    x = axes.logarithmic(centre / 100, centre * 100, "frequency", unit.symbol, unit.factor, lang)
    y = Axis(-40.1, 4, axes.title("transfer", lang, "dB"), _DECIBELS)
    low_pass = tuple(
        (f, -10 * math.log10(1 + (f / cutoff) ** 2)) for f in axes.log_spaced(x.low, min(x.high, 100 * cutoff), 25)
    )
    high_pass = tuple(
        (f, -10 * math.log10(1 + (cutoff / f) ** 2)) for f in axes.log_spaced(max(x.low, cutoff / 100), x.high, 25)
    )
    guide = Curve(((x.low, _HALF_POWER_DB), (cutoff, _HALF_POWER_DB), (cutoff, y.low)), "guide")
    general = Plot(
        x if given else axes.bare(x, "frequency", lang),
        y,
        (guide, Curve(high_pass, "second"), Curve(low_pass)),
        (Note(x.low, _HALF_POWER_DB, "se", text="−3 dB"), Note(cutoff, y.low, "ne", inputs.symbols["f_c"])),
        key=(("main", inputs.say("filter.low-pass")), ("second", inputs.say("filter.high-pass"))),
    )
    if not given:
        return general._replace(hint=inputs.hint)
    return general._replace(marks=(Mark(cutoff, _HALF_POWER_DB),), readings=inputs.readings("f_c"))


def resonance_curve(inputs: PlotInput) -> Plot:
    lang, centre, width = inputs.lang, inputs.positive("f0"), inputs.positive("B")
    known = bool(centre and width)
    f0, bandwidth = (centre, width) if centre and width else (100.0, 4.0)
    if not 0.01 <= f0 / bandwidth <= 1e9:
        raise Undrawable

    def frequency(detuning: float) -> float:
        """Where Q·(f/f0 − f0/f) has this value."""
        return math.hypot(f0, detuning * bandwidth / 2) + detuning * bandwidth / 2

    reach = axes.round_up(2 * bandwidth, (1, 1.5, 2, 3, 5, 7.5, 10))
    low, high = max(0, f0 - reach), f0 + reach
    origin = f0 if f0 / bandwidth > _NARROW else 0
    x = axes.linear(low - origin, high - origin, "offset" if origin else "frequency", FREQUENCY, lang)
    y = Axis(0, 112, axes.title(_AMPLITUDES.get(inputs.formula.id, "amplitude"), lang), _PERCENT)
    first, last = (math.asinh((f * f - f0 * f0) / (f * bandwidth)) for f in (max(low, frequency(-40)), high))
    # Even steps of asinh crowd the points at the peak, where the curve bends most.
    steps = axes.spaced(first, 0, 16) + axes.spaced(0, last, 16)[1:]
    points = tuple((frequency(math.sinh(step)) - origin, 100 / math.cosh(step)) for step in steps)
    lower, upper = frequency(-1) - origin, frequency(1) - origin
    general = Plot(
        x if known else axes.bare(x, "frequency", lang),
        y,
        (Curve(((x.low, _HALF_POWER_PERCENT), (x.high, _HALF_POWER_PERCENT)), "guide"), Curve(points)),
        (
            Note(x.high, _HALF_POWER_PERCENT, "nw", text="−3 dB"),
            Note((lower + upper) / 2, 0, "n", inputs.symbols["B"]),
            Note(f0 - origin + (x.high - x.low) / 50, 98, "ne", inputs.symbols["f0"]),
        ),
        (Band(lower, upper, "pass"),),
    )
    if not known:
        return general._replace(hint=inputs.hint)
    return general._replace(marks=(Mark(f0 - origin, 100),), readings=inputs.readings("f0", "B", "Q"))
