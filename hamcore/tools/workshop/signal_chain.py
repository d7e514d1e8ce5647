"""Gains and losses one after another, and the level after each."""

import math
import re
from typing import NamedTuple

from hamcore.answer import Answer
from hamcore.calculator import Text, Variable
from hamcore.entries import Entries
from hamcore.messages import InputError, quoted
from hamcore.quantities.domains import ANY
from hamcore.quantities.kinds import DBC, DBD, DBI, DECIBEL, NUMBER, POWER, POWER_RATIO
from hamcore.quantities.numerals import tidy
from hamcore.quantities.reading import read_marked_quantity
from hamcore.quantities.readings import LARGEST_DECIBELS
from hamcore.quantities.showing import show, show_number
from hamcore.quantities.units import plain_letters, spelling
from hamcore.solver.parts import MAX_PARTS
from hamcore.tools.tool import Tool
from hamcore.tools.tool_messages import ToolMessages
from hamcore.tools.workshop.s_readings import DB_PER_S_UNIT
from hamcore.tools.workshop.stage_names import split_name, what_it_names

_IN_DECIBELS = {"db": DECIBEL, "dbc": DBC, "dbi": DBI, "dbd": DBD}


class Stage(NamedTuple):
    """`number` counts empty stages too, as the page's rows do. `total` is the gain up to and including this one."""

    number: int
    name: str
    gain: float
    total: float


def signed(decibels: float, lang: str) -> str:
    return ("+" if round(decibels, 9) > 0 else "") + show(decibels, DECIBEL, lang)


def _read_gain(name: str, text: str, messages: ToolMessages) -> float:
    lang, value = messages.lang, re.sub(r"^[x×*·] ?", "", text, flags=re.IGNORECASE)
    written = re.findall(r"db[^\W\d]*", plain_letters(value))
    unit = spelling(written[-1]) if written else ""
    if unit[2:] in ("m", "w", "v", "u", "µv", "mv", "µ"):
        raise messages.error("level-is-no-stage", "stages", text=quoted(text))
    try:
        reading, marks = read_marked_quantity(value, _IN_DECIBELS.get(unit, NUMBER), lang, "stages")
    except InputError as error:
        if error.code == "out-of-range":
            raise
        raise messages.error("not-a-stage", "stages", text=quoted(text)) from None
    if math.isinf(reading.value) or "plus-minus" in marks:
        raise messages.error("not-a-stage", "stages", text=quoted(text))
    messages.answer.warnings += reading.notices
    if unit in ("dbi", "dbd"):
        messages.warn("antenna-reference", "stages", value=reading.shown)
        return reading.value
    named: str = "loss" if "loss" in marks else what_it_names(name)
    if name and not named and unit and reading.value > 0 and not value.startswith("+"):
        messages.warn("read-as-gain", "stages", name=quoted(name), value=signed(reading.value, lang))
    if named == "active":
        named = ""
    if unit in _IN_DECIBELS:
        return _with_sign_of_name(reading.value, value, named, messages)
    # +3 is probably decibels, and -38 % what is lost; neither is safe to guess.
    if value.startswith(("+", "-")) or reading.value <= 0 or (named and reading.value > 1):
        raise messages.error("signed-factor", "stages", text=quoted(text))
    if named != "loss":
        return 10 * math.log10(reading.value)
    if "%" not in reading.shown or reading.value == 1:
        raise messages.error("signed-factor", "stages", text=quoted(text))
    return _with_sign_of_name(-10 * math.log10(1 - reading.value), value, named, messages)


def _with_sign_of_name(decibels: float, text: str, named: str, messages: ToolMessages) -> float:
    """A loss is written without its minus as often as with it. Only a plus makes a gain of it."""
    if not named or decibels <= 0:
        return decibels
    if text.startswith("+") and named == "passive":
        messages.warn("passive-gain", "stages", text=quoted(text))
        return decibels
    messages.warn("read-as-loss", "stages", text=quoted(text), value=signed(-decibels, messages.lang))
    return -decibels


def _read_stages(text: str, messages: ToolMessages) -> list[Stage]:
    stages: list[Stage] = []
    for number, typed in enumerate(map(tidy, re.split(r"[;\n]", text)), 1):
        if not typed:
            continue
        name, value = split_name(typed)
        try:
            gain = _read_gain(name, value, messages)
        except InputError as error:
            raise InputError(messages.say("in-stage", number=number, message=error), "stages", error.code) from None
        total = round(gain + (stages[-1].total if stages else 0), 12) + 0.0
        if abs(total) > LARGEST_DECIBELS:
            raise InputError.of(messages.lang, "core.errors.out-of-range", "stages")
        stages.append(Stage(number, quoted(name), gain, total))
    if len(stages) > MAX_PARTS:
        raise messages.error("too-many-stages", "stages", limit=MAX_PARTS)
    return stages


def factor(decibels: float) -> float:
    return math.pow(10, decibels / 10)


def _run(entries: Entries, answer: Answer) -> list[Stage] | None:
    messages, lang, power = ToolMessages(answer), answer.lang, entries.numbers.get("P_in")
    stages = _read_stages(entries.texts.get("stages", ""), messages)
    if not stages:
        messages.need("stages")
        return None
    gain = stages[-1].total
    answer.values["g"] = gain
    if power:
        answer.values["P_out"] = power * factor(gain)
    answer.values.update(power_ratio=factor(gain), s_units=gain / DB_PER_S_UNIT)
    answer.warnings = list(dict.fromkeys(answer.warnings))
    for stage in stages:
        level = signed(stage.total, lang)
        if power:
            watts = power * factor(stage.total)
            level += f", {show(watts, POWER, lang, unit='dBm')} = {show(watts, POWER, lang)}"
        name = stage.name or messages.say("stage", number=stage.number)
        messages.step(
            "after", level, name=name, gain=signed(stage.gain, lang), factor=show_number(factor(stage.gain), lang)
        )
    return stages


TOOL = Tool(
    "signal-chain",
    fields={
        "stages": Text(),
        "P_in": Variable(POWER),
        "g": Variable(DECIBEL, result_only=True),
        "P_out": Variable(POWER, beside="dBm", result_only=True),
        "power_ratio": Variable(POWER_RATIO, "G", result_only=True),
        "s_units": Variable(NUMBER, "ΔS", ANY, result_only=True),
    },
    run=_run,
    example={"stages": "+13 dB; -1.5 dB; 80 %", "P_in": "5 W"},
    related=("decibel", "gain", "cable-loss", "power-level", "erp-eirp", "s-meter"),
    tables=("decibels-short",),
    order=7,
)
