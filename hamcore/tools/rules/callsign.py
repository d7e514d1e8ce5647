"""What the German call-sign plan says about a call sign. Whether it has been issued is another question."""

import re

from hamcore.answer import Answer, Step
from hamcore.calculator import Choice, Text
from hamcore.entries import Entries
from hamcore.messages import Notice, quoted
from hamcore.rules import call_signs as plan
from hamcore.rules.abroad import VISITOR_PREFIXES, country_of
from hamcore.rules.call_signs import Series
from hamcore.tools.rules.call_parts import Parts, contradict, is_german, looks_like_a_call, parts_of, tidied
from hamcore.tools.tool import Tool
from hamcore.words import listed, say

_PERSONAL_OR_CLUB = {"PZ", "KS", "KSB", "KSO"}


class _NotInPlan(Exception):
    def __init__(self, reason: str, **slots: object) -> None:
        self.reason, self.slots = reason, slots


def _run(entries: Entries, answer: Answer) -> Parts | None:
    parts, visiting, addition = None, entries.choices.get("visiting"), entries.choices.get("addition")
    if "call" in entries.texts:
        parts = _look_up(entries, answer)
    elif visiting or not addition:
        answer.missing, answer.needs = ["call"], say(entries.lang, "callsign.needs")
    if parts and answer.values.get("reason") == "foreign":
        _foreign(parts, answer)
    if parts and visiting and answer.values["valid"]:
        _visit(parts, visiting, answer)
    if addition:
        _duty(addition, answer)
    return parts


def _foreign(parts: Parts, answer: Answer) -> None:
    """The additions for a place are the same everywhere."""
    if found := country_of(parts.call):
        prefix, country = found
        answer.values["country"], answer.texts["country"] = country, say(answer.lang, f"callsign.countries.{country}")
        text = say(answer.lang, "callsign.notes.country", prefix=prefix, country=answer.texts["country"])
        answer.steps.append(Step("", "", text=text))
    if places := [addition for addition in parts.additions if addition in plan.PLACE_ADDITIONS]:
        _list_additions(places, answer)


def _visit(parts: Parts, country: str, answer: Answer) -> None:
    uses, licence = answer.values["uses"], str(answer.values["licence"])
    prefix = VISITOR_PREFIXES[country].get(licence)
    answer.values["call_abroad"] = None
    if answer.values["kind"] != "standard" or uses != ["PZ"]:
        _warn(answer, "visit-personal-only")
    elif prefix is None:
        _warn(answer, "visit-class", licence=licence)
    else:
        places = tuple(addition for addition in parts.additions if addition in plan.PLACE_ADDITIONS)
        answer.values["call_abroad"] = Parts(prefix, parts.call, places).written
        _explain(answer, f"visit-{licence}", prefix=prefix)


def _duty(addition: str, answer: Answer) -> None:
    is_compulsory = addition in plan.COMPULSORY_ADDITIONS
    answer.values |= {"addition": addition, "compulsory": is_compulsory}
    _explain(answer, "compulsory" if is_compulsory else "optional", addition=addition)


def _look_up(entries: Entries, answer: Answer) -> Parts | None:
    lang, text = entries.lang, tidied(entries.texts["call"])
    answer.values["valid"] = True
    parts = parts_of(text)
    try:
        if parts is None:
            stray = re.search("[^A-Z0-9/-]", text)
            raise _NotInPlan("characters", text=quoted(stray[0])) if stray else _NotInPlan("malformed")
        _examine(parts, answer)
    except _NotInPlan as refusal:
        given = {key: value for key, value in answer.values.items() if key in answer.given}
        answer.values = given | {"valid": False, "reason": refusal.reason}
        answer.texts = {"reason": say(lang, f"callsign.briefly.{refusal.reason}")}
        answer.warnings = [Notice.of(lang, f"callsign.reasons.{refusal.reason}", **refusal.slots)]
        answer.steps = []
    return parts


def _examine(parts: Parts, answer: Answer) -> None:
    answer.values["written"] = parts.written
    if parts.call in plan.FOX_HUNT_IDENTIFIERS and parts == ("", parts.call, ()):
        _describe(answer, "fox-hunt", None, ())
        answer.values["additions"], answer.texts["additions"] = [], "–"
        return
    if is_german(parts.host):
        _guest(parts, answer)
        uses = {"PZ"}
    else:
        series = _german(parts.call, answer)
        uses = {*series.uses, *series.phasing_out}
        if parts.host:
            _warn(answer, "abroad", host=parts.host)
    _additions(list(parts.additions), uses, answer)
    _explain(answer, "not-a-register")


def _guest(parts: Parts, answer: Answer) -> None:
    if parts.host not in plan.GUEST_PREFIXES:
        raise _NotInPlan("guest-prefix")
    if is_german(parts.call) or not looks_like_a_call(parts.call):
        raise _NotInPlan("guest-home-call")
    _describe(answer, "guest", plan.GUEST_PREFIXES[parts.host], ("PZ",))
    _limit_time(answer, "3-months")


