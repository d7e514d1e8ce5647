"""The IARU Region 1 plans for 2 m and 70 cm. They are recommendations, not law."""

from typing import NamedTuple

from hamcore.rules.bands import Span, mhz
from hamcore.rules.source import Source

SOURCE = Source("Bundesnetzagentur", "Amateurfunkprüfungen, Hilfsmittel", "2024-06")
# What a segment is mainly for. Each has a colour in the band strip.
PURPOSES = ("narrow", "beacons", "all-modes", "digital", "simplex", "repeaters", "satellites")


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


class Plan(NamedTuple):
    band: str
    span: Span
    segments: tuple[Segment, ...]

    def segment_at(self, f: float) -> Segment | None:
        """A shared edge belongs to the segment that lists a usage for it, or else to the upper one."""
        spot = Span(f, f)
        around = [segment for segment in self.segments if segment.span.holds(spot)]
        listing = [segment for segment in around if any(usage.span == spot for usage in segment.usages)]
        return (listing or around)[-1] if around else None

    def usages_at(self, f: float) -> list[Usage]:
        """From all segments, because some usages reach beyond their own."""
        return [usage for segment in self.segments for usage in segment.usages if usage.span.holds(Span(f, f))]


def _segment(low: float, high: float, bandwidth: float | None, purpose: str, modes: str, *usages: Usage) -> Segment:
    return Segment(mhz(low, high), bandwidth, purpose, modes, usages)


def _at(name: str, low: float, high: float | None = None) -> Usage:
    return Usage(name, mhz(low, high or low))


# fmt: off
_TWO_METRES = (
    _segment(144, 144.025, 2700, "satellites", "satellite-downlink"),
    _segment(144.025, 144.1, 500, "narrow", "cw", _at("cw-calling", 144.05), _at("random-ms", 144.1)),
    _segment(144.1, 144.15, 500, "narrow", "cw-mgm", _at("eme", 144.11, 144.16)),
    _segment(144.15, 144.4, 2700, "narrow", "ssb", _at("random-ms-ssb", 144.195, 144.205), _at("ssb-centre", 144.3)),
    _segment(144.4, 144.49, 500, "beacons", "beacons"),
    _segment(144.491, 144.493, 500, "beacons", "personal-beacons"),
    _segment(144.5, 144.794, 20e3, "all-modes", "all",
             _at("image-centre", 144.5), _at("data-centre", 144.6), _at("atv-talkback", 144.75)),
    _segment(144.794, 144.9625, 12e3, "digital", "digital",
             _at("aprs", 144.8), *(_at("dv-gateway", f) for f in (144.8125, 144.825, 144.8375, 144.85, 144.8625))),
    _segment(144.975, 145.194, 12e3, "repeaters", "repeater-input"),
    _segment(145.194, 145.206, 12e3, "satellites", "space"),
    _segment(145.206, 145.5625, 12e3, "simplex", "voice",
             *(_at("fm-gateway", f) for f in (145.2375, 145.2875, 145.3375)),
             _at("dv-calling", 145.375), _at("fm-calling", 145.5)),
    _segment(145.575, 145.7935, 12e3, "repeaters", "repeater-output"),
    _segment(145.794, 145.806, 12e3, "satellites", "space"),
    _segment(145.806, 146, 12e3, "satellites", "satellite-only"),
)
_SEVENTY_CENTIMETRES = (
    _segment(430, 431.975, 20e3, "all-modes", "all",
             _at("fm-output-1600", 430.025, 430.375), _at("digital", 430.4, 430.575),
             _at("digital-repeaters", 430.6, 430.925), _at("multimode", 430.925, 431.025),
             _at("input-7600", 431.05, 431.825), _at("input-1600", 431.625, 431.975)),
    _segment(432, 432.1, 500, "narrow", "cw-mgm", _at("cw-centre", 432.05)),
    _segment(432.1, 432.4, 2700, "narrow", "ssb",
             _at("ssb-centre", 432.2), _at("microwave-talkback", 432.35), _at("ms-centre", 432.37)),
    _segment(432.4, 432.49, 500, "beacons", "beacons"),
    # The source has 432,191 to 432,193 MHz, inside the SSB segment. Its place in the list and the 2 m plan point here.
    Segment(mhz(432.491, 432.493), 500, "beacons", "experimental", corrected=True),
    _segment(432.5, 432.975, 12e3, "all-modes", "all", _at("new-aprs", 432.5), _at("input-2000", 432.6, 432.9875)),
    _segment(433, 433.375, 12e3, "repeaters", "repeater-input-1600"),
    _segment(433.4, 433.575, 12e3, "simplex", "voice",
             _at("sstv", 433.4), _at("dv-calling", 433.45), _at("fm-calling", 433.5)),
    _segment(433.6, 434, None, "all-modes", "all", _at("digital", 433.625, 433.775), _at("digital-experiments", 434)),
    _segment(434, 434.594, 12e3, "all-modes", "all-atv", _at("digital", 434.45, 434.575)),
    _segment(434.594, 434.981, 12e3, "all-modes", "all", _at("output-1600-2000", 434.6, 434.9875)),
    _segment(435, 436, None, "satellites", "satellite"),
    _segment(436, 438, None, "satellites", "satellite-datv"),
    _segment(438, 440, None, "all-modes", "all",
             _at("digital", 438.025, 438.175), _at("digital-repeaters", 438.2, 438.525),
             _at("multimode", 438.55, 438.625), _at("output-7600", 438.65, 439.425),
             _at("digital-links", 439.8, 439.975)),
)
# fmt: on
PLANS = (Plan("2 m", mhz(144, 146), _TWO_METRES), Plan("70 cm", mhz(430, 440), _SEVENTY_CENTIMETRES))


class Repeaters(NamedTuple):
    """A band's usual repeaters in Germany. Each listens below its output, by as much as the ranges lie apart."""

    inputs: Span
    outputs: Span


REPEATERS = {
    "2 m": Repeaters(mhz(144.975, 145.194), mhz(145.575, 145.7935)),
    "70 cm": Repeaters(mhz(431.05, 431.825), mhz(438.65, 439.425)),
}


def plan_at(f: float) -> Plan | None:
    return next((plan for plan in PLANS if plan.span.holds(Span(f, f))), None)
