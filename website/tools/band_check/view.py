"""The band check's verdict, the rules behind it, and the band plan's advice."""

from hamcore import catalog
from hamcore.answer import Answer
from hamcore.rules import germany
from hamcore.rules.band_plans import plan_at
from hamcore.rules.bands import Limit, Span, show_band
from hamcore.rules.changes import changes_at
from hamcore.tools.rules.band_check import LICENCES, TOOL, Details
from hamcore.tools.rules.band_facts import RANGE_KEYS
from hamcore.tools.rules.inquiry import BROKEN, CAUTION, MET, NOTE, OPEN, Finding
from hamcore.tools.rules.power_check import POWER_FIELDS
from website.band_plans.strip import band_strip, plan_anchor
from website.calculator import fields
from website.calculator.attempt import Attempt
from website.calculator.response import Response
from website.calculator.summary import lines, sentence
from website.tools.facts import fact, facts, remark, remarks
from website.views.markup import Html, address, join, tag
from website.words import say

# The keys that the form keeps folded away, by fold.
FOLDS = {
    "power": tuple(POWER_FIELDS),
    "signal": ("bandwidth", "emission"),
    "operation": ("weekend", "contest", "station", "satellite", "polarisation", "site", "notified"),
    "range": RANGE_KEYS,
}
_BAND = ("band", "nearest_band", "f_low", "f_high")
_GENERAL = ("range_name", "repeater_shift", "repeater_input", "f_input", "f_output", "edge_distance")
_PLAN_WARNINGS = ("wider-than-plan", "segment-corrected")


def extend(response: Response, attempt: Attempt) -> None:
    answer, lang, regions = attempt.answer, attempt.lang, response["regions"]
    regions |= {f"fold:{fold}": fields.fold_contents(attempt, keys) for fold, keys in FOLDS.items()}
    regions["rules:law"] = tag("p", say(lang, "view.band-check.empty"), class_="quiet")
    if answer is None:
        return
    if "f" in answer.given:
        regions["rules:classes"] = _all_classes(answer)
    details = TOOL.details(answer)
    regions["rules:facts"] = _general(answer, _GENERAL if details else (*_BAND, *_GENERAL, "must_notify"))
    regions["rules:plan"] = join(_changes(answer), _plan(answer)) if "f" in answer.given else Html()
    if details is None:
        regions["summary"] = _without_verdict(answer)
        # The plan's warnings stand with the plan.
        regions["notices"] = Html()
        return
    main, detail, tone = _verdict(answer, details)
    findings = details.findings
    # The findings have a list of their own.
    regions["notices"] = Html()
    regions["summary"] = lines(main, detail, tone)
    regions["rules:law"] = _law(answer, findings)
    response["spoken"] = " ".join([f"{main}.", *(each.text for each in findings if each.state not in (MET, NOTE))])


def _without_verdict(answer: Answer) -> Html:
    lang = answer.lang
    if "nearest_band" in answer.values:
        nearest = say(
            lang, "view.band-check.verdicts.nearest", band=show_band(str(answer.values["nearest_band"]), lang)
        )
        return lines(say(lang, "band_check.briefly.outside-bands"), nearest, "bad")
    key = next((key for key in ("band", "range_name") if key in answer.values), None)
    return lines(answer.show(key), answer.needs) if key else sentence(answer.needs)


def _general(answer: Answer, keys: tuple[str, ...]) -> Html:
    """The values that need no class, and how each is found."""
    shown = facts(fact(answer, key) for key in keys)
    told = [step for step in answer.steps if step.key in keys and step.text]
    return shown and join(
        tag("h2", say(answer.lang, "view.band-check.general")),
        shown,
        remarks(remark(NOTE, step.text, f" → {step.result}" if step.result else "") for step in told),
    )


def _limit(answer: Answer) -> Limit | None:
    watts = answer.numbers.get("max_power")
    return Limit(watts, str(answer.values["power_kind"])) if watts else None


def _verdict(answer: Answer, details: Details) -> tuple[str, str, str]:
    """The summary's main line, its second line and its tone."""
    lang, limit = answer.lang, _limit(answer)
    findings = details.findings

    def word(name: str, **slots: object) -> str:
        return say(lang, f"view.band-check.verdicts.{name}", **slots)

    def briefly(state: str) -> str:
        codes = dict.fromkeys(finding.code for finding in findings if finding.state == state)
        return " · ".join(say(lang, f"band_check.briefly.{code}") for code in codes)

    if details.meant:
        return briefly(CAUTION), word("read-as", f=answer.show("f")), "warning"
    if answer.values.get("reasons") == ["outside-bands"]:
        return briefly(BROKEN), word("nearest", band=show_band(str(answer.values["nearest_band"]), lang)), "bad"
    if briefly(BROKEN):
        return word("no"), briefly(BROKEN), "bad"
    if briefly(OPEN):
        return word("open"), briefly(OPEN), "warning"
    if any(finding.code == "on-edge" for finding in findings):
        return word("on-edge"), say(lang, "band_check.briefly.on-edge"), "warning"
    main = word("up-to", limit=limit.show(lang)) if limit else word("yes")
    if briefly(CAUTION):
        return main, briefly(CAUTION), "warning"
    other = limit and limit.equivalent
    about = [word("class", licence=answer.values["licence"]), show_band(str(answer.values["band"]), lang)]
    return main, " · ".join([f"= {other.show(lang)}", *about] if other else about), "good"


