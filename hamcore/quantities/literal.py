"""One value as it is written: a number and its unit, or one of the other notations."""

import math
import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from hamcore.messages import InputError, Notice, quoted
from hamcore.quantities.kinds import TIME, WAVELENGTHS, Kind
from hamcore.quantities.notations import AFTER_PLAIN, BEFORE_PLAIN, Amount, Notation
from hamcore.quantities.numerals import Numeral, read_numeral, tidy
from hamcore.quantities.readings import Reading, check_length, check_size
from hamcore.quantities.showing import portable, show_in
from hamcore.quantities.unit_finding import find_unit
from hamcore.quantities.units import plain_letters, spelling
from hamcore.words import say

_INFINITY = {"∞", "inf", "infinity", "infinite", "infini", "unendlich"}
_EVERYDAY_DENOMINATORS = (2, 3, 4, 8, 16, 32, 64)
# With these remarks the rivals are as likely as the reading itself.
_UNSETTLING = ("pair-or-quotient", "two-readings")


class Literal(NamedTuple):
    """`numeral` is there if the text was a plain number, with or without a unit."""

    amount: Amount
    numeral: Numeral | None = None

    @property
    def is_bare(self) -> bool:
        return self.numeral is not None and not self.numeral.rest


def find_literal(typed: str, kind: Kind, lang: str, quotients: bool = True) -> Literal | None:
    """The value that the whole of the tidied text is, if it is one of this kind."""
    if kind is WAVELENGTHS:
        typed = re.sub(r"^([0-9]*) ?(?:λ|lambda) ?/", lambda start: f"{start[1] or 1}/", typed, flags=re.IGNORECASE)
    return (
        _in_notation(BEFORE_PLAIN, typed, kind, lang)
        or _plain(read_numeral(typed, lang, quotients), kind)
        or _in_notation(AFTER_PLAIN, typed, kind, lang)
    )


def _in_notation(notations: Iterable[Notation], typed: str, kind: Kind, lang: str) -> Literal | None:
    return next((Literal(amount) for notation in notations if (amount := notation(typed, kind, lang))), None)


def _plain(numeral: Numeral | None, kind: Kind) -> Literal | None:
    if numeral is None or (numeral.divider == ":" and kind.unit):
        return None
    unit, against_case = find_unit(numeral.rest, kind)
    if unit is None:
        return None
    if numeral.terms and (kind.unit or unit.symbol) and _could_be_a_pair(numeral.terms, kind):
        amount = Amount(numeral.value, unit, "pair-or-quotient", tuple(Amount(term, unit) for term in numeral.terms))
    elif numeral.rival is not None:
        amount = Amount(numeral.value, unit, "ambiguous-separator", (Amount(numeral.rival, unit),))
    else:
        amount = Amount(numeral.value, unit, "prefix-case" if against_case else "")
    return Literal(amount, numeral)


def _could_be_a_pair(terms: tuple[float, ...], kind: Kind) -> bool:
    """230/400 V are two ratings; 1/4 W, 5/8 in and 1/50 s are fractions, and 13,8/2 V is a half."""
    above, below = terms
    if kind.decibels:
        return True
    if above == 1 and (kind.name == TIME.name or below in (10, 100, 1000)):
        return False
    if above < below and above % 1 == 0 and below in _EVERYDAY_DENOMINATORS:
        return math.gcd(int(above), int(below)) > 1
    return not (below == 2 and above > 6)


def as_reading(literal: Literal, typed: str, kind: Kind, lang: str, field: str | None) -> Reading:
    amount, numeral = literal
    is_quotient = bool(numeral and numeral.divider)
    reading = _converted(amount, lang, 4 if is_quotient else 12)
    check_size(reading.value, kind, lang, field)
    if is_quotient and not kind.unit and not amount.remark:
        reading = reading._replace(portable=typed)
    rivals = tuple(_converted(rival, lang, 12) for rival in amount.rivals)
    notices = [Notice.of(lang, f"core.warnings.{amount.remark}", field, text=quoted(typed), value=reading.shown)
               ] if amount.remark else []  # fmt: skip
    return reading._replace(
        notices=tuple(notices),
        rivals=tuple(rival for rival in rivals if math.isfinite(rival.value) and rival.value != reading.value),
        unsettled=amount.remark in _UNSETTLING,
        bare=literal.is_bare,
    )


def _converted(amount: Amount, lang: str, digits: int) -> Reading:
    number, unit, *_ = amount
    try:
        value = unit.to_base(number)
    except (OverflowError, ValueError):
        value = math.nan
    if not math.isfinite(value) or (unit.scale == "level" and not value):
        return Reading(math.nan, "", "")
    return Reading(value, show_in(number, unit.symbol, lang, digits), portable(number, unit.symbol, lang))


def is_infinity(typed: str, kind: Kind) -> bool:
    return plain_letters(typed).lstrip("+").removesuffix(kind.unit.lower()).strip() in _INFINITY


@lru_cache(maxsize=64)
def read_literal(text: str, kind: Kind, lang: str, field: str | None = None) -> Reading:
    """For text in which words and signs have other meanings, such as a list of values or a network."""
    check_length(text, lang, field)
    typed = tidy(text)
    if is_infinity(typed, kind):
        return Reading(math.inf, "∞", "∞")
    if literal := find_literal(typed, kind, lang):
        return as_reading(literal, typed, kind, lang, field)
    raise unreadable(typed, kind, lang, field)


def unreadable(typed: str, kind: Kind, lang: str, field: str | None) -> InputError:
    """The error that says what is wrong with text that is no value: its unit, or else its number."""
    numeral, hint = read_numeral(typed, lang), say(lang, f"core.examples.{kind.name}")
    if numeral is None or not numeral.rest or re.match(r"[-+*^.,:0-9]", numeral.rest):
        return InputError.of(lang, "core.errors.not-a-number", field, text=quoted(typed), hint=hint)
    levels = [unit.symbol for unit in kind.others if unit.symbol.startswith("dB")]
    if spelling(numeral.rest) == "db" and levels:
        return InputError.of(lang, "core.errors.ratio-is-no-level", field, levels=", ".join(levels))
    return InputError.of(lang, "core.errors.wrong-unit", field, unit=quoted(numeral.rest), hint=hint)
