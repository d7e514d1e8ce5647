"""The safety distance, the field at the nearest place, and the most power that keeps every limit there."""

from hamcore.formulas import formulas_of
from hamcore.messages import Notice
from hamcore.tables import exposure
from hamcore.tables.constants import constant_values
from hamcore.tables.usual_antennas import USUAL_ANTENNAS
from hamcore.tools.rules.inquiry import BROKEN, CAUTION, Finding
from hamcore.tools.rules.station.case import Case
from hamcore.tools.rules.station.limits import Criterion, criteria

_SAFETY_DISTANCE = formulas_of("antennas")["safety-distance"]
USUAL_SHARE = {"de": 1.0, "ch": exposure.USKA_SHARE}
# The limits that belong to a method's own distance `d`. The others can only lengthen `d_keep`.
_OF_THE_METHOD = ("mean", "peak-de")
_ROUNDING_NOISE = 1 + 1e-9


def assess_exposure(case: Case) -> None:
    assert case.method
    limits = criteria(case.span, case.method, case.choices["long_hours"] == "true")
    if not limits:
        raise case.error("no-limit", "f")
    case.take("E_limit", limits[0].volts_per_metre, f"limit-{case.method}")
    case.publish("E_limit")
    antenna = USUAL_ANTENNAS.get(case.choices.get("antenna", ""))
    if case.choices["small"] == "true" or (antenna and antenna.is_small):
        case.caution("small-antenna")
        case.decide("complies", None, "small-antenna")
        return
    _share_of_time(case)
    _power_towards_the_place(case)
    case.known["c0"] = constant_values(case.choices["constants"])["c0"]
    case.interim("d_near = c0/(2*pi*f_low)")
    case.publish("d_near")
    strictest = max(limits, key=lambda limit: limit.strictness(case.known["duty"]))
    _distances(case, strictest)
    is_suspect = case.known["g_i"] < 0
    if is_suspect:
        case.caution("perhaps-small", "g_i")
    else:
        _publish_distances(case)
    if "distance" in case.known:
        _nearest_place(case, strictest)
    else:
        case.decide("complies", None, "no-place")
    if is_suspect:
        # The formula can still show that people are too close, but it gives no figure to go by.
        case.withhold("d", "d_keep", "E", "E_peak")


def _share_of_time(case: Case) -> None:
    assert case.method
    known, usual = case.known, USUAL_SHARE[case.method]
    if "share" not in known:
        case.answer.values["share"] = known["share"] = usual
        case.answer.assumed.append("share")
    if case.span.high > exposure.SIX_MINUTES_UP_TO_HZ and known["share"] < 1:
        case.take("share", 1.0, "short-averaging")
        case.caution("short-averaging", "share")
    elif known["share"] < usual:
        case.caution("low-share", "share", value=case.show("share"))
    factor = exposure.USKA_MODE_FACTORS[case.choices.get("mode", "fm")] if case.method == "ch" else 1.0
    case.take("mode_factor", factor, f"mode-{case.method}")
    case.interim("duty = share*mode_factor")


def _power_towards_the_place(case: Case) -> None:
    case.assume("a_angle")
    if case.known["a_angle"]:
        case.caution("one-direction", "a_angle")
    has_wall = bool(case.known.get("a_building"))
    if has_wall:
        case.caution(f"building-{case.method}", "a_building")
    losses = "(a_angle + a_building)" if has_wall and case.method == "ch" else "a_angle"
    case.interim(f"P_place = P_eirp*10**(-{losses}/10)")


def _far_field(case: Case, averaged: bool, given: dict[str, str], wanted: dict[str, str]) -> None:
    power: dict[str, str | float] = {"P_eirp": "P_place", "duty": "duty" if averaged else 1.0}
    case.borrow(_SAFETY_DISTANCE, {**power, **given}, wanted, ground="uska" if case.method == "ch" else "free-space")


def _distances(case: Case, strictest: Criterion) -> None:
    known, is_own = case.known, strictest.code in _OF_THE_METHOD
    if strictest.code == "mean" or not is_own:
        _far_field(case, True, {"E_limit": "E_limit"}, {"d": "d"})
    if strictest.code != "mean":
        case.take("E_strict", strictest.volts_per_metre, f"strict-{strictest.code}")
        case.note(f"governs-{strictest.code}")
        if is_own:
            # As safety-distance warns of it.
            case.answer.warnings.append(Notice("peak-limit", case.findings[-1].text))
        _far_field(case, strictest.averaged, {"E_limit": "E_strict"}, {"d": "d" if is_own else "d_keep"})
    if is_own:
        case.take("d_keep", known["d"], "nothing-stricter")
    case.reach = known["d_keep"]


def _publish_distances(case: Case) -> None:
    is_near = case.known["d"] <= case.known["d_near"]
    if is_near and case.method == "de":
        case.caution("near-field", d_near=case.answer.texts["d_near"])
        # The steps show why there is no distance, with their figures struck through.
        case.answer.void |= {"d", "d_keep"}
        return
    if is_near:
        case.add(Finding(CAUTION, "near-field", case.say("near-field-ch", d_near=case.answer.texts["d_near"]), ""))
    case.publish("d", "d_keep")


def _nearest_place(case: Case, strictest: Criterion) -> None:
    known = case.known
    is_near = known["distance"] <= known["d_near"]
    if is_near:
        case.caution("place-in-near-field", "distance", d_near=case.answer.texts["d_near"])
    if not is_near or case.method == "ch":
        _field_and_power(case, strictest)
    # Where the far-field figure is already too much, the near field is no reason for hope.
    if known["d_keep"] > known["distance"] * _ROUNDING_NOISE:
        case.add(Finding(BROKEN, "too-close", case.say("too-close", distance=case.show("distance")), "", "distance"))
        case.decide("complies", False, "exceeded")
    else:
        case.decide("complies", None if is_near else True, "not-assessable" if is_near else "kept")


def _field_and_power(case: Case, strictest: Criterion) -> None:
    known = case.known
    _far_field(case, True, {"d": "distance"}, {"E_limit": "E"})
    if not strictest.averaged:
        _far_field(case, False, {"d": "distance"}, {"E_limit": "E_peak"})
    field, limit = "E" if strictest.averaged else "E_peak", "E_limit" if strictest.code == "mean" else "E_strict"
    case.interim(f"load = {field}/{limit}")
    case.interim("P_exposure = P_tx/load**2")
    case.publish("E", field, "load", "P_exposure")
    if "P_licence" in known:
        lower = min(("P_licence", "P_exposure"), key=known.__getitem__)
        case.take("P_tx_max", known[lower], f"most-by-{lower}")
        case.publish("P_tx_max")
