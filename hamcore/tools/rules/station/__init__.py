"""One band of one antenna: what is radiated, whether that is allowed, and how far people must stay away."""

from typing import NamedTuple

from hamcore.answer import Answer
from hamcore.entries import Entries
from hamcore.rules.bands import show_band
from hamcore.tools.rules.inquiry import Finding
from hamcore.tools.rules.station.case import Case
from hamcore.tools.rules.station.exposure import assess_exposure
from hamcore.tools.rules.station.feed import derive_radiated_power
from hamcore.tools.rules.station.keys import BAND_NAMES, FIELDS
from hamcore.tools.rules.station.licence import check_licence, check_notification
from hamcore.tools.rules.station.readings import unfavourable_readings
from hamcore.tools.tool import Tool

_LEADING = ("d", "d_keep", "allowed", "complies", "notify", "P_tx_max")
_VERDICTS = ("allowed", "complies")
# With any of these warnings, not even the unfavourable figures are known to be on the safe side.
_ENTRY_IN_DOUBT = ("implausible", "taken-as-it-stands", "left-aside")
_INEXACT = (*_ENTRY_IN_DOUBT, "perhaps-small", "place-in-near-field", "not-alone")


class Details(NamedTuple):
    """
    reach        the far-field figure for `d_keep`, even where it is no valid distance; it serves for sums
    is_assured   whether there are figures for the nearest place, and they can be relied on
    is_in_doubt  whether an entry is, and with it every figure
    allowed_in   the parts of the band in which the signal is allowed, if there are others in which it is not
    """

    findings: list[Finding]
    reach: float | None
    is_assured: bool
    is_in_doubt: bool
    allowed_in: str


def _run(entries: Entries, answer: Answer) -> Details:
    worse = unfavourable_readings(entries)
    answer.values |= {key: reading.value for key, reading in worse.items()}
    case = _assessed(entries.with_readings(worse), answer)
    for key, reading in worse.items():
        case.caution("unfavourable-reading", key, name=TOOL.label(key, answer.lang), value=reading.shown)
    if worse:
        as_written = _assessed(entries, Answer(entries)).answer
        for key in _VERDICTS:
            if key in answer.values and answer.values[key] != as_written.values.get(key):
                case.decide(key, None, "depends-on-reading")
    codes = {notice.code for notice in answer.warnings}
    if not codes.isdisjoint(_INEXACT):
        case.withhold("load", "P_exposure", "P_tx_max")
        if answer.values.get("complies"):
            case.decide("complies", None, "not-assured")
    answer.values = {key: answer.values[key] for key in (*_LEADING, *answer.values) if key in answer.values}
    is_in_doubt = not codes.isdisjoint(_ENTRY_IN_DOUBT)
    return Details(case.findings, case.reach, "load" in answer.values, is_in_doubt, case.allowed_in)


def _assessed(entries: Entries, answer: Answer) -> Case:
    case = Case(entries, answer)
    if missing := case.missing():
        case.ask_for(missing)
        return case
    derive_radiated_power(case)
    if case.method is None:
        case.ask_for(["licence"])
        return case
    if case.choices["together"] == "true":
        case.caution("not-alone")
    check_licence(case)
    check_notification(case)
    assess_exposure(case)
    return case


class _StationTool(Tool[Details]):
    def option_labels(self, key: str, lang: str) -> dict[str, str]:
        if key == "band":
            return {band: show_band(band, lang) for band in BAND_NAMES}
        return super().option_labels(key, lang)


TOOL = _StationTool(
    "station",
    fields=FIELDS,
    run=_run,
    example={
        "licence": "A", "band": "2 m", "P_tx": "50 W", "g_i": "11 dBi", "cable": "ecoflex-10", "l": "20 m",
        "distance": "8 m",
    },
    settings=("licence", "band"),
    folded=("method", "f", "g_d", "a_cable", "a", "share", "a_angle", "a_building", "small", "long_hours", "together"),
    related=("safety-distance", "band-check", "erp-eirp", "cable-loss"),
    order=2,
)  # fmt: skip
