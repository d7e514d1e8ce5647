"""Germany's duty to notify a fixed station from 10 W EIRP. It is no limit, so it never changes the verdict."""

import math
from collections.abc import Mapping

from hamcore.answer import Answer, Step
from hamcore.entries import Entries
from hamcore.quantities.kinds import DIPOLE_GAIN_DBI
from hamcore.quantities.showing import rounded, show_in
from hamcore.rules import germany
from hamcore.rules.bands import EIRP_PER_ERP, Limit
from hamcore.tools.rules.inquiry import CAUTION, MET, NOTE, Inquiry
from hamcore.words import say


def mention_notification(inquiry: Inquiry, numbers: Mapping[str, float]) -> None:
    if inquiry.licence not in germany.CLASSES or inquiry.choices.get("site", "fixed") != "fixed":
        return
    if not all(_leaves_room(limit) for limit, _ in inquiry.limits):
        return
    lang, basis = inquiry.lang, inquiry.basis("exposure")
    threshold = germany.NOTIFY_FROM.show(lang)
    due = MET if inquiry.affirms("notified") else CAUTION
    if "P_eirp" in numbers:
        if _reaches(numbers["P_eirp"]):
            value = f"{show_in(numbers['P_eirp'], 'W', lang, 4)} EIRP"
            inquiry.find(due, "notify-station", basis, value=value, threshold=threshold)
    elif "P_tx" in numbers:
        gain = 10 * (math.log10(germany.NOTIFY_FROM.watts) - math.log10(numbers["P_tx"])) + numbers.get("a", 0)
        # Rounded down, so that any gain below the one named stays under the threshold.
        shown = show_in(math.floor(gain * 100 + 1e-9) / 100, "dBi", lang, 5)
        state = due if gain <= DIPOLE_GAIN_DBI else NOTE
        inquiry.find(state, "notify-by-gain", basis, gain=shown, threshold=threshold)
    else:
        inquiry.find(NOTE, "notify-from", basis, threshold=threshold)


def add_duty_to_notify(entries: Entries, answer: Answer) -> None:
    """As a value, which needs neither a frequency nor a class. Without a `site`, the station is taken as fixed."""
    eirp, lang = answer.numbers.get("P_eirp"), answer.lang
    if eirp is None or entries.choices.get("licence", "A") not in germany.CLASSES:
        return
    is_fixed = entries.choices.get("site", "fixed") == "fixed"
    answer.values["must_notify"] = is_fixed and _reaches(eirp)
    code = "not-fixed" if not is_fixed else "notify" if _reaches(eirp) else "below-threshold"
    # More digits where four would make too little look like just enough.
    value = show_in(eirp, "W", lang, 4 if _reaches(eirp) == _reaches(rounded(eirp, 4)) else 9)
    text = say(lang, f"band_check.facts.{code}", value=value, threshold=germany.NOTIFY_FROM.show(lang))
    answer.steps.append(Step("must_notify", answer.show("must_notify"), text=text))


def _reaches(eirp: float) -> bool:
    return rounded(eirp, 9) >= germany.NOTIFY_FROM.watts


def _leaves_room(limit: Limit) -> bool:
    """Whether a station that keeps the limit can reach the threshold at all."""
    return limit.kind == "PEP" or _reaches(limit.watts * (EIRP_PER_ERP if limit.kind == "ERP" else 1))
