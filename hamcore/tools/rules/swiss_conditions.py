"""Applies the satellite column and the footnotes of VVNF Anhang 4."""

from hamcore.rules import switzerland
from hamcore.tools.rules.inquiry import BROKEN, CAUTION, MET, NOTE, Inquiry


def apply_swiss_conditions(inquiry: Inquiry, transmitter_power: float | None) -> None:
    basis = inquiry.basis("annex")
    inquiry.limits += [(limit, basis) for row in inquiry.rows if (limit := row.limits[inquiry.licence])]
    _satellite(inquiry)
    if "c" in inquiry.notes:
        inquiry.require("notify-use", "notified", "true", inquiry.basis("footnote", "c"))
    if "g" in inquiry.notes:
        _notice_for_high_power(inquiry, transmitter_power)
    if inquiry.choices["station"] != "attended":
        inquiry.find(CAUTION, "station-not-covered", basis)


def _satellite(inquiry: Inquiry) -> None:
    direction = inquiry.choices["satellite"]
    if direction == "none":
        return
    statuses = [row.satellite for row in inquiry.rows if row.satellite]
    if len(statuses) < len(inquiry.rows):
        inquiry.find(BROKEN, "no-satellites", inquiry.basis("annex"))
        return
    # "secondary" sorts after "primary".
    inquiry.status = max(statuses)
    if "d" in inquiry.notes:
        inquiry.find(MET if direction == "uplink" else BROKEN, "uplink-only", inquiry.basis("footnote", "d"))
    else:
        inquiry.find(MET, "satellites-permitted", inquiry.basis("annex"))


def _notice_for_high_power(inquiry: Inquiry, transmitter_power: float | None) -> None:
    limit, basis = switzerland.LIMIT_WITHOUT_NOTICE, inquiry.basis("footnote", "g")
    notified = inquiry.choices.get("notified")
    if notified == "false":
        inquiry.limits.append((limit, basis))
    if notified == "true":
        state = MET
    elif notified == "false" or (transmitter_power is not None and transmitter_power <= limit.watts):
        state = NOTE
    else:
        state = CAUTION
    inquiry.find(state, "notify-high-power", basis, limit=limit.show(inquiry.lang))
