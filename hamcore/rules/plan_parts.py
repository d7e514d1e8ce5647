"""What a band plan is made of."""

from typing import NamedTuple

from hamcore.rules.bands import Span, mhz
from hamcore.words import say

# What a segment is mainly for. Each has a colour in the band strip.
PURPOSES = ("narrow", "beacons", "all-modes", "digital", "simplex", "repeaters", "satellites", "television", "guard")


class Usage(NamedTuple):
    """`name` finds its words under `band_plans.usages`."""

    name: str
    span: Span


class Segment(NamedTuple):
    """`modes` finds its words under `band_plans.modes`. A `corrected` segment departs from the source."""

    span: Span
    max_bandwidth: float | None
    purpose: str
    modes: str
    usages: tuple[Usage, ...] = ()
    corrected: bool = False


class Difference(NamedTuple):
    """Where today's plan departs from the exam's. `name` finds its words under `band_plans.today`."""

    name: str
    span: Span


class Plan(NamedTuple):
    """
    source  the kind of source, which finds its words under `band_plans.sources`. In the exam's plans a segment without
            a bandwidth has no limit; in the others we only have none confirmed.
    notes   find their words under `band_plans.notes`
    """

    band: str
    span: Span
    segments: tuple[Segment, ...]
    source: str = "exam"
    notes: tuple[str, ...] = ()
    differences: tuple[Difference, ...] = ()

    def segment_at(self, f: float) -> Segment | None:
        """A shared edge belongs to the segment that lists a usage for it, or else to the upper one."""
        spot = Span(f, f)
        around = [each for each in self.segments if each.span.holds(spot)]
        listing = [each for each in around if any(listed.span == spot for listed in each.usages)]
        return (listing or around)[-1] if around else None

    def usages_at(self, f: float) -> list[Usage]:
        """From all segments, because some usages reach beyond their own."""
        return [listed for each in self.segments for listed in each.usages if listed.span.holds(Span(f, f))]

    def origin(self, lang: str) -> str:
        """Its source, and what our copy lacks."""
        has_some = any(each.max_bandwidth for each in self.segments)
        lacks = [] if self.source == "exam" else ["most-missing" if has_some else "all-missing"]
        return " ".join(say(lang, f"band_plans.sources.{code}") for code in (self.source, *lacks))

    def remarks(self, lang: str, f: float | None = None) -> list[str]:
        """Its notes, and how today's plan differs: at `f`, or anywhere."""
        differences = [each for each in self.differences if f is None or each.span.distance(f) == 0]
        return [
            *(say(lang, f"band_plans.today.{each.name}", span=each.span.show(lang)) for each in differences),
            *(say(lang, f"band_plans.notes.{note}") for note in self.notes),
        ]


def segment(low: float, high: float, bandwidth: float | None, purpose: str, modes: str, *usages: Usage) -> Segment:
    return Segment(mhz(low, high), bandwidth, purpose, modes, usages)


def usage(name: str, low: float, high: float | None = None) -> Usage:
    return Usage(name, mhz(low, high or low))
