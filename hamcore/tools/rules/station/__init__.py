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
_INEXACT = ("implausible", "taken-as-it-stands", "left-aside", "perhaps-small", "place-in-near-field")


class Details(NamedTuple):
    """
    reach       the far-field figure for `d_keep`, even where it is no valid distance; it serves for sums
    is_assured  whether there are figures for the nearest place, and they can be relied on
    """

    findings: list[Finding]
    reach: float | None
    is_assured: bool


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
    is_inexact = any(notice.code in _INEXACT for notice in answer.warnings)
    if is_inexact and answer.values.get("complies"):
        case.decide("complies", None, "not-assured")
    answer.values = {key: answer.values[key] for key in (*_LEADING, *answer.values) if key in answer.values}
    return Details(case.findings, case.reach, "load" in answer.values and not is_inexact)


def _assessed(entries: Entries, answer: Answer) -> Case:
    case = Case(entries, answer)
    if missing := case.missing():
        case.ask_for(missing)
        return case
    derive_radiated_power(case)
    if case.method is None:
        case.ask_for(["licence"])
        return case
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
    folded=("method", "f", "g_d", "a_cable", "a", "share", "a_angle", "a_building", "small", "long_hours"),
    related=("safety-distance", "band-check", "erp-eirp", "cable-loss"),
    order=2,
)  # fmt: skip
