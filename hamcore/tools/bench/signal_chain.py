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
from hamcore.quantities.reading import LARGEST_DECIBELS, read_quantity
from hamcore.quantities.showing import show, show_number
from hamcore.quantities.units import spelling
from hamcore.solver.parts import MAX_PARTS
from hamcore.tools.bench.any_unit import written_unit
from hamcore.tools.bench.s_readings import DB_PER_S_UNIT
from hamcore.tools.bench.voice import Voice
from hamcore.tools.tool import Tool

_IN_DECIBELS = {"db": DECIBEL, "dbc": DBC, "dbi": DBI, "dbd": DBD}
_NAMED = re.compile(r"([^:=]*[^\W\d_][^:=]*?) ?[:=] ?(.+)")


class Stage(NamedTuple):
    """`number` counts empty stages too, as the page's rows do. `total` is the gain up to and including this one."""

    number: int
    name: str
    gain: float
    total: float


def signed(decibels: float, lang: str) -> str:
    return ("+" if round(decibels, 9) > 0 else "") + show(decibels, DECIBEL, lang)


def _read_gain(text: str, voice: Voice) -> float:
    lang, value = voice.lang, re.sub(r"^[x×*·] ?", "", text, flags=re.IGNORECASE)
    unit = spelling(written_unit(value, lang))
    if unit.startswith("db") and unit[2:] in ("m", "w", "v", "u", "µv", "mv", "µ"):
        raise voice.error("level-is-no-stage", "stages", text=quoted(text))
    try:
        reading = read_quantity(value, _IN_DECIBELS.get(unit, NUMBER), lang, "stages")
    except InputError as error:
        if error.code == "out-of-range":
            raise
        raise voice.error("not-a-stage", "stages", text=quoted(text)) from None
    if math.isinf(reading.value):
        raise voice.error("not-a-stage", "stages", text=quoted(text))
    voice.answer.warnings += reading.notices
    if unit in ("dbi", "dbd"):
        voice.warn("antenna-reference", "stages", value=reading.shown)
    if unit in _IN_DECIBELS:
        return reading.value
    # +3 is probably decibels, and -38 % what is lost; neither is safe to guess.
    if value.startswith(("+", "-", "±")) or reading.value <= 0:
        raise voice.error("signed-factor", "stages", text=quoted(text))
    return 10 * math.log10(reading.value)


def _read_stages(text: str, voice: Voice) -> list[Stage]:
    stages: list[Stage] = []
    for number, typed in enumerate(map(tidy, re.split(r"[;\n]", text)), 1):
        if not typed:
            continue
        named = _NAMED.fullmatch(typed)
        try:
            gain = _read_gain(named[2] if named else typed, voice)
        except InputError as error:
            raise InputError(voice.say("in-stage", number=number, message=error), "stages", error.code) from None
        total = round(gain + (stages[-1].total if stages else 0), 12) + 0.0
        if abs(total) > LARGEST_DECIBELS:
            raise InputError.of(voice.lang, "core.errors.out-of-range", "stages")
        stages.append(Stage(number, quoted(named[1]) if named else "", gain, total))
    if len(stages) > MAX_PARTS:
        raise voice.error("too-many-stages", "stages", limit=MAX_PARTS)
    return stages


def factor(decibels: float) -> float:
    return math.pow(10, decibels / 10)


def _run(entries: Entries, answer: Answer) -> None:
    voice, lang, power = Voice(answer), answer.lang, entries.numbers.get("P_in")
    stages = answer.details = _read_stages(entries.texts.get("stages", ""), voice)
    if not stages:
        return voice.need("stages")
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
        name = stage.name or voice.say("stage", number=stage.number)
        voice.step(
            "after", level, name=name, gain=signed(stage.gain, lang), factor=show_number(factor(stage.gain), lang)
        )
    return None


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
)
