"""The grammar of a quantity.

quantity = {word} (literal | calculation) {word} [tolerance | rating]

A literal is one value (`literal.py`), a calculation joins literals (`arithmetic.py`), and the words are what prose puts
around a value (`surroundings.py`). What those words mean for one particular field is left to the caller.
"""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from hamcore.messages import InputError, Notice, quoted
from hamcore.quantities import kinds
from hamcore.quantities.arithmetic import read_calculation
from hamcore.quantities.kinds import Kind
from hamcore.quantities.literal import as_reading, find_literal, is_infinity, unreadable
from hamcore.quantities.numerals import tidy
from hamcore.quantities.readings import Reading, check_length
from hamcore.quantities.surroundings import Mark, peel
from hamcore.quantities.terms import DIMENSIONS

_PLUS_MINUS = r"(?:±|\+ ?/? ?-)"
_NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
# 100 Ω ±5 %, 50 ± 2 Ω, (50 ± 2) Ω, 4k7 1 %, 100 nF +80/-20 %
_TOLERANCE = re.compile(
    rf"\(?(?P<value>.*?[^ ,(])[ ,(]*(?:{_PLUS_MINUS} ?|\+{_NUMBER} ?%? ?/ ?-|(?<=[ ,(])(?<![-+*×x/·] )(?=\S+ ?%\)?$))"
    rf"(?P<size>{_NUMBER})\)? ?(?P<unit>[^0-9)]*)\)?"
)
_WATT_FRACTION = r"1/(?:[248]|1[06]) ?[Ww](?:att)?"
# 100 µF/25 V, 10k 1/4W, 230 V 50 Hz, 4,9 dB/100 m bei 144 MHz
_RATING = re.compile(
    rf"(.*?[^ ,(/])(?:[ ,(]*(?:@|/| bei | at | à ) ?|[,(]* \(?)({_WATT_FRACTION}|{_NUMBER} ?[^\W\d]+)\)?"
)
_RANGE = re.compile(
    r"(?:von |from |de |zwischen |between |entre )?[-+]?[0-9][^ ]*?(?: ?[^\W\d]+)?"
    r"(?: ?(?:\.{2,}|~) ?| (?:bis|to|à|a|und|and|et|oder|or|ou) )[-+]?[0-9].*",
    re.IGNORECASE,
)
_SEVERAL_RATINGS = re.compile(
    rf"{_NUMBER}(?: ?/ ?{_NUMBER}){{2,}} ?[^\W\d]+|{_NUMBER} ?([^\W\d]+) ?/ ?{_NUMBER} ?\1|({_NUMBER})-0-\2\D*"
)
_COMPLEX = re.compile(r"[0-9].*[-+] ?(?:j ?[0-9].*|[0-9.,]+ ?j.*)")


class Quantity(NamedTuple):
    reading: Reading
    marks: frozenset[Mark] = frozenset()


def read_quantity(text: str, kind: Kind, lang: str, field: str | None = None) -> Reading:
    """For a field that any remark on the value leaves cold."""
    return read_marked_quantity(text, kind, lang, field).reading


# While one field is typed in, the others are read again and again.
@lru_cache(maxsize=64)
def read_marked_quantity(text: str, kind: Kind, lang: str, field: str | None = None) -> Quantity:
    check_length(text, lang, field)
    return _Reader(kind, lang, field).quantity(tidy(text))


class _Reader(NamedTuple):
    kind: Kind
    lang: str
    field: str | None

    def quantity(self, typed: str, may_have_aside: bool = True) -> Quantity:
        marks: set[Mark] = set()
        whole, failure = typed, None
        while True:
            if not re.match(f"[=≈~ ]*{_PLUS_MINUS}", typed):
                try:
                    if found := self._value(typed) if not may_have_aside else self._with_aside(typed):
                        return Quantity(found.reading, found.marks | marks - {""})
                except InputError as error:
                    failure = failure or error
            if not (peeled := peel(typed, self.kind)):
                raise failure or self._error(typed if typed[:1].isdigit() else whole)
            typed = peeled[0]
            marks.add(peeled[1])

    def _value(self, typed: str) -> Quantity | None:
        if is_infinity(typed, self.kind):
            return Quantity(Reading(math.inf, "∞", "∞"))
        if literal := find_literal(typed, self.kind, self.lang):
            return Quantity(as_reading(literal, typed, *self))
        if self.kind.unit and _SEVERAL_RATINGS.fullmatch(typed):
            raise InputError.of(self.lang, "core.errors.several-values", self.field, text=quoted(typed))
        if self.kind is kinds.RESISTANCE and _COMPLEX.fullmatch(typed):
            raise InputError.of(self.lang, "core.errors.complex-value", self.field, text=quoted(typed))
        reading = read_calculation(typed, *self)
        return Quantity(reading) if reading else None

    def _with_aside(self, typed: str) -> Quantity | None:
        """The value, alone or with a tolerance or a rating behind it."""
        if not find_literal(typed, self.kind, self.lang) and (found := self._with_tolerance(typed)):
            return found
        try:
            return self._value(typed) or self._with_rating(typed)
        except InputError as error:
            if error.code == "units-mismatch" and (found := self._with_rating(typed)):
                return found
            raise

    def _with_tolerance(self, typed: str) -> Quantity | None:
        if not (parts := _TOLERANCE.fullmatch(typed)):
            return None
        size = f"{parts['size']} {parts['unit']}".strip()
        share = find_literal(size, kinds.NUMBER, self.lang) if parts["unit"] else None
        ratio = self.kind.decibels or "db" in parts["value"].lower()
        literal = share or find_literal(size, kinds.DECIBEL if ratio else self.kind, self.lang)
        # In 12 34 % nothing says that the second number is a tolerance.
        if not literal or (parts["value"][-1].isdigit() and not re.search("[-±a-zA-Zµ]", typed)):
            return None
        reading, marks = self.quantity(parts["value"], may_have_aside=False)
        if reading.bare and parts["unit"] and (not share or not self.kind.unit):
            reading = self.quantity(f"{parts['value']} {parts['unit']}", may_have_aside=False).reading
        spread = literal.amount.unit.to_base(literal.amount.number) if literal.amount.unit.scale == "linear" else 0
        if ratio and not self.kind.decibels:
            spread = reading.value * (math.pow(10, min(spread, 100) / 10) - 1)
        elif share and self.kind.unit:
            spread *= abs(reading.value)
        return Quantity(reading._replace(spread=spread), marks)

    def _with_rating(self, typed: str) -> Quantity | None:
        parts = _RATING.fullmatch(typed)
        if not parts or find_literal(parts[2], self.kind, self.lang) or parts[1][-1] in "-+*×x·":
            return None
        rated = (kinds.VOLTAGE, kinds.CURRENT, kinds.POWER, kinds.FREQUENCY, kinds.RESISTANCE, kinds.CHARGE)
        if not any(find_literal(parts[2], kind, self.lang) for kind in DIMENSIONS if kind in rated):
            return None
        try:
            reading, marks = self.quantity(parts[1])
        except InputError:
            return None
        aside = Notice.of(self.lang, "core.warnings.left-aside", self.field, text=quoted(parts[2]))
        return None if reading.bare else Quantity(reading.noting(aside), marks)

    def _error(self, typed: str) -> InputError:
        if _RANGE.fullmatch(typed):
            return InputError.of(self.lang, "core.errors.several-values", self.field, text=quoted(typed))
        return unreadable(typed, *self)
