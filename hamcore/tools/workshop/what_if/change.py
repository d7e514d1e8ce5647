"""What `by` says: a factor, a percentage, decibels, or only a direction."""

import math
import re
from typing import NamedTuple

from hamcore.messages import InputError, quoted
from hamcore.quantities import kinds
from hamcore.quantities.kinds import Kind
from hamcore.quantities.numerals import tidy
from hamcore.quantities.reading import read_marked_quantity
from hamcore.quantities.readings import Reading, check_length
from hamcore.quantities.showing import show_number
from hamcore.quantities.units import plain_letters
from hamcore.tools.tool_messages import ToolMessages
from hamcore.words import LANGUAGES, entry

# Enough for a learner to reach the four digits of a result.
WORKING_DIGITS = 6
_LARGEST_FACTOR = 1e12
_POWERS = (kinds.POWER, kinds.POWER_DENSITY, kinds.POWER_RATIO, kinds.FACTOR_OVER_ISOTROPIC, kinds.FACTOR_OVER_DIPOLE)
_AMPLITUDES = (kinds.VOLTAGE, kinds.CURRENT, kinds.ELECTRIC_FIELD, kinds.MAGNETIC_FIELD, kinds.VOLTAGE_RATIO)


class Change(NamedTuple):
    """`sense` is 1, 0 or −1. With neither a `factor` nor decibels `added`, that is all we know."""

    sense: int
    factor: float | None = None
    added: float | None = None

    @property
    def has_size(self) -> bool:
        return self.factor is not None or self.added is not None

    def applied_to(self, value: float) -> float:
        return value * (self.factor or 1) + (self.added or 0)


def sense_of(before: float, after: float) -> int:
    return 0 if math.isclose(before, after, rel_tol=1e-12) else 1 if after > before else -1


def is_level(kind: Kind) -> bool:
    """A cable's loss per length is in decibels too, but is multiplied like any other quantity."""
    return kind.decibels and kind is not kinds.DECIBEL_PER_100_M


def read_change(text: str, kind: Kind, messages: ToolMessages) -> Change:
    check_length(text, messages.lang, "by")
    typed = tidy(text)
    word = _word(typed, messages)
    if word in ("up", "down"):
        return Change(1 if word == "up" else -1)
    if typed.lower().endswith("db"):
        return _from_decibels(_number(typed[:-2], text, messages), kind, messages)
    if is_level(kind):
        raise messages.error("level-needs-decibels", "by")
    if word:
        return _from_factor(2 if word == "double" else 0.5, messages)
    if typed.endswith("%"):
        return _from_percent(typed, messages)
    if typed.startswith(("+", "-")):
        raise messages.error("unreadable-change", "by", text=quoted(text))
    number = _number(re.sub(r"^[x×*·/:] ?| ?[x×]$", "", typed, flags=re.IGNORECASE), text, messages)
    return _from_factor(1 / number if number and typed.startswith(("/", ":")) else number, messages)


def _word(typed: str, messages: ToolMessages) -> str:
    path, wanted = messages.answer.calculator.message_path("spellings"), plain_letters(typed)
    for lang in LANGUAGES:
        for word, spellings in entry(lang, path).items():
            if wanted in map(plain_letters, spellings):
                return str(word)
    return ""


def _number(typed: str, text: str, messages: ToolMessages) -> float:
    reading: Reading | None
    try:
        reading, marks = read_marked_quantity(typed.strip(), kinds.NUMBER, messages.lang, "by")
    except InputError:
        reading = None
    if reading is None or marks or reading.spread or re.search("[%‰]|pp", typed) or math.isinf(reading.value):
        raise messages.error("unreadable-change", "by", text=quoted(text))
    messages.answer.warnings += reading.notices
    return reading.value


def _from_factor(factor: float, messages: ToolMessages) -> Change:
    if not 1 / _LARGEST_FACTOR <= factor <= _LARGEST_FACTOR:
        raise messages.error("factor-out-of-range", "by")
    return Change(sense_of(1, factor), factor)


def _from_percent(typed: str, messages: ToolMessages) -> Change:
    percent, lang = _number(typed[:-1], typed, messages), messages.lang
    size = show_number(abs(percent), lang, 12)
    if not typed.startswith(("+", "-")):
        raise messages.error("percent-needs-sign", "by", size=size, factor=show_number(percent / 100, lang, 12))
    change = _from_factor(1 + percent / 100, messages)
    shown = show_number(1 + percent / 100, lang, WORKING_DIGITS)
    messages.step("from-percent", shown, sign="−" if percent < 0 else "+", size=size)
    return change


def _from_decibels(decibels: float, kind: Kind, messages: ToolMessages) -> Change:
    if abs(decibels) > 10 * math.log10(_LARGEST_FACTOR):
        raise messages.error("factor-out-of-range", "by")
    if is_level(kind):
        return Change(sense_of(0, decibels), added=decibels)
    if kind not in _POWERS + _AMPLITUDES:
        raise messages.error("no-decibels", "by")
    code, per_decade = ("from-power-decibels", 10) if kind in _POWERS else ("from-amplitude-decibels", 20)
    factor, lang = math.pow(10, decibels / per_decade), messages.lang
    messages.step(code, show_number(factor, lang, WORKING_DIGITS), decibels=show_number(decibels, lang, 12))
    return _from_factor(factor, messages)
