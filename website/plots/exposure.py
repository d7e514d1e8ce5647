"""Field strength over distance, with the limits and the near field in which the curve does not hold."""

import math

from hamcore.quantities.kinds import ELECTRIC_FIELD
from hamcore.quantities.showing import show
from hamcore.tables.exposure import GROUND_FACTOR, PEAK_LIMIT, PEAK_LIMIT_UP_TO_HZ, electric_limit
from website.plots import axes
from website.plots.model import Axis, Band, Curve, Mark, Note, Plot, PlotInput, drop_lines


def field(inputs: PlotInput) -> Plot:
    lang, power = inputs.lang, inputs.positive("P_eirp")
    for_safety = "E_limit" in inputs.formula.fields
    key = (("main", inputs.say("field.mean")), ("second", inputs.say("field.peak"))) if for_safety else ()
    if power is None:
        return _general(inputs)._replace(key=key)
    over_ground = inputs.answer is not None and inputs.answer.values.get("ground") == "uska"
    # Both are field strength times distance.
    peak = math.sqrt(30 * power) * (GROUND_FACTOR if over_ground else 1)
    mean = peak * math.sqrt(inputs.positive("duty") or 1)
    distance, near = inputs.positive("d"), inputs.positive("d_near")
    limits = _limits(inputs)
    distances = [each for each in (distance, near) if each] or [10.0]
    x = axes.logarithmic(min(distances) / 5, max(distances) * 30, "distance", "m", 1, lang)
    strengths = [peak / x.low, mean / x.high, *(limit * room for limit, _ in limits for room in (0.3, 3))]
    y = axes.logarithmic(min(strengths), max(strengths), "field", "V/m", 1, lang)
    curves = [*(_falling(peak, x, near, "second") if mean < peak else ()), *_falling(mean, x, near, "main")]
    notes = [Note(x.low, y.low, "ne", text=inputs.say("field.near"), role="void")] if near else []
    for (limit, name), side in zip(limits, ("nw", "sw"), strict=False):
        curves.insert(0, Curve(((x.low, limit), (x.high, limit)), "limit"))
        text = inputs.say(f"field.{name}", value=show(limit, ELECTRIC_FIELD, lang, 3))
        notes.append(Note(x.high, limit, side, text=text, role="limit"))
    plot = Plot(x, y, tuple(curves), tuple(notes), (Band(x.low, near, "void"),) if near else (), key=key)
    if distance is None:
        return plot._replace(hint=inputs.hint)
    point = (distance, (peak if inputs.warns("peak-limit") else mean) / distance)
    readings = inputs.readings("d" if for_safety else "E")
    if inputs.warns("near-field"):
        return plot._replace(marks=(Mark(*point, "void"),), readings=readings, hint=inputs.say("field.void"))
    plot = plot._replace(curves=(drop_lines(x, y, point), *curves))
    if near is None:
        hint = inputs.say("field.unchecked")
        return plot._replace(marks=(Mark(*point, "unchecked"),), readings=readings, hint=hint)
    return plot._replace(marks=(Mark(*point),), readings=inputs.readings("d", "E"))


def _limits(inputs: PlotInput) -> list[tuple[float, str]]:
    """Each with the name of its words, the higher one first."""
    frequency = inputs.positive("f")
    averaged = inputs.positive("E_limit") or (frequency and electric_limit(frequency))
    limits = [(averaged, "limit")] if averaged else []
    if frequency and frequency <= PEAK_LIMIT_UP_TO_HZ:
        limits.append((PEAK_LIMIT, "peak-limit"))
    return sorted(limits, reverse=True)


def _falling(product: float, x: Axis, near: float | None, role: str) -> list[Curve]:
    """A straight line on these axes, so its ends are enough."""
    parts = [(x.low, near, "void"), (near, x.high, role)] if near else [(x.low, x.high, role)]
    return [Curve(((start, product / start), (end, product / end)), part) for start, end, part in parts]


def _general(inputs: PlotInput) -> Plot:
    x, y = (Axis(1, 100, axes.title(name, inputs.lang), log=True) for name in ("distance", "field"))
    near = Note(x.low, y.low, "ne", text=inputs.say("field.near"), role="void")
    return Plot(x, y, tuple(_falling(100, x, 5, "main")), (near,), (Band(x.low, 5, "void"),), hint=inputs.hint)
