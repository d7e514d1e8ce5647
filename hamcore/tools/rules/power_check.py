"""The power side of the band check: PEP is compared with PEP, and radiated power with radiated power."""

import math

from hamcore.answer import Answer
from hamcore.entries import Entries
from hamcore.formulas import formulas_of
from hamcore.quantities.showing import rounded, show_in
from hamcore.rules.bands import Limit
from hamcore.tools.rules.inquiry import BROKEN, MET, NOTE, OPEN, Inquiry
from hamcore.tools.rules.notification import mention_notification
from hamcore.words import say

_FORMULA = formulas_of("antennas")["erp-eirp"]
POWER_FIELDS = {key: _FORMULA.fields[key] for key in ("P_tx", "a", "g_d", "g_i", "P_erp", "P_eirp")}
_KEY_OF = {"PEP": "P_tx", "ERP": "P_erp", "EIRP": "P_eirp"}
_ROUNDING_NOISE = 1 + 1e-9


def derive_powers(entries: Entries, answer: Answer) -> None:
    """Adds what the ERP formula makes of the power and the antenna."""
    given = {key: value for key, value in entries.numbers.items() if key in POWER_FIELDS}
    if not given:
        return
    worked = _FORMULA.solve(Entries(_FORMULA, entries.lang, given))
    answer.values |= {key: value for key, value in worked.numbers.items() if key in POWER_FIELDS}
    answer.assumed += [key for key in worked.assumed if key in POWER_FIELDS]
    answer.steps += [step for step in worked.steps if step.key in POWER_FIELDS]


def strictest(limits: list[tuple[Limit, str]]) -> list[tuple[Limit, str]]:
    """The lowest limit of each kind, the radiated one first."""
    ordered = sorted(limits, key=lambda pair: (pair[0].kind == "PEP", pair[0].watts))
    return [pair for place, pair in enumerate(ordered) if place == 0 or ordered[place - 1][0].kind != pair[0].kind]


def check_power(inquiry: Inquiry, answer: Answer) -> None:
    _check_limits(inquiry, answer)
    mention_notification(inquiry, answer.numbers)


def _check_limits(inquiry: Inquiry, answer: Answer) -> None:
    limits, lang = strictest(inquiry.limits), inquiry.lang
    numbers = answer.numbers
    asked = any(key in numbers for key in _KEY_OF.values())
    if not limits:
        if asked:
            inquiry.find(OPEN, "limit-unknown", inquiry.basis("condition", 14))
        return
    for place, (limit, basis) in enumerate(limits):
        power = numbers.get(_KEY_OF[limit.kind])
        if power is not None:
            state, code = (MET, "power-within") if _is_within(limit, numbers) else (BROKEN, "too-much-power")
            # More digits where four would make too much look like just enough.
            digits = 9 if state == BROKEN and rounded(power, 4) <= limit.watts else 4
            value = f"{show_in(power, 'W', lang, digits)} {limit.kind}"
            inquiry.find(state, code, basis, value=value, limit=limit.show_both(lang))
        elif place > 0 or not asked:
            inquiry.find(NOTE, "also-limited" if place else "limited", basis, limit=limit.show_both(lang))
        else:
            _ask_for_the_antenna(inquiry, answer, limit, basis)
    if limits[0][0].kind != "PEP" and "g_d" in numbers:
        _add_transmitter_limit(answer, [limit for limit, _ in limits])


def _is_within(limit: Limit, numbers: dict[str, float]) -> bool:
    """The ordinances round when they convert, so a limit is also kept by its three-digit equivalent."""
    forms = [form for form in (limit, limit.equivalent) if form]
    return any(numbers[_KEY_OF[form.kind]] <= form.watts * _ROUNDING_NOISE for form in forms)


def _ask_for_the_antenna(inquiry: Inquiry, answer: Answer, limit: Limit, basis: str) -> None:
    if limit.kind == "PEP":
        inquiry.find(OPEN, "transmitter-power-needed", basis, limit=limit.show(inquiry.lang))
        answer.missing = ["P_tx", "g_d", "g_i"]
    else:
        numbers = answer.numbers
        gain = 10 * math.log10(limit.watts / numbers["P_tx"]) + numbers.get("a", 0)
        # Rounded down, so that the gain named does keep the limit.
        most = show_in(math.floor(gain * 100 + 1e-9) / 100, "dBd" if limit.kind == "ERP" else "dBi", inquiry.lang, 5)
        inquiry.find(OPEN, "gain-needed", basis, limit=limit.show_both(inquiry.lang), gain=most)
        answer.missing = ["g_d", "g_i"]
    labels = [answer.calculator.label(key, inquiry.lang) for key in answer.missing]
    answer.needs = say(inquiry.lang, "core.needs.one", names=f" {say(inquiry.lang, 'core.or')} ".join(labels))


def _add_transmitter_limit(answer: Answer, limits: list[Limit]) -> None:
    if "a" not in answer.values:
        answer.values["a"] = 0.0
        answer.assumed.append("a")
    numbers = answer.numbers
    net_gain = {"PEP": 0, "ERP": numbers["g_d"] - numbers["a"], "EIRP": numbers["g_i"] - numbers["a"]}
    most = min(limit.watts / 10 ** (net_gain[limit.kind] / 10) for limit in limits)
    answer.values["P_tx_max"] = most
    # Rounded down, so that the power shown does keep the limit.
    last_place = 10.0 ** (math.floor(math.log10(most)) - 3)
    shown = math.floor(most / last_place * _ROUNDING_NOISE) * last_place
    answer.texts["P_tx_max"] = answer.calculator.variables["P_tx_max"].show(shown, answer.lang)
