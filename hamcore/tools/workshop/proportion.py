"""The rule of three: a1/b1 = a2/b2, in any units."""

import math
import re
from collections.abc import Mapping
from functools import lru_cache

from hamcore.answer import Answer
from hamcore.calculator import Calculator, Variable
from hamcore.entries import Entries, is_empty
from hamcore.quantities.domains import NOT_NEGATIVE, POSITIVE
from hamcore.quantities.kinds import DECIBEL, NUMBER, TEMPERATURE, Kind
from hamcore.quantities.plausible import ANY_SIZE
from hamcore.quantities.showing import exact_digits, show
from hamcore.quantities.units import PREFIXES
from hamcore.solver.branch import AGREEMENT
from hamcore.tools.tool import Tool
from hamcore.tools.tool_messages import ToolMessages
from hamcore.tools.workshop.any_unit import ALL_KINDS, BARE, kind_among, written_unit

KEYS = ("a1", "b1", "a2", "b2")
# For each key: the same quantity in the other pair, its partner in its own pair, and the one diagonally opposite.
_AROUND = {"a1": ("a2", "b1", "b2"), "b1": ("b2", "a1", "a2"), "a2": ("a1", "b2", "b1"), "b2": ("b1", "a2", "a1")}
_KINDS = [kind for kind in ALL_KINDS if kind is DECIBEL or not (kind.decibels or kind is TEMPERATURE)]
_OWN_UNIT = re.compile(r"(?:[^\W\d_]|[€$£°]){1,20}")
# Their zero is a convention, so twice the number is not twice as much.
_WITHOUT_ZERO = re.compile(r"db[^/]|°[cf]|celsius", re.IGNORECASE)
_WORKING_DIGITS, _MOST_PIECES = 6, 1e6


@lru_cache(maxsize=16)
def _counted_in(unit: str) -> Kind:
    """A unit that we do not know, such as € or divisions, is only ever compared with itself."""
    return Kind("number", unit, "")


def _kind_of(entry: object, lang: str) -> Kind:
    written = written_unit(entry, lang) if isinstance(entry, str) else ""
    # A calculation has its unit at the end.
    last = re.split("[ 0-9)]", written)[-1]
    kind = kind_among(_KINDS, entry, lang) or kind_among(_KINDS, f"1 {last}", lang)
    # t and N are units that we lack, not prefixes in the wrong case.
    if (kind is None or (kind is BARE and last not in PREFIXES)) and _OWN_UNIT.fullmatch(last):
        return _counted_in(last)
    return NUMBER if kind is None or (kind is BARE and not last and not re.search("[a-zµ]", written, re.I)) else kind


def _alike(a: Kind, b: Kind) -> bool:
    return a.unit.lower() == b.unit.lower() if a.name == b.name == "number" else a.unit == b.unit


def _counts_pieces(result: Kind, supply: Kind) -> bool:
    return result.name == "number" and supply.name != "number" and (not result.unit or result.unit.isalpha())


def _roles(unknown: str, kinds: Mapping[str, Kind]) -> tuple[str, str, str] | None:
    """The key that is scaled, and the two whose quotient scales it."""
    same, partner, opposite = _AROUND[unknown]
    if _alike(kinds[partner], kinds[opposite]):
        return same, partner, opposite
    return (partner, same, opposite) if _alike(kinds[same], kinds[opposite]) else None


