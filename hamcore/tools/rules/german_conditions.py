"""Applies the paragraphs and the 17 conditions of AFuV Anlage 1."""

from hamcore.rules import germany
from hamcore.rules.bands import show_width
from hamcore.tools.rules.inquiry import BROKEN, CAUTION, MET, NOTE, Inquiry

_UNATTENDED = ("repeater", "automatic", "link")


def apply_german_conditions(inquiry: Inquiry) -> None:
    _table_limits(inquiry)
    _bandwidth(inquiry)
    _station(inquiry)
    _contest(inquiry)
    _protected_range(inquiry)
    _satellite(inquiry)
    if "2" in inquiry.notes:
        inquiry.require("notify-site", "notified", "true", inquiry.basis("condition", 2))
        inquiry.find(NOTE, "decouple", inquiry.basis("condition", 2))
    if "5" in inquiry.notes:
        inquiry.require("horizontal-only", "polarisation", "horizontal", inquiry.basis("condition", 5))
        inquiry.require("fixed-only", "site", "fixed", inquiry.basis("condition", 5))
        inquiry.find(NOTE, "protect-radar", inquiry.basis("condition", 5))
    if "14" in inquiry.notes:
        inquiry.find(CAUTION, "terms-in-gazette", inquiry.basis("condition", 14))


def _table_limits(inquiry: Inquiry) -> None:
    weekend, basis = inquiry.affirms("weekend"), inquiry.basis("condition", 15)
    for row in inquiry.rows:
        if weekend and "15" in row.notes:
            inquiry.limits.append((germany.WEEKEND_LIMITS[inquiry.licence], basis))
        elif limit := row.limits[inquiry.licence]:
            inquiry.limits.append((limit, inquiry.basis("row", row.number)))
    if "15" in inquiry.notes and not weekend:
        inquiry.find(NOTE, "more-at-weekends", basis, limit=germany.WEEKEND_LIMITS[inquiry.licence].show(inquiry.lang))


def _bandwidth(inquiry: Inquiry) -> None:
    def widest(note: str) -> float:
        if note == "4" and inquiry.signal.low >= germany.TEN_METRE_SPLIT and inquiry.f > germany.TEN_METRE_SPLIT:
            return germany.BANDWIDTH_ABOVE_SPLIT
        return germany.TELEVISION_BANDWIDTHS.get(note, {}).get(inquiry.choices["emission"], germany.BANDWIDTHS[note])

    note = min((note for note in inquiry.notes if note in germany.BANDWIDTHS), key=widest, default=None)
    if note is None:
        return
    inquiry.max_bandwidth = float(widest(note))
    basis, limit = inquiry.basis("condition", note), show_width(inquiry.max_bandwidth, inquiry.lang)
    if inquiry.bandwidth is not None:
        fits = round(inquiry.bandwidth, 3) <= inquiry.max_bandwidth
        state, code = (MET, "bandwidth-within") if fits else (BROKEN, "too-wide")
        inquiry.find(state, code, basis, value=show_width(inquiry.bandwidth, inquiry.lang), limit=limit)
    if note == "4":
        inquiry.find(NOTE, "split-at-29-mhz", basis)


def _station(inquiry: Inquiry) -> None:
    station, notes = inquiry.choices["station"], inquiry.notes
    if station == "remote":
        inquiry.find(MET if inquiry.licence == "A" else BROKEN, "remote-class-a", inquiry.basis("remote"))
    if station not in _UNATTENDED:
        return
    inquiry.find(CAUTION, "assigned-frequency", inquiry.basis("paragraph", 1))
    if "10" in notes and station != "automatic":
        inquiry.find(BROKEN, "no-remote-control", inquiry.basis("condition", 10))
    if "12" in notes:
        inquiry.limits.append((germany.UNATTENDED_LIMIT, inquiry.basis("condition", 12)))
    if "17" in notes and station == "link":
        inquiry.limits.append((germany.LINK_LIMIT, inquiry.basis("condition", 17)))
        inquiry.find(CAUTION, "link-on-application", inquiry.basis("condition", 17))
    # A downlink comes from a space station, and paragraph 1 limits only terrestrial ones.
    elif inquiry.f > germany.UNATTENDED_ABOVE and inquiry.choices["satellite"] != "downlink":
        inquiry.limits.append((germany.UNATTENDED_LIMIT, inquiry.basis("paragraph", 1)))
    if "5" in notes and station == "automatic":
        inquiry.find(NOTE, "beacon-switch-off", inquiry.basis("condition", 5))


def _contest(inquiry: Inquiry) -> None:
    if "10" not in inquiry.notes:
        return
    contest = inquiry.affirms("contest")
    if "15" in inquiry.notes:
        state = NOTE if not contest else MET if inquiry.affirms("weekend") else BROKEN
        inquiry.find(state, "contest-at-weekends", inquiry.basis("condition", "10, 15"))
    else:
        inquiry.find(BROKEN if contest else NOTE, "no-contest", inquiry.basis("condition", 10))


def _protected_range(inquiry: Inquiry) -> None:
    if "11" not in inquiry.notes or not germany.PROTECTED_RANGE.meets(inquiry.signal):
        return
    basis = inquiry.basis("condition", 11)
    inquiry.limits.append((germany.PROTECTED_LIMIT, basis))
    # Unlike condition 10, this one makes no exception for remote operation.
    state = NOTE if inquiry.choices["station"] == "attended" else BROKEN
    inquiry.find(state, "attended-only", basis, span=germany.PROTECTED_RANGE.show(inquiry.lang))


def _satellite(inquiry: Inquiry) -> None:
    direction, basis, signal = inquiry.choices["satellite"], inquiry.basis("condition", 13), inquiry.signal
    ranges = [each for each in germany.SATELLITE_RANGES if each.span.meets(signal)]
    covered = bool(ranges) and ranges[0].span.low <= signal.low and signal.high <= ranges[-1].span.high
    if direction == "none":
        if ranges:
            inquiry.find(NOTE, "satellites-first", inquiry.basis("paragraph", 2))
    elif not covered:
        inquiry.find(BROKEN, "no-satellites", basis)
    else:
        # "secondary" sorts after "primary".
        inquiry.status = max(each.status for each in ranges)
        if only := ranges[0].only:
            inquiry.find(MET if only == direction else BROKEN, f"{only}-only", basis)
        else:
            inquiry.find(MET, "satellites-permitted", basis)
        if ranges[0].yields:
            inquiry.find(NOTE, "satellites-yield", basis)