def _heading(title: str, badge: str, kind: str) -> Html:
    return tag("h2", title, " ", tag("span", badge, class_=f"badge badge--{kind}"))


def _law(answer: Answer, findings: list[Finding]) -> Html:
    lang, limit = answer.lang, _limit(answer)
    other = limit and limit.equivalent
    kind = tag("span", " ", fields.result(answer, "power_kind"), hidden=limit is None)
    country = "germany" if answer.values["licence"] in germany.CLASSES else "switzerland"
    later = ("P_tx_max", "max_bandwidth", "band", "nearest_band", "status", "conditions", "must_notify")
    return join(
        _heading(say(lang, "view.band-check.law"), say(lang, "view.band-check.binding"), "law"),
        remarks(_finding(finding, lang) for finding in findings if finding.state not in (MET, NOTE)),
        facts(
            [
                fact(answer, "allowed"),
                fact(answer, "reasons"),
                fact(answer, "max_power", kind, tag("small", f"= {other.show(lang)}") if other else None),
                *(fact(answer, key) for key in later),
            ]
        ),
        remarks(
            _finding(finding, lang)
            for finding in findings
            if finding.state in (MET, NOTE) and finding.code != "limited"
        ),
        tag("p", say(lang, f"band_check.as-of.{country}"), class_="fine-print"),
    )


def _finding(finding: Finding, lang: str) -> Html:
    state, code, text, basis, _ = finding
    named = tag("span", say(lang, f"view.band-check.states.{state}"), ": ", class_="visually-hidden")
    return remark(
        state, named, text, " ", basis and tag("small", basis), warning=None if state in (MET, NOTE) else code
    )


def _changes(answer: Answer) -> Html:
    lang, changes = answer.lang, changes_at(round(answer.numbers["f"], 3), answer.values.get("licence"))
    if not changes:
        return Html()
    told = (remark(NOTE, say(lang, f"band_plans.changes.{change.name}")) for change in changes)
    return join(tag("h2", say(lang, "view.band-plans.changes")), remarks(told))


def _plan(answer: Answer) -> Html:
    lang, f = answer.lang, round(answer.numbers["f"], 3)
    plan = plan_at(f)
    if plan is None:
        return Html()
    half = answer.numbers.get("bandwidth", 0) / 2
    advice = [
        remark(CAUTION, each.message, warning=each.code) for each in answer.warnings if each.code in _PLAN_WARNINGS
    ]
    if "iaru_segment" not in answer.values:
        gap = "between" if plan.source == "exam" else "unconfirmed"
        advice.append(remark(NOTE, say(lang, f"view.band-plans.{gap}")))
    advice += [remark(NOTE, text) for text in plan.remarks(lang, f)]
    source = plan.origin(lang)
    link = tag(
        "a",
        say(lang, "view.band-plans.whole-plan", band=plan.band),
        href=f"{address('rules/band-plans/')}#{plan_anchor(plan)}",
    )
    return join(
        _heading(say(lang, "view.band-plans.title"), say(lang, "view.band-plans.recommendation"), "advice"),
        band_strip(plan, lang, Span(f - half, f + half)),
        facts(fact(answer, key) for key in ("iaru_segment", "iaru_modes", "iaru_usage", "iaru_bandwidth")),
        remarks(advice),
        tag("p", say(lang, "view.band-plans.not-law"), " ", source, " ", link, class_="fine-print"),
    )


def _all_classes(answer: Answer) -> Html:
    """Each class's limit for the same signal and station, whatever the power."""
    lang = answer.lang
    question = {key: value for key, value in answer.values.items() if key in answer.given and key not in POWER_FIELDS}
    answers = [catalog.solve("band-check", **question | {"licence": each, "lang": lang}) for each in LICENCES]
    if not any(each.values["allowed"] for each in answers):
        return Html()

    def cell(each: Answer) -> Html:
        if not each.values["allowed"]:
            return tag("td", say(lang, "view.band-check.closed"), class_="quiet")
        limit = _limit(each)
        return tag("td", [each.show("max_power"), " ", tag("small", limit.kind)] if limit else say(lang, "core.yes"))

    return tag(
        "table",
        tag("caption", say(lang, "view.band-check.classes")),
        tag("thead", tag("tr", (tag("th", each, scope="col") for each in LICENCES))),
        tag("tbody", tag("tr", map(cell, answers))),
        class_="data all-classes",
    )
