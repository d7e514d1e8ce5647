"""The most power that the licence allows, and the duty to notify."""

from functools import lru_cache
from itertools import pairwise

from hamcore.entries import Entries
from hamcore.quantities.band_names import band_holding
from hamcore.quantities.showing import rounded
from hamcore.rules import germany, switzerland
from hamcore.rules.bands import Limit, Span
from hamcore.tools.rules.band_check import TOOL as BAND_CHECK
from hamcore.tools.rules.doubts import parts_of
from hamcore.tools.rules.station.case import CLASSES, ROWS, Case
from hamcore.tools.rules.station.permission import check_permission
from hamcore.words import listed

_POWER_OF = {"PEP": "P_tx", "ERP": "P_erp", "EIRP": "P_eirp"}
THRESHOLDS = {"de": germany.NOTIFY_FROM, "ch": switzerland.CALCULATE_ABOVE}


def check_licence(case: Case) -> None:
    assert case.method
    if case.licence not in CLASSES[case.method]:
        code = "other-country" if case.licence else "no-licence"
        case.caution(code, "licence")
        case.decide("allowed", None, "not-checked")
        return
    reasons = check_permission(case)
    if (band := band_holding(case.span.low)) and band.name == "23 cm":
        case.caution("23-cm")
    if set(reasons) <= {"too-much-power"}:
        _most_power(case, _parts(case))


def _parts(case: Case) -> list[Span]:
    """The ranges that may be meant, within each of which one limit holds."""
    assert case.method
    if not case.band:
        return [Span(f, f) for f in {case.span.low, case.known["f"], case.span.high}]
    rows = [row for row in ROWS[case.method] if row.band == case.band and case.licence in row.limits]
    if any(below.span.high < above.span.low for below, above in pairwise(rows)):
        case.caution("band-with-gap", spans=listed(case.lang, [row.span.show(case.lang) for row in rows]))
    return parts_of(rows)


@lru_cache(maxsize=256)
def _limit_at(licence: str, f: float) -> Limit | None:
    """On a weekday, and without a notice to the authority."""
    verdict = BAND_CHECK.solve(Entries(BAND_CHECK, "en", {"licence": licence, "f": f, "notified": "false"}))
    watts = verdict.numbers.get("max_power")
    return Limit(watts, str(verdict.values["power_kind"])) if watts else None


def _most_power(case: Case, parts: list[Span]) -> None:
    known = case.known
    found = [(part, _limit_at(case.licence, (part.low + part.high) / 2)) for part in parts]
    limits = {limit for _, limit in found if limit}
    if not found or not all(limit for _, limit in found):
        return
    if len(limits) > 1 and case.band and case.answer.values["allowed"] is False:
        told = [f"{part.show(case.lang)}: {limit.show(case.lang)}" for part, limit in found if limit]
        case.caution("limits-by-part", parts=listed(case.lang, told))
    # The band check names a radiated limit first, and the row's own holds beside it.
    rows = [row for row in ROWS[case.method or ""] if row.span.meets(case.span)]
    limits |= {limit for row in rows if (limit := row.limits.get(case.licence or ""))}
    limit = min(limits, key=lambda each: each.watts / known[_POWER_OF[each.kind]])
    if limit.kind == "PEP":
        case.take("P_licence", float(limit.watts), "licence-limit", limit=limit.show(case.lang))
    else:
        case.take("P_limit", float(limit.watts), "licence-limit", limit=limit.show(case.lang))
        case.interim(f"P_licence = P_tx*P_limit/{_POWER_OF[limit.kind]}")
    case.publish("P_licence")


def radiated_key(method: str) -> str:
    """The power that the country's threshold is compared with."""
    return _POWER_OF[THRESHOLDS[method].kind]


def is_due(method: str, watts: float) -> bool:
    """Germany's duty begins at its threshold, the Swiss one above it."""
    power, threshold = rounded(watts, 9), THRESHOLDS[method].watts
    return power >= threshold if method == "de" else power > threshold


def check_notification(case: Case) -> None:
    assert case.method
    key = radiated_key(case.method)
    due = is_due(case.method, case.known[key])
    case.decide("notify", due, f"{'due' if due else 'not-due'}-{case.method}", value=case.show(key))
