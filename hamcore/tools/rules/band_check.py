"""May I transmit here, and with how much?"""

from typing import NamedTuple

from hamcore.answer import Answer, Step
from hamcore.calculator import Choice, Variable
from hamcore.entries import Entries
from hamcore.messages import InputError, Notice
from hamcore.quantities import kinds, plausible
from hamcore.quantities.readings import Reading
from hamcore.rules import germany, switzerland
from hamcore.rules.bands import SECONDARY, Band, Row, Span, joined, show_frequency, show_width
from hamcore.tools.rules import band_facts
from hamcore.tools.rules.band_facts import band_at, named
from hamcore.tools.rules.doubts import other_readings, parts_that_differ
from hamcore.tools.rules.german_conditions import apply_german_conditions
from hamcore.tools.rules.inquiry import BROKEN, CAUTION, MET, NOTE, OPEN, STATES, Finding, Inquiry
from hamcore.tools.rules.notification import add_duty_to_notify
from hamcore.tools.rules.power_check import POWER_FIELDS, check_power, derive_powers, strictest
from hamcore.tools.rules.swiss_conditions import apply_swiss_conditions
from hamcore.tools.tool import Tool
from hamcore.words import listed, say

LICENCES = (*germany.CLASSES, *switzerland.CLASSES)
# Nearer to a band edge than this, an ordinary voice signal may cross it: SSB on short wave, FM from 29 MHz up.
_SSB_REACH, _FM_REACH = 3e3, 6e3
_RANGE_END = plausible.RADIO_FREQUENCY._replace(on_air=False)
_NO_OR_YES = ("false", "true")
_YES_NO_LABELS = "band_check.answers"


class Details(NamedTuple):
    """`meant` is the frequency that a number without its unit probably stood for."""

    findings: list[Finding]
    meant: float | None


def _run(entries: Entries, answer: Answer) -> Details | None:
    derive_powers(entries, answer)
    missing = [key for key in ("f", "licence") if key not in entries.order]
    details = None if missing else _judge(entries, answer)
    f = round(entries.numbers["f"], 3) if "f" in entries.numbers else None
    if missing:
        answer.missing, answer.needs = missing, say(entries.lang, f"band_check.needs.{missing[0]}")
        if f is not None:
            band_facts.add_band(answer, f)
    band_facts.add_range(entries, answer)
    band_facts.add_edge_distance(answer)
    add_duty_to_notify(entries, answer)
    if f is not None:
        band_facts.add_changes(answer, f)
        band_facts.add_band_plan(answer, f)
        band_facts.add_repeaters(entries, answer, f)
    return details


def _judge(entries: Entries, answer: Answer, weighs_doubts: bool = True) -> Details:
    # The verdict leads the answer, whatever else was derived before it.
    answer.values = {"allowed": None, **answer.values}
    inquiry = Inquiry(entries, entries.choices["licence"])
    table = germany.USABLE_ROWS if inquiry.licence in germany.CLASSES else switzerland.ROWS
    own_rows = [row for row in table if inquiry.licence in row.limits]
    band = band_at(joined(own_rows), inquiry.f)
    meant = None
    if band:
        inquiry.rows = [row for row in own_rows if row.span.meets(inquiry.signal) and band.span.holds(row.span)]
        _check_within(inquiry, band, answer)
        if weighs_doubts and not any(finding.state == BROKEN for finding in inquiry.findings):
            _weigh_doubts(inquiry, entries, [row for row in own_rows if band.span.holds(row.span)])
    else:
        _refuse(inquiry, table, own_rows, answer)
        meant = _with_likely_unit(inquiry, table)
    _conclude(inquiry, answer)
    return Details(inquiry.findings, meant)


def _weigh_doubts(inquiry: Inquiry, entries: Entries, rows: list[Row]) -> None:
    """Yes only if every reading that is still in doubt gives yes."""
    for changed in other_readings(entries, rows):
        other = entries.with_readings(changed)
        trial = Answer(other)
        try:
            derive_powers(other, trial)
            _judge(other, trial, weighs_doubts=False)
        except InputError:
            continue
        if trial.values["allowed"] is False:
            shown = listed(inquiry.lang, [reading.shown for reading in changed.values()])
            key = next(iter(changed))
            wording = _doubt_wording(key, entries.readings[key], changed[key])
            text = say(inquiry.lang, f"band_check.doubts.{wording}", values=shown, reason=trial.show("reasons"))
            inquiry.findings.append(Finding(OPEN, "reading-in-doubt", text, "", key))
            break
    if entries.readings["f"].band and (parts := parts_that_differ(rows, inquiry.licence)):
        inquiry.find(CAUTION, "band-varies", spans=listed(inquiry.lang, [span.show(inquiry.lang) for span in parts]))


