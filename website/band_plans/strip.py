"""A band plan drawn as a strip. It is HTML, so that its figures keep their size at any width."""

from hamcore.quantities.showing import show_number
from hamcore.rules.bands import Span, usual_unit
from hamcore.rules.plan_parts import PURPOSES, Plan
from website.views.markup import Html, tag
from website.words import say


def band_strip(plan: Plan, lang: str, signal: Span | None = None) -> Html:
    """With a `signal`, its place is marked."""
    low, high = plan.span

    def percent(f: float) -> float:
        return 100 * (min(max(f, low), high) - low) / (high - low)

    def placed(span: Span) -> str:
        return f"left:{percent(span.low):.4g}%;width:{percent(span.high) - percent(span.low):.3f}%"

    segments = (tag("i", data_purpose=segment.purpose, style=placed(segment.span)) for segment in plan.segments)
    marker = None
    if signal:
        centre = sum(signal) / 2
        marker = [
            tag("b", class_="strip__signal", style=placed(signal)),
            tag("b", class_="strip__marker", style=f"left:{percent(centre):.4g}%"),
        ]
    # Whichever gives the rounder step.
    intervals = min(4, 5, key=lambda count: len(str(round((high - low) / count)).rstrip("0")))
    unit = 1e3 if usual_unit(low) == "kHz" else 1e6
    ticks = [show_number((low + (high - low) * step / intervals) / unit, lang, 6) for step in range(intervals + 1)]
    used = {segment.purpose for segment in plan.segments}
    return tag(
        "div",
        tag(
            "div",
            tag("div", segments, marker, class_="strip__bar"),
            tag("div", (tag("span", tick) for tick in ticks), class_="strip__scale"),
            role="img",
            aria_label=say(lang, "view.band-plans.strip", span=plan.span.show(lang)),
        ),
        tag(
            "p",
            (
                tag("span", say(lang, f"view.band-plans.purposes.{each}"), data_purpose=each)
                for each in PURPOSES
                if each in used
            ),
            class_="strip__legend",
        ),
        class_="strip",
    )


def plan_anchor(plan: Plan) -> str:
    return f"plan-{plan.band.replace(' ', '')}"