class _RuleOfThree:
    def __init__(self, entries: Entries, answer: Answer) -> None:
        self.answer, self.messages, self.readings = answer, ToolMessages(answer), entries.readings
        self.numbers, self.kinds = entries.numbers, {key: answer.calculator.variables[key].kind for key in KEYS}

    def shown(self, value: float, like: str, digits: int | None = None) -> str:
        """In the unit that the entry `like` was typed in."""
        kind, unit = self.kinds[like], self.readings[like].shown.rpartition(" ")[2]
        typed_in = unit if unit in kind.by_symbol else None
        return show(value, kind, self.answer.lang, digits or exact_digits(value, _WORKING_DIGITS + 1), typed_in)

    def solve(self, unknown: str) -> float:
        if (roles := _roles(unknown, self.kinds)) is None:
            raise self.messages.error("unlike-units", list(self.readings)[-1])
        scaled, above, below = roles
        numbers, lang = self.numbers, self.answer.lang
        factor = numbers[above] / numbers[below]
        value, converted = numbers[scaled] * factor, self.shown(numbers[above], below)
        if converted != (typed := self.shown(numbers[above], above)):
            self.messages.step("convert", converted, value=typed)
        shown = show(factor, NUMBER, lang, _WORKING_DIGITS)
        self.messages.step("factor", shown, above=converted, below=self.shown(numbers[below], below))
        result = self.shown(value, scaled, 4)
        self.messages.step("scale", result, value=self.shown(numbers[scaled], scaled), factor=shown)
        if unknown not in numbers:
            self.answer.values[unknown], self.answer.texts[unknown] = value, result
            if _counts_pieces(self.kinds[scaled], self.kinds[above]):
                self._in_whole_pieces(value, scaled, above, below)
            elif factor < 1:
                self._other_part(value, scaled)
        return value

    def _in_whole_pieces(self, count: float, scaled: str, above: str, below: str) -> None:
        if not 1 <= count * (1 + 1e-12) < _MOST_PIECES or "%" in self.readings[scaled].shown:
            return
        whole, supply = math.floor(count * (1 + 1e-12)), self.numbers[above]
        rest = 0.0 if math.isclose(whole, count, rel_tol=1e-11) else supply * (1 - whole / count)
        self.answer.values.update(whole=float(whole), rest=rest)
        self.answer.texts.update(whole=str(whole), rest=self.shown(rest, above, 4))
        each = self.shown(self.numbers[below], above)
        if self.numbers[scaled] != 1:
            each += f" / {show(self.numbers[scaled], NUMBER, self.answer.lang, 12)}"
        self.messages.step("whole", str(whole))
        self.messages.step("rest", self.answer.texts["rest"], supply=self.shown(supply, above), whole=whole, each=each)

    def _other_part(self, part: float, scaled: str) -> None:
        total = self.numbers[scaled]
        self.answer.values["rest"], self.answer.texts["rest"] = total - part, self.shown(total - part, scaled, 4)
        digits = min(12, _WORKING_DIGITS + round(math.log10(total / (total - part or total))))
        slots = {"total": self.shown(total, scaled), "part": self.shown(part, scaled, digits)}
        self.messages.step("other-part", self.answer.texts["rest"], **slots)


def _run(entries: Entries, answer: Answer) -> None:
    messages = ToolMessages(answer)
    for key, reading in entries.readings.items():
        if _WITHOUT_ZERO.search(reading.shown):
            raise messages.error("no-true-zero", key)
    missing = [key for key in KEYS if key not in entries.readings]
    if len(missing) > 1:
        return messages.need(*missing)
    unknown = missing[0] if missing else "b2"
    value = _RuleOfThree(entries, answer).solve(unknown)
    if not missing:
        kinds = {key: answer.calculator.variables[key].kind for key in KEYS}
        scaled, *_ = _roles(unknown, kinds) or (unknown,)
        if not _alike(kinds[scaled], kinds[unknown]) or not math.isclose(
            value, entries.numbers[unknown], rel_tol=AGREEMENT
        ):
            raise messages.conflict(list(entries.readings))
    return None


def _variable(kind: Kind) -> Variable:
    return Variable(kind, domain=POSITIVE, plausible=ANY_SIZE)


class Proportion(Tool[None]):
    def fitted_to(self, given: Mapping[str, object], lang: str) -> Calculator:
        kinds = {key: _kind_of(given[key], lang) for key in KEYS if not is_empty(given.get(key))}
        missing, left_over = [key for key in KEYS if key not in kinds], NUMBER
        if len(missing) == 1 and (roles := _roles(missing[0], kinds)):
            scaled, above = kinds[roles[0]], kinds[roles[1]]
            kinds[missing[0]] = scaled
            left_over = above if _counts_pieces(scaled, above) else scaled
        fields = {key: _variable(kinds.get(key, NUMBER)) for key in KEYS}
        return self.with_fields({**self.fields, **fields, "rest": self.variables["rest"]._replace(kind=left_over)})


TOOL = Proportion(
    "proportion",
    fields={
        **{key: _variable(NUMBER) for key in KEYS},
        "whole": Variable(NUMBER, "n", result_only=True),
        "rest": Variable(NUMBER, "r", NOT_NEGATIVE, result_only=True),
    },
    run=_run,
    example={"a1": "50 m", "b1": "1.8 kg", "b2": "630 g"},
    related=("what-if", "prefixes", "voltage-divider", "meter-error"),
    order=21,
)
