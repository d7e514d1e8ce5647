"""What the band check can tell without a class. None of it changes the verdict."""

from hamcore.answer import Answer, Step
from hamcore.entries import Entries
from hamcore.messages import Conflict, InputError, Notice
from hamcore.rules import germany, switzerland
from hamcore.rules.band_plans import REPEATERS, plan_at
from hamcore.rules.bands import Band, Span, joined, show_band, show_frequency
from hamcore.rules.changes import changes_at
from hamcore.rules.ranges import RANGES, range_holding
from hamcore.tools.calculation import Calculation
from hamcore.words import listed, say

RANGE_KEYS = ("range_low", "range_high")


def band_at(bands: list[Band], f: float) -> Band | None:
    return next((band for band in bands if band.span.distance(f) == 0), None)


def named(band: Band, lang: str) -> str:
    return f"{show_band(band.name, lang)} ({band.span.show(lang)})"


def _explain(answer: Answer, key: str, code: str, /, **slots: object) -> None:
    result = answer.show(key) if key in answer.values else ""
    answer.steps.append(Step(key, result, text=say(answer.lang, f"band_check.facts.{code}", **slots)))


def add_band(answer: Answer, f: float) -> None:
    """From the German table, or from the Swiss one where only that has a band."""
    lang = answer.lang
    german, swiss = (band_at(joined(rows), f) for rows in (germany.USABLE_ROWS, switzerland.ROWS))
    band = german or swiss
    if band is None:
        nearest = min(joined(germany.USABLE_ROWS), key=lambda each: each.span.distance(f))
        answer.values["nearest_band"], answer.texts["nearest_band"] = nearest.name, named(nearest, lang)
        _explain(answer, "nearest_band", "no-band")
        return
    answer.values |= {"band": band.name, "f_low": band.span.low, "f_high": band.span.high}
    answer.texts["band"] = named(band, lang)
    rows = [row.number for row in germany.USABLE_ROWS if band.span.holds(row.span)] if german else []
    for key, place in (("f_low", 0), ("f_high", -1)):
        answer.texts[key] = show_frequency(band.span[place], lang)
        if rows:
            _explain(answer, key, key, band=show_band(band.name, lang), row=rows[place])
    if not german:
        _explain(answer, "band", "only-swiss")
    elif not swiss or swiss.span != german.span:
        abroad = named(swiss, lang) if swiss else ""
        answer.steps.append(Step("band", abroad, text=say(lang, f"band_check.facts.{'' if swiss else 'not-'}swiss")))


def add_range(entries: Entries, answer: Answer) -> None:
    """HF, VHF and so on: of the frequency, or of the range between two given ends."""
    lang = answer.lang
    numbers = {key: round(value, 3) for key, value in entries.numbers.items() if key in ("f", *RANGE_KEYS)}
    ends = [numbers[key] for key in RANGE_KEYS if key in numbers]
    if len(ends) == 2 and not (ends[0] < ends[1] and range_holding(Span(*ends))):
        raise InputError.of(lang, "band_check.errors.no-one-range", "range_high")
    if not numbers or (len(ends) == 1 and "f" not in numbers):
        return
    name = range_holding(Span(min(numbers.values()), max(numbers.values())))
    if name is None and ends:
        keys = [key for key in entries.order if key in numbers]
        names = listed(lang, [answer.calculator.label(key, lang) for key in keys])
        raise Conflict.of(lang, "band_check.errors.contradiction", keys[-1], names=names)
    if name:
        answer.values["range_name"], answer.texts["range_name"] = name, say(lang, f"band_check.ranges.{name}")
        answer.values |= {key: end for key, end in zip(RANGE_KEYS, RANGES[name], strict=True) if key not in numbers}
        low, high = (answer.calculator.variables["f"].show(end, lang) for end in RANGES[name])
        _explain(answer, "range_name", "range", low=low, high=high)


def add_edge_distance(answer: Answer) -> None:
    if "bandwidth" in answer.given:
        Calculation(answer).result("edge_distance = bandwidth/2")


def add_repeaters(entries: Entries, answer: Answer, f: float) -> None:
    """For a band by its name, or for a frequency that the usual repeaters use."""
    plan, is_named = plan_at(f), entries.readings["f"].band
    if plan is None or plan.band not in REPEATERS:
        return
    inputs, outputs = REPEATERS[plan.band]
    if not is_named and inputs.distance(f) and outputs.distance(f):
        return
    lang, shift = answer.lang, outputs.low - inputs.low
    answer.values |= {"repeater_shift": shift, "repeater_input": "below"}
    answer.texts["repeater_input"] = say(lang, "band_check.facts.below")
    _explain(
        answer,
        "repeater_shift",
        "shift",
        inputs=show_frequency(inputs.low, lang),
        outputs=show_frequency(outputs.low, lang),
    )
    if not is_named:
        Calculation(answer).result(
            "f_input = f - repeater_shift" if inputs.distance(f) else "f_output = f + repeater_shift"
        )


def add_band_plan(answer: Answer, f: float) -> None:
    lang, plan = answer.lang, plan_at(f)
    if plan is None:
        return
    segment, usages = plan.segment_at(f), plan.usages_at(f)
    if segment:
        answer.values["iaru_segment"] = list(segment.span)
        answer.texts["iaru_segment"] = segment.span.show(lang)
        answer.values["iaru_modes"] = segment.modes
        answer.texts["iaru_modes"] = say(lang, f"band_plans.modes.{segment.modes}")
    if usages:
        answer.values["iaru_usage"] = [usage.name for usage in usages]
        names = [say(lang, f"band_plans.usages.{usage.name}") for usage in usages]
        answer.texts["iaru_usage"] = say(lang, "core.semicolon").join(names)
    if segment and segment.max_bandwidth:
        answer.values["iaru_bandwidth"] = float(segment.max_bandwidth)
        if round(answer.numbers.get("bandwidth", 0), 3) > segment.max_bandwidth:
            answer.warnings.append(Notice.of(lang, "band_plans.wider-than-plan", limit=answer.show("iaru_bandwidth")))
    if segment and segment.corrected:
        answer.warnings.append(Notice.of(lang, "band_plans.segment-corrected"))
    source = plan.origin(lang)
    told = [f"{say(lang, 'band_plans.not-law')} {source}", *plan.remarks(lang, f)]
    answer.steps += [Step("", "", text=text) for text in told]


def add_changes(answer: Answer, f: float) -> None:
    for change in changes_at(f, answer.values.get("licence")):
        answer.steps.append(Step("", "", text=say(answer.lang, f"band_plans.changes.{change.name}")))
