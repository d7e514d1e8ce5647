"""S-meter readings as level and voltage, and the difference between two readings."""

import math

from hamcore.answer import Answer
from hamcore.calculator import Choice, Text, Variable
from hamcore.entries import Entries
from hamcore.quantities.domains import ANY
from hamcore.quantities.kinds import DBM, DECIBEL, NUMBER, POWER_RATIO, VOLTAGE, VOLTAGE_RATIO
from hamcore.quantities.showing import show
from hamcore.tools.tool import Tool
from hamcore.tools.tool_messages import ToolMessages
from hamcore.tools.workshop.s_readings import DB_PER_S_UNIT, S1, S9_DBM, plain_s, read_s, show_s

_VOLTS_AT_0_DBM = math.sqrt(1e-3 * 50)
# 1 % in voltage.
_AGREEMENT_DB = 20 * math.log10(1.01)


def voltage(dbm: float) -> float:
    """Across 50 Ω."""
    return _VOLTS_AT_0_DBM * math.pow(10, dbm / 20)


def _given_levels(entries: Entries, s9: float, messages: ToolMessages) -> dict[str, float]:
    """What each entry says, in dB over S9."""
    levels = {"s": read_s(entries.texts["s"], "s", messages)} if "s" in entries.texts else {}
    if "p_dBm" in entries.numbers:
        levels["p_dBm"] = entries.numbers["p_dBm"] - s9
    if "U" in entries.numbers:
        levels["U"] = 20 * math.log10(entries.numbers["U"] / _VOLTS_AT_0_DBM) - s9
    return levels


def _readings(levels: dict[str, float], entries: Entries, messages: ToolMessages) -> dict[str, float]:
    """`s` and `s2` in dB over S9, as far as they are given or follow from the difference."""
    first, difference = next(iter(levels.values()), None), entries.numbers.get("difference")
    second = read_s(entries.texts["s2"], "s2", messages) if "s2" in entries.texts else None
    if levels and max(levels.values()) - min(levels.values()) > _AGREEMENT_DB:
        raise messages.conflict(list(levels))
    if first is None:
        return {} if second is None or difference is None else {"s": second - difference, "s2": second}
    if second is None:
        return {"s": first} if difference is None else {"s": first, "s2": first + difference}
    if difference is not None and abs(second - first - difference) > _AGREEMENT_DB:
        raise messages.conflict([*levels, "s2", "difference"])
    return {"s": first, "s2": second}


def _add_ratios(difference: float, messages: ToolMessages) -> None:
    answer = messages.answer
    answer.values.update(
        difference=difference,
        power_ratio=math.pow(10, difference / 10),
        voltage_ratio=math.pow(10, difference / 20),
        s_units=difference / DB_PER_S_UNIT,
    )
    messages.step("ratio", answer.show("power_ratio"), difference=answer.show("difference"))


def _explain_level(source: str, level: float, s9: float, messages: ToolMessages) -> None:
    answer, lang = messages.answer, messages.lang
    slots = {"s": answer.show("s"), "p": answer.show("p_dBm"), "U": answer.show("U")}
    slots["distance"] = show(abs(level), DECIBEL, lang)
    messages.step("reference", show(s9, DBM, lang), band=answer.show("band"))
    if source == "U":
        messages.step("to-level", slots["p"], **slots)
    if source != "s":
        messages.step("level-below" if level < 0 else "level-above", slots["s"], **slots)
    elif level:
        messages.step("reading-below" if level < 0 else "reading-above", slots["p"], **slots)
    if source != "U":
        messages.step("to-voltage", slots["U"], **slots)


def _run(entries: Entries, answer: Answer) -> dict[str, float] | None:
    messages, lang, s9 = ToolMessages(answer), answer.lang, S9_DBM[entries.choices["band"]]
    levels, difference = _given_levels(entries, s9, messages), entries.numbers.get("difference")
    readings = _readings(levels, entries, messages)
    if not readings:
        if difference is None:
            messages.need("s", "p_dBm", "U")
        else:
            _add_ratios(difference, messages)
        return None
    source, level = next(iter(levels), "s"), readings["s"]
    for key, over_s9 in readings.items():
        answer.values[key], answer.texts[key] = plain_s(over_s9), show_s(over_s9, lang)
        if round(over_s9, 1) < S1:
            messages.warn("below-s1", source if key == "s" else key)
    answer.values.setdefault("p_dBm", s9 + level)
    answer.values.setdefault("U", voltage(s9 + level))

    if "s2" not in readings:
        _explain_level(source, level, s9, messages)
        return readings
    change = readings["s2"] - level if difference is None else difference
    first, second, by = answer.show("s"), answer.show("s2"), show(change, DECIBEL, lang)
    if not levels:
        messages.step("first-reading", first, second=second, difference=by)
    _explain_level(source, level, s9, messages)
    if "s2" not in entries.texts:
        messages.step("second-reading", second, first=first, difference=by)
    elif levels:
        messages.step("difference", by, first=first, second=second)
    _add_ratios(change, messages)
    return readings


TOOL = Tool(
    "s-meter",
    fields={
        "band": Choice(tuple(S9_DBM), "hf"),
        "s": Text(),
        "p_dBm": Variable(DBM, "p"),
        "U": Variable(VOLTAGE, beside="dBµV"),
        "s2": Text(),
        "difference": Variable(DECIBEL, "Δp"),
        "power_ratio": Variable(POWER_RATIO, "G", result_only=True),
        "voltage_ratio": Variable(VOLTAGE_RATIO, "v_U", result_only=True),
        "s_units": Variable(NUMBER, "ΔS", ANY, result_only=True),
    },
    run=_run,
    example={"s": "S7"},
    related=("level-converter", "power-level", "decibel", "signal-chain"),
    order=8,
)
