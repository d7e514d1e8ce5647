"""The IARU Region 1 plans, which are recommendations and not law. `PLANS` are those of the exam aids."""

from typing import NamedTuple

from hamcore.rules.bands import Span, mhz
from hamcore.rules.plan_parts import Difference, Plan, Segment, segment, usage
from hamcore.rules.source import Source
from hamcore.rules.transcribed_plans import TRANSCRIBED_PLANS

SOURCE = Source("Bundesnetzagentur", "Amateurfunkprüfungen, Hilfsmittel", "2024-06")

# fmt: off
_TWO_METRES = (
    segment(144, 144.025, 2700, "satellites", "satellite-downlink"),
    segment(144.025, 144.1, 500, "narrow", "cw", usage("cw-calling", 144.05), usage("random-ms", 144.1)),
    segment(144.1, 144.15, 500, "narrow", "cw-mgm", usage("eme", 144.11, 144.16)),
    segment(144.15, 144.4, 2700, "narrow", "ssb", usage("random-ms-ssb", 144.195, 144.205), usage("ssb-centre", 144.3)),
    segment(144.4, 144.49, 500, "beacons", "beacons"),
    segment(144.491, 144.493, 500, "beacons", "personal-beacons"),
    segment(144.5, 144.794, 20e3, "all-modes", "all",
            usage("image-centre", 144.5), usage("data-centre", 144.6), usage("atv-talkback", 144.75)),
    segment(144.794, 144.9625, 12e3, "digital", "digital",
            usage("aprs", 144.8), *(usage("dv-gateway", f) for f in (144.8125, 144.825, 144.8375, 144.85, 144.8625))),
    segment(144.975, 145.194, 12e3, "repeaters", "repeater-input"),
    segment(145.194, 145.206, 12e3, "satellites", "space"),
    segment(145.206, 145.5625, 12e3, "simplex", "voice",
            *(usage("fm-gateway", f) for f in (145.2375, 145.2875, 145.3375)),
            usage("dv-calling", 145.375), usage("fm-calling", 145.5)),
    segment(145.575, 145.7935, 12e3, "repeaters", "repeater-output"),
    segment(145.794, 145.806, 12e3, "satellites", "space"),
    segment(145.806, 146, 12e3, "satellites", "satellite-only"),
)
_SEVENTY_CENTIMETRES = (
    segment(430, 431.975, 20e3, "all-modes", "all",
            usage("fm-output-1600", 430.025, 430.375), usage("digital", 430.4, 430.575),
            usage("digital-repeaters", 430.6, 430.925), usage("multimode", 430.925, 431.025),
            usage("input-7600", 431.05, 431.825), usage("input-1600", 431.625, 431.975)),
    segment(432, 432.1, 500, "narrow", "cw-mgm", usage("cw-centre", 432.05)),
    segment(432.1, 432.4, 2700, "narrow", "ssb",
            usage("ssb-centre", 432.2), usage("microwave-talkback", 432.35), usage("ms-centre", 432.37)),
    segment(432.4, 432.49, 500, "beacons", "beacons"),
    # The source has 432,191 to 432,193 MHz, inside the SSB segment. Its place in the list and the 2 m plan point here.
    Segment(mhz(432.491, 432.493), 500, "beacons", "experimental", corrected=True),
    segment(432.5, 432.975, 12e3, "all-modes", "all", usage("new-aprs", 432.5), usage("input-2000", 432.6, 432.9875)),
    segment(433, 433.375, 12e3, "repeaters", "repeater-input-1600"),
    segment(433.4, 433.575, 12e3, "simplex", "voice",
            usage("sstv", 433.4), usage("dv-calling", 433.45), usage("fm-calling", 433.5)),
    segment(433.6, 434, None, "all-modes", "all",
            usage("digital", 433.625, 433.775), usage("digital-experiments", 434)),
    segment(434, 434.594, 12e3, "all-modes", "all-atv", usage("digital", 434.45, 434.575)),
    segment(434.594, 434.981, 12e3, "all-modes", "all", usage("output-1600-2000", 434.6, 434.9875)),
    segment(435, 436, None, "satellites", "satellite"),
    segment(436, 438, None, "satellites", "satellite-datv"),
    segment(438, 440, None, "all-modes", "all",
            usage("digital", 438.025, 438.175), usage("digital-repeaters", 438.2, 438.525),
            usage("multimode", 438.55, 438.625), usage("output-7600", 438.65, 439.425),
            usage("digital-links", 439.8, 439.975)),
)
# fmt: on
# From the VHF Handbook 10.03. Only the first is in both of the transcriptions that `transcribed_plans` names.
_SEVENTY_CENTIMETRES_TODAY = (
    Difference("one-segment", mhz(432, 432.4)),
    Difference("inputs", mhz(431.05, 431.9875)),
    Difference("no-limit", mhz(434, 434.9875)),
    Difference("outputs", mhz(438.65, 439.5875)),
)
PLANS = (
    Plan("2 m", mhz(144, 146), _TWO_METRES),
    Plan("70 cm", mhz(430, 440), _SEVENTY_CENTIMETRES, differences=_SEVENTY_CENTIMETRES_TODAY),
)
ALL_PLANS = tuple(sorted((*PLANS, *TRANSCRIBED_PLANS), key=lambda plan: plan.span))


class Repeaters(NamedTuple):
    """A band's usual repeaters in Germany. Each listens below its output, by as much as the ranges lie apart."""

    inputs: Span
    outputs: Span


REPEATERS = {
    "2 m": Repeaters(mhz(144.975, 145.194), mhz(145.575, 145.7935)),
    "70 cm": Repeaters(mhz(431.05, 431.825), mhz(438.65, 439.425)),
}


def plan_at(f: float) -> Plan | None:
    return next((plan for plan in ALL_PLANS if plan.span.holds(Span(f, f))), None)