def _german(call: str, answer: Answer) -> Series:
    if mended := _with_o_and_zero_mended(call):
        raise _NotInPlan("o-and-zero", call=mended)
    if not is_german(call):
        raise _NotInPlan("foreign" if looks_like_a_call(call) else "malformed")
    prefix, name, suffix = call[:2], call[:3], call[3:]
    if not call[2:3].isdigit() or not suffix:
        raise _NotInPlan("malformed")
    if prefix in plan.UNUSED_PREFIXES:
        raise _NotInPlan("unused-prefix", prefix=prefix)
    if len(suffix) > 7 or not suffix[-1].isalpha() or (len(suffix) < 4 and not suffix.isalpha()):
        raise _NotInPlan("suffix")
    kind = "short-club" if len(suffix) == 1 else "standard" if len(suffix) < 4 else "special-event"
    table = plan.STANDARD_SERIES if kind == "standard" else plan.CLUB_SERIES
    series = next((series for series in table if series.first <= name <= series.last), None)
    if series is None:
        raise _NotInPlan("unused-series", series=name)
    if group := re.search("|".join(plan.FORBIDDEN_GROUPS), suffix):
        raise _NotInPlan("forbidden-group", group=group[0])

    _describe(answer, kind, series.licence, series.uses)
    answer.values["series"] = series.name
    if series.phasing_out:
        _list_uses(answer, "phasing_out", series.phasing_out)
    if series.phasing_out == series.uses:
        _warn(answer, "phasing-out")
    if series.exterritorial:
        _explain(answer, "exterritorial")
    _limit_time(answer, _time_limit(kind, series))
    return series


def _with_o_and_zero_mended(call: str) -> str:
    """D01ABC for DO1ABC, and DLOABC for DL0ABC."""
    if re.fullmatch("D0[0-9][A-Z]{1,3}", call):
        return f"DO{call[2:]}"
    return f"{call[:2]}0{call[3:]}" if re.fullmatch("D[A-R]O[A-Z]{1,3}", call) else ""


def _time_limit(kind: str, series: Series) -> str | None:
    if kind == "special-event":
        return "1-year"
    if kind == "short-club" or set(series.uses) <= set(plan.FIVE_YEAR_USES):
        return "5-years"
    if set(series.uses) & set(plan.FIVE_YEAR_USES):
        return "5-years-unless-club"
    return "2028-12-31" if "AB" in series.uses else None


def _additions(additions: list[str], uses: set[str], answer: Answer) -> None:
    known = [addition for addition in additions if addition in plan.ADDITIONS]
    if "T" in known and known[0] != "T":
        ordered = ["T", *(addition for addition in known if addition != "T")]
        raise _NotInPlan("addition-order", additions=Parts("", "", tuple(ordered)).written)
    _list_additions(additions, answer)
    if contradict(known):
        _warn(answer, "additions-contradict")
    if {"T", "R"} & set(known) and not uses & _PERSONAL_OR_CLUB:
        _warn(answer, "personal-or-club-only")
    if "T" in known and answer.values["licence"] not in plan.TRAINING_CLASSES:
        _warn(answer, "training-class", licence=answer.values["licence"])
    if "R" in known and answer.values["licence"] != "A":
        _warn(answer, "remote-class-a")


def _list_additions(additions: list[str], answer: Answer) -> None:
    known = plan.ADDITIONS
    answer.values["additions"] = [addition.lstrip("/-") for addition in additions]
    answer.texts["additions"] = ", ".join(f"/{each}" if each in known else each for each in additions) or "–"
    for addition in dict.fromkeys(additions):
        meaning = say(answer.lang, f"callsign.additions.{addition if addition in known else 'other'}")
        answer.steps.append(Step("", "", text=f"{'/' if addition in known else ''}{addition} – {meaning}"))


def _describe(answer: Answer, kind: str, licence: str | None, uses: tuple[str, ...]) -> None:
    answer.values |= {"kind": kind, "licence": licence}
    answer.texts["kind"] = say(answer.lang, f"callsign.kinds.{kind}")
    _list_uses(answer, "uses", uses)
    if kind != "standard":
        _explain(answer, kind)


def _list_uses(answer: Answer, key: str, uses: tuple[str, ...]) -> None:
    answer.values[key] = list(uses)
    names = [f"{say(answer.lang, f'callsign.uses.{use}')} ({use})" for use in uses]
    answer.texts[key] = listed(answer.lang, names, "or") or "–"


def _limit_time(answer: Answer, limit: str | None) -> None:
    answer.values["time_limit"] = limit
    answer.texts["time_limit"] = say(answer.lang, f"callsign.time-limits.{limit or 'none'}")


def _explain(answer: Answer, code: str, **slots: object) -> None:
    answer.steps.append(Step("", "", text=say(answer.lang, f"callsign.notes.{code}", **slots)))


def _warn(answer: Answer, code: str, **slots: object) -> None:
    answer.warnings.append(Notice.of(answer.lang, f"callsign.warnings.{code}", **slots))


TOOL = Tool(
    "callsign",
    fields={"call": Text(), "visiting": Choice(tuple(VISITOR_PREFIXES)), "addition": Choice(plan.ADDITIONS)},
    run=_run,
    example={"call": "DO7ABC/p"},
    folded=("visiting", "addition"),
    related=("band-check", "locator"),
    order=3,
)
