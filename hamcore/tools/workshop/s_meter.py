"""S-meter readings as level and voltage, and the difference between two readings."""

import math
from typing import NamedTuple

from hamcore.answer import Answer
from hamcore.calculator import Choice, Text, Variable
from hamcore.entries import Entries
from hamcore.quantities.domains import ANY
from hamcore.quantities.kinds import DBM, DECIBEL, NUMBER, POWER, POWER_RATIO, VOLTAGE, VOLTAGE_RATIO
from hamcore.quantities.plausible import TRANSMITTER_POWER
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


class _Change(NamedTuple):
    """A change in dB, and the keys that state it."""

    decibels: float
    keys: list[str]


def _given_change(entries: Entries, messages: ToolMessages) -> _Change | None:
    numbers = entries.numbers
    changes = [_Change(numbers["difference"], ["difference"])] if "difference" in numbers else []
    if "power_ratio" in numbers:
        changes.append(_Change(10 * math.log10(numbers["power_ratio"]), ["power_ratio"]))
    if "P1" in numbers and "P2" in numbers:
        changes.append(_Change(10 * math.log10(numbers["P2"] / numbers["P1"]), ["P1", "P2"]))
    if any(abs(change.decibels - changes[0].decibels) > _AGREEMENT_DB for change in changes):
        raise messages.conflict([key for change in changes for key in change.keys])
    return changes[0] if changes else None


def _explain_change(change: _Change, messages: ToolMessages) -> None:
    answer, lang = messages.answer, messages.lang
    if change.keys == ["difference"]:
        return
    ratio = show(math.pow(10, change.decibels / 10), POWER_RATIO, lang)
    if "P1" in change.keys:
        messages.step("powers", ratio, P1=answer.show("P1"), P2=answer.show("P2"))
    messages.step("to-decibels", show(change.decibels, DECIBEL, lang), ratio=ratio)


def _readings(
    levels: dict[str, float], change: _Change | None, entries: Entries, messages: ToolMessages
) -> dict[str, float]:
    """`s` and `s2` in dB over S9, as far as they are given or follow from the difference."""
    first, difference = next(iter(levels.values()), None), change.decibels if change else None
    second = read_s(entries.texts["s2"], "s2", messages) if "s2" in entries.texts else None
    if levels and max(levels.values()) - min(levels.values()) > _AGREEMENT_DB:
        raise messages.conflict(list(levels))
    if first is None:
        return {} if second is None or difference is None else {"s": second - difference, "s2": second}
    if second is None:
        return {"s": first} if difference is None else {"s": first, "s2": first + difference}
    if change and abs(second - first - change.decibels) > _AGREEMENT_DB:
        raise messages.conflict([*levels, "s2", *change.keys])
    return {"s": first, "s2": second}


def _add_ratios(difference: float, messages: ToolMessages) -> None:
    answer = messages.answer
    ratio = answer.numbers.get("power_ratio", math.pow(10, difference / 10))
    answer.values.update(
        difference=difference,
        power_ratio=ratio,
        voltage_ratio=math.pow(10, difference / 20),
        s_units=difference / DB_PER_S_UNIT,
    )
    powers = [key for key in ("P1", "P2") if key in answer.given]
    if "power_ratio" in answer.given or len(powers) == 2:
        messages.step("to-s-units", answer.show("s_units"), difference=answer.show("difference"))
    else:
        messages.step("ratio", answer.show("power_ratio"), difference=answer.show("difference"))
    if len(powers) == 1:
        known = powers[0]
        other, factor, code = ("P2", ratio, "power-after") if known == "P1" else ("P1", 1 / ratio, "power-before")
        answer.values[other] = answer.numbers[known] * factor
        messages.step(code, answer.show(other), power=answer.show(known), ratio=answer.show("power_ratio"))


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
    levels, stated = _given_levels(entries, s9, messages), _given_change(entries, messages)
    readings, difference = _readings(levels, stated, entries, messages), stated.decibels if stated else None
    if stated:
        _explain_change(stated, messages)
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
        "P1": Variable(POWER, plausible=TRANSMITTER_POWER),
        "P2": Variable(POWER, plausible=TRANSMITTER_POWER),
        "power_ratio": Variable(POWER_RATIO, "G"),
        "voltage_ratio": Variable(VOLTAGE_RATIO, "v_U", result_only=True),
        "s_units": Variable(NUMBER, "ΔS", ANY, result_only=True),
    },
    run=_run,
    example={"s": "S7"},
    related=("level-converter", "power-level", "gain", "decibel", "signal-chain"),
    order=8,
)