def _doubt_wording(key: str, taken: Reading, other: Reading) -> str:
    if other in taken.rivals:
        return "reading"
    return "band" if taken.band else "frequency-spread" if key == "f" else "spread"


def _refuse(inquiry: Inquiry, table: tuple[Row, ...], own_rows: list[Row], answer: Answer) -> None:
    lang, f = inquiry.lang, inquiry.f
    nearest, own = (min(joined(rows), key=lambda band: band.span.distance(f)) for rows in (table, own_rows))
    row = next((row for row in table if row.span.distance(f) == 0), None)
    german = inquiry.licence in germany.CLASSES
    if row:
        basis = inquiry.basis("row", row.number) if german else inquiry.basis("annex")
        others = listed(lang, list(row.limits))
        inquiry.find(BROKEN, "not-for-class", basis, band=named(nearest, lang), licence=inquiry.licence, others=others)
    else:
        above = german and germany.ROWS[-1].span.distance(f) == 0
        basis = inquiry.basis("condition", 14) if above else inquiry.basis("table" if german else "annex")
        distance = show_width(nearest.span.distance(f), lang)
        inquiry.find(BROKEN, "outside-bands", basis, band=named(nearest, lang), distance=distance)
    if own != nearest:
        inquiry.find(NOTE, "nearest-for-class", band=named(own, lang), licence=inquiry.licence)
    closest = own if row else nearest
    answer.values["nearest_band"], answer.texts["nearest_band"] = closest.name, named(closest, lang)


def _with_likely_unit(inquiry: Inquiry, table: tuple[Row, ...]) -> float | None:
    """145,5 without a unit is read as hertz, which nobody means."""
    if inquiry.f >= table[0].span.low:
        return None
    bands = joined(row for row in table if row.status)
    meant = next((f for factor in (1e6, 1e3, 1e9) if band_at(bands, f := round(inquiry.f * factor, 3))), None)
    if meant:
        inquiry.find(CAUTION, "doubtful-unit", value=show_frequency(meant, inquiry.lang))
    return meant


def _check_within(inquiry: Inquiry, band: Band, answer: Answer) -> None:
    lang, german = inquiry.lang, inquiry.licence in germany.CLASSES
    # "secondary" sorts after "primary".
    inquiry.status = max((row.status for row in inquiry.rows if row.status), default=None)
    if german:
        apply_german_conditions(inquiry)
    else:
        apply_swiss_conditions(inquiry, answer.numbers.get("P_tx"))
    check_power(inquiry, answer)
    _check_edges(inquiry, band.span, inquiry.basis("paragraph", 2) if german else inquiry.basis("annex"))
    if len({(row.status, row.limits[inquiry.licence], row.notes) for row in inquiry.rows}) > 1:
        inquiry.find(NOTE, "several-rows", spans=listed(lang, [row.span.show(lang) for row in inquiry.rows]))
    if inquiry.status == SECONDARY:
        inquiry.find(NOTE, "secondary", inquiry.basis("paragraph", 3) if german else inquiry.basis("footnote", "b"))

    limit = next((limit for limit, _ in strictest(inquiry.limits)), None)
    answer.values |= {
        "max_power": float(limit.watts) if limit else None,
        "power_kind": limit.kind if limit else None,
        "max_bandwidth": inquiry.max_bandwidth,
        "band": band.name,
        "f_low": band.span.low,
        "f_high": band.span.high,
        "status": inquiry.status,
        "conditions": inquiry.notes,
    }
    answer.texts["band"] = named(band, lang)
    if inquiry.status:
        answer.texts["status"] = say(lang, f"band_check.statuses.{inquiry.status}")
    for key in ("max_power", "max_bandwidth"):
        if answer.values[key] is None:
            answer.texts[key] = say(lang, "band_check.not-fixed")
    if limit:
        answer.texts["max_power"] = limit.show(lang).removesuffix(f" {limit.kind}")
    if not inquiry.notes:
        answer.texts["conditions"] = "–"


