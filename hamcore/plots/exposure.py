"""Field strength over distance, with the limits and the near field in which the curve does not hold."""

import math

from hamcore.plots import axes
from hamcore.plots.model import Axis, Band, Curve, Mark, Note, Plot, Situation, drop_lines
from hamcore.quantities.kinds import ELECTRIC_FIELD
from hamcore.quantities.showing import show
from hamcore.tables.exposure import PEAK_LIMIT, PEAK_LIMIT_UP_TO_HZ, electric_limit


def field(situation: Situation) -> Plot:
    lang, power = situation.lang, situation.positive("P_eirp")
    for_safety = "E_limit" in situation.formula.fields
    key = (("main", situation.say("field.mean")), ("second", situation.say("field.peak"))) if for_safety else ()
    if power is None:
        return _general(situation)._replace(key=key)
    # Both are field strength times distance.
    peak = math.sqrt(30 * power)
    mean = peak * math.sqrt(situation.positive("duty") or 1)
    distance, near = situation.positive("d"), situation.positive("d_near")
    limits = _limits(situation)
    distances = [each for each in (distance, near) if each] or [10.0]
    x = axes.logarithmic(min(distances) / 5, max(distances) * 30, "distance", "m", 1, lang)
    strengths = [peak / x.low, mean / x.high, *(limit * room for limit, _ in limits for room in (0.3, 3))]
    y = axes.logarithmic(min(strengths), max(strengths), "field", "V/m", 1, lang)
    curves = [*(_falling(peak, x, near, "second") if mean < peak else ()), *_falling(mean, x, near, "main")]
    notes = [Note(x.low, y.low, "ne", text=situation.say("field.near"), role="void")] if near else []
    for (limit, name), side in zip(limits, ("nw", "sw"), strict=False):
        curves.insert(0, Curve(((x.low, limit), (x.high, limit)), "limit"))
        text = situation.say(f"field.{name}", value=show(limit, ELECTRIC_FIELD, lang, 3))
        notes.append(Note(x.high, limit, side, text=text, role="limit"))
    plot = Plot(x, y, tuple(curves), tuple(notes), (Band(x.low, near, "void"),) if near else (), key=key)
    if distance is None:
        return plot._replace(hint=situation.hint)
    point = (distance, (peak if situation.warns("peak-limit") else mean) / distance)
    readings = situation.readings("d" if for_safety else "E")
    if situation.warns("near-field"):
        return plot._replace(marks=(Mark(*point, "void"),), readings=readings, hint=situation.say("field.void"))
    plot = plot._replace(curves=(drop_lines(x, y, point), *curves))
    if near is None:
        hint = situation.say("field.unchecked")
        return plot._replace(marks=(Mark(*point, "unchecked"),), readings=readings, hint=hint)
    return plot._replace(marks=(Mark(*point),), readings=situation.readings("d", "E"))


def _limits(situation: Situation) -> list[tuple[float, str]]:
    """Each with the name of its words, the higher one first."""
    frequency = situation.positive("f")
    averaged = situation.positive("E_limit") or (frequency and electric_limit(frequency))
    limits = [(averaged, "limit")] if averaged else []
    if frequency and frequency <= PEAK_LIMIT_UP_TO_HZ:
        limits.append((PEAK_LIMIT, "peak-limit"))
    return sorted(limits, reverse=True)


def _falling(product: float, x: Axis, near: float | None, role: str) -> list[Curve]:
    """A straight line on these axes, so its ends are enough."""
    parts = [(x.low, near, "void"), (near, x.high, role)] if near else [(x.low, x.high, role)]
    return [Curve(((start, product / start), (end, product / end)), part) for start, end, part in parts]


def _general(situation: Situation) -> Plot:
    x, y = (Axis(1, 100, axes.title(name, situation.lang), log=True) for name in ("distance", "field"))
    near = Note(x.low, y.low, "ne", text=situation.say("field.near"), role="void")
    return Plot(x, y, tuple(_falling(100, x, 5, "main")), (near,), (Band(x.low, 5, "void"),), hint=situation.hint)
