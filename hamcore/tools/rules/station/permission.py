"""What the band check says of the signal. A band is asked part by part, since its rules change along it."""

from itertools import pairwise
from typing import NamedTuple

from hamcore.answer import Answer, Step
from hamcore.entries import Entries
from hamcore.messages import InputError
from hamcore.rules import germany
from hamcore.rules.bands import Span, show_frequency, show_width
from hamcore.tables.usual_antennas import USUAL_ANTENNAS
from hamcore.tools.rules.band_check import TOOL as BAND_CHECK
from hamcore.tools.rules.doubts import parts_of
from hamcore.tools.rules.inquiry import BROKEN, CAUTION, OPEN, Finding
from hamcore.tools.rules.station.case import ROWS, Case
from hamcore.words import listed, say

# In Hz. Digital modes have none: they reach from a few hertz to megahertz.
USUAL_BANDWIDTHS = {"cw": 500.0, "ssb": 2700.0, "am": 6000.0, "fm": 12_000.0}
# The band check's own words on a duty that is a value here.
_ON_NOTIFYING = ("notify-station", "notify-by-gain", "notify-from")


class _Part(NamedTuple):
    span: Span
    verdict: Answer
    findings: list[Finding]

    @property
    def reasons(self) -> list[str]:
        return [finding.code for finding in self.findings if finding.state == BROKEN]


def parts_of_the_band(case: Case) -> list[Span]:
    """The class's share of the band, cut wherever a rule changes. None for a single frequency."""
    rows = [row for row in ROWS[case.method or ""] if row.band == case.band and case.licence in row.limits]
    edges = {edge for span in parts_of(rows) for edge in span}
    if any("4" in row.notes for row in rows):
        edges.add(germany.TEN_METRE_SPLIT)
    spans = [Span(low, high) for low, high in pairwise(sorted(edges))]
    return [span for span in spans if any(row.span.holds(span) for row in rows)]


def check_permission(case: Case) -> list[str]:
    """Decides `allowed`, and returns the reasons for a no."""
    bandwidth = USUAL_BANDWIDTHS.get(case.choices.get("mode", ""))
    if bandwidth:
        case.answer.steps.append(
            Step("allowed", "", text=case.say("usual-bandwidth", value=show_width(bandwidth, case.lang)))
        )
    parts = [_ask(case, span, bandwidth) for span in parts_of_the_band(case)] or [_ask(case, None, bandwidth)]
    usable = [part for part in parts if not part.reasons]
    if not usable:
        # The part that comes nearest to a yes names what is wrong throughout the band.
        nearest = min(parts, key=lambda part: (len(part.reasons), -part.verdict.numbers.get("max_power", 0)))
        _take_over(case, [nearest])
        case.decide("allowed", False, f"by-band-check-{case.method}")
        reasons = list(dict.fromkeys(nearest.reasons))
        case.answer.values["reasons"], case.answer.texts["reasons"] = reasons, nearest.verdict.show("reasons")
        return reasons
    if len(usable) < len(parts):
        _tell_where(case, usable, [part for part in parts if part.reasons])
    _take_over(case, usable)
    if bandwidth is None:
        _leave_bandwidth_unchecked(case, usable)
    elif case.choices["mode"] == "ssb" and not case.band:
        _mind_the_sideband(case, usable[0].verdict, bandwidth)
    is_allowed = all(part.verdict.values["allowed"] for part in parts)
    case.decide("allowed", is_allowed or None, f"by-band-check-{case.method}")
    return []


def _ask(case: Case, span: Span | None, bandwidth: float | None) -> _Part:
    """In the middle of the span, or else with the frequency or the band as it was given."""
    known, antenna = case.known, USUAL_ANTENNAS.get(case.choices.get("antenna", ""))
    given = {
        "licence": case.licence,
        "f": (span.low + span.high) / 2 if span else case.band or known["f"],
        "P_tx": known["P_tx"],
        "a": known["a_total"],
        "g_i": known["g_i"],
        "bandwidth": bandwidth,
        "polarisation": antenna and antenna.polarisation,
    }
    try:
        entries = Entries(BAND_CHECK, case.lang, given)
    except InputError:
        raise case.error("beyond-reason", "P_tx") from None
    verdict = BAND_CHECK.solve(entries if case.band else entries.with_readings({"f": case.entries.readings["f"]}))
    details = BAND_CHECK.details(verdict)
    assert details
    # The middle of a part is our choice, and nothing that the operator needs to be told.
    untold = (*_ON_NOTIFYING, "inside-band") if span else _ON_NOTIFYING
    return _Part(span or case.span, verdict, [each for each in details.findings if each.code not in untold])


def _take_over(case: Case, parts: list[_Part]) -> None:
    for finding in dict.fromkeys(finding for part in parts for finding in part.findings):
        where = [part for part in parts if finding in part.findings]
        place = _spans(case, where) + say(case.lang, "core.colon") if len(where) < len(parts) else ""
        told = finding._replace(text=place + finding.text, field=None)
        if told.state in (BROKEN, OPEN, CAUTION):
            case.add(told)
        case.answer.steps.append(Step("allowed", "", text=told.sentence))


def _spans(case: Case, parts: list[_Part]) -> str:
    spans: list[Span] = []
    for part in parts:
        is_continued = spans and spans[-1].high == part.span.low
        spans.append(Span(spans.pop().low, part.span.high) if is_continued else part.span)
    return listed(case.lang, [span.show(case.lang) for span in spans])


def _tell_where(case: Case, usable: list[_Part], barred: list[_Part]) -> None:
    objections = [[each for each in part.findings if each.state == BROKEN] for part in barred]
    why = [
        _spans(case, [part for part, own in zip(barred, objections, strict=True) if finding in own])
        + say(case.lang, "core.colon")
        + finding.text
        for finding in dict.fromkeys(finding for own in objections for finding in own)
    ]
    case.allowed_in = _spans(case, usable)
    text = case.say("allowed-in-part", spans=case.allowed_in, why=" ".join(why))
    case.add(Finding(OPEN, "allowed-in-part", text, ""))
    case.answer.steps.append(Step("allowed", "", text=text))


def _leave_bandwidth_unchecked(case: Case, parts: list[_Part]) -> None:
    """A caution where one of the usual modes would be too wide."""
    limit = min(part.verdict.numbers.get("max_bandwidth", float("inf")) for part in parts)
    if limit < max(USUAL_BANDWIDTHS.values()):
        case.caution("narrow-band", "mode", limit=show_width(limit, case.lang))
    else:
        case.note("bandwidth-unchecked")
    case.answer.steps.append(Step("allowed", "", text=case.findings[-1].text))


def _mind_the_sideband(case: Case, verdict: Answer, bandwidth: float) -> None:
    """People give the dial's frequency, and the band check takes the signal's centre."""
    edge = min((verdict.numbers[key] for key in ("f_low", "f_high")), key=lambda each: abs(each - case.known["f"]))
    if abs(edge - case.known["f"]) < bandwidth:
        case.caution("sideband-at-edge", "f", edge=show_frequency(edge, case.lang))