def _check_edges(inquiry: Inquiry, band: Span, basis: str) -> None:
    lang = inquiry.lang
    edge = min(band, key=lambda edge: abs(edge - inquiry.f))
    room = round(abs(edge - inquiry.f), 3)
    slots = {"edge": show_frequency(edge, lang), "room": show_width(2 * room, lang)}
    reach = min(_SSB_REACH if inquiry.f < germany.TEN_METRE_SPLIT else _FM_REACH, (band.high - band.low) / 4)
    if inquiry.bandwidth is None:
        if room < min(reach, inquiry.max_bandwidth or reach):
            inquiry.find(CAUTION, "near-edge" if room else "on-edge", basis, **slots)
    elif band.holds(inquiry.signal):
        inquiry.find(MET, "inside-band", basis, span=inquiry.signal.show(lang))
    else:
        excess = round(inquiry.bandwidth / 2 - room, 3)
        inquiry.find(BROKEN, "over-edge", basis, excess=show_width(excess, lang), **slots)


def _conclude(inquiry: Inquiry, answer: Answer) -> None:
    lang, findings = inquiry.lang, inquiry.findings
    findings.sort(key=lambda finding: STATES.index(finding.state))
    states = {finding.state for finding in findings}
    answer.values["allowed"] = False if BROKEN in states else None if OPEN in states else True
    if answer.values["allowed"] is None:
        answer.texts["allowed"] = say(lang, "band_check.undecided")
    if reasons := [finding.code for finding in findings if finding.state == BROKEN]:
        answer.values["reasons"] = reasons = list(dict.fromkeys(reasons))
        briefly = [say(lang, f"band_check.briefly.{code}") for code in reasons]
        answer.texts["reasons"] = say(lang, "core.semicolon").join(briefly)
    for finding in findings:
        if finding.state in (MET, NOTE):
            answer.steps.append(Step("", "", text=finding.sentence))
        else:
            answer.warnings.append(Notice(finding.code, finding.sentence, finding.field))
    country = "germany" if inquiry.licence in germany.CLASSES else "switzerland"
    answer.steps.append(Step("", "", text=say(lang, f"band_check.as-of.{country}")))


TOOL = Tool(
    "band-check",
    fields={
        "f": Variable(kinds.FREQUENCY, exact=True, plausible=plausible.RADIO_FREQUENCY),
        "licence": Choice(LICENCES),
        **POWER_FIELDS,
        "bandwidth": Variable(
            kinds.FREQUENCY,
            "B",
            presets=(("", "500 Hz"), ("", "2.7 kHz"), ("", "6 kHz"), ("", "12 kHz")),
            plausible=plausible.BANDWIDTH,
            measure="width",
        ),
        "emission": Choice(("other", "am-tv", "fm-tv", "digital-tv"), "other"),
        "station": Choice(("attended", "remote", "repeater", "automatic", "link"), "attended"),
        "satellite": Choice(("none", "uplink", "downlink"), "none"),
        "weekend": Choice(_NO_OR_YES, "false", _YES_NO_LABELS),
        "contest": Choice(_NO_OR_YES, "false", _YES_NO_LABELS),
        "polarisation": Choice(("horizontal", "vertical", "circular")),
        "site": Choice(("fixed", "portable", "mobile")),
        "notified": Choice(_NO_OR_YES, None, _YES_NO_LABELS),
        "range_low": Variable(kinds.FREQUENCY, "f_1", exact=True, plausible=_RANGE_END),
        "range_high": Variable(kinds.FREQUENCY, "f_2", exact=True, plausible=_RANGE_END),
        "max_power": Variable(kinds.POWER, "P_max", result_only=True),
        "P_tx_max": Variable(kinds.POWER, "P_Smax", result_only=True),
        "max_bandwidth": Variable(kinds.FREQUENCY, "B_max", result_only=True),
        "f_low": Variable(kinds.FREQUENCY, "f_min", exact=True, result_only=True),
        "f_high": Variable(kinds.FREQUENCY, "f_max", exact=True, result_only=True),
        "iaru_bandwidth": Variable(kinds.FREQUENCY, "B_IARU", result_only=True),
        "edge_distance": Variable(kinds.FREQUENCY, "Δf", exact=True, result_only=True),
        "repeater_shift": Variable(kinds.FREQUENCY, "Δf_R", exact=True, result_only=True),
        "f_input": Variable(kinds.FREQUENCY, "f_E", exact=True, result_only=True),
        "f_output": Variable(kinds.FREQUENCY, "f_A", exact=True, result_only=True),
    },
    run=_run,
    example={"f": "145.5 MHz", "licence": "N"},
    related=("erp-eirp", "safety-distance", "cable-loss", "sideband", "callsign"),
    order=1,
)
