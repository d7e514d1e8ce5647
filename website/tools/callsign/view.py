"""A call sign taken apart, with what the plan says about it."""

from hamcore.answer import Answer
from hamcore.rules.call_signs import ADDITIONS, PLACE_ADDITIONS
from hamcore.tools.rules.call_parts import Parts
from hamcore.tools.rules.callsign import TOOL
from website.calculator.attempt import Attempt
from website.calculator.response import Response
from website.calculator.summary import lines, sentence
from website.tools.facts import fact, facts, remark, remarks
from website.views.markup import Html, join, tag
from website.words import say

_FACTS = (
    "valid", "reason", "country", "written", "call_abroad", "licence", "uses", "phasing_out", "kind", "series",
    "time_limit", "additions", "compulsory",
)  # fmt: skip


def extend(response: Response, attempt: Attempt) -> None:
    answer, regions = attempt.answer, response["regions"]
    parts = TOOL.details(answer)
    if answer is None:
        return
    if answer.needs:
        regions["summary"] = sentence(answer.needs)
        regions["call:meaning"] = tag("p", answer.needs, class_="quiet")
        return
    main, detail, tone = _verdict(answer)
    state = {"bad": "broken", "": "note"}.get(tone, "caution")
    regions["summary"] = lines(main, detail, tone)
    regions["notices"] = Html()
    regions["call:warnings"] = remarks(remark(state, each.message, warning=each.code) for each in answer.warnings)
    regions["call:meaning"] = join(
        _anatomy(parts, answer) if parts and answer.values["valid"] else None,
        facts(fact(answer, key) for key in _FACTS),
        remarks(remark("note", step.text) for step in answer.steps),
    )
    response["spoken"] = " ".join([f"{main}.", f"{detail}.", *(notice.message for notice in answer.warnings)])
    if parts and answer.values.get("kind") != "fox-hunt":
        response["control"] = {addition: _toggle(parts, addition) for addition in ADDITIONS}


def _verdict(answer: Answer) -> tuple[str, str, str]:
    lang, values = answer.lang, answer.values
    if "valid" not in values:
        return (
            say(lang, f"view.callsign.{'compulsory' if values['compulsory'] else 'optional'}"),
            answer.show("addition"),
            "",
        )
    if values.get("reason") == "foreign":
        return say(lang, "view.callsign.outside"), answer.show("country" if "country" in values else "reason"), ""
    if values.get("call_abroad"):
        return answer.show("call_abroad"), answer.show("visiting"), "good"
    if not values["valid"]:
        return say(lang, "view.callsign.invalid"), answer.show("reason"), "bad"
    tone = "warning" if answer.warnings else "good"
    if values["licence"] is None:
        return answer.show("kind"), "", tone
    uses = values["uses"]
    assert isinstance(uses, list)
    # The line has room for two uses in words.
    named = ", ".join(say(lang, f"callsign.uses.{use}") if len(uses) <= 2 else str(use) for use in uses)
    detail = named if values["kind"] == "standard" else answer.show("kind")
    return say(lang, "view.callsign.class", licence=values["licence"]), detail, tone


def _anatomy(parts: Parts, answer: Answer) -> Html:
    kind, call = answer.values["kind"], parts.call
    if kind == "fox-hunt":
        return Html()
    own = [("home", call)] if kind == "guest" else [("prefix", call[:2]), ("digit", call[2]), ("suffix", call[3:])]
    pieces = [("host", parts.host and f"{parts.host}/"), *own, ("addition", Parts("", "", parts.additions).written)]
    return tag(
        "p",
        (
            tag("span", tag("b", text), " ", tag("small", say(answer.lang, f"view.callsign.{role}")), data_part=role)
            for role, text in pieces
            if text
        ),
        class_="anatomy",
    )


def _toggle(parts: Parts, addition: str) -> dict[str, bool | str]:
    """Whether the call sign has the addition, and how it reads once that is switched."""
    present = addition in parts.additions
    replaced = PLACE_ADDITIONS if addition in PLACE_ADDITIONS and not present else (addition,)
    wanted = [each for each in parts.additions if each not in replaced] + ([] if present else [addition])
    ordered = [each for each in ADDITIONS if each in wanted] + [each for each in wanted if each not in ADDITIONS]
    return {"pressed": present, "text": parts._replace(additions=tuple(ordered)).written}
