"""A typed quantity, read for a field of a given kind."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from hamcore.messages import InputError, Notice, quoted
from hamcore.quantities.kinds import FREQUENCY, TIME, WAVELENGTHS, Kind
from hamcore.quantities.numerals import Numeral, read_numeral, tidy
from hamcore.quantities.showing import portable, show_in
from hamcore.quantities.units import PREFIX_NAMES, PREFIXES, Unit, plain_letters, spelling
from hamcore.words import say

MAX_CHARACTERS = 200
# Far beyond any real value, and near enough that products of a few values stay finite.
LARGEST, SMALLEST, LARGEST_DECIBELS = 1e40, 1e-40, 400

_INFINITY = {"∞", "inf", "infinity", "infinite", "infini", "unendlich"}
# 4k7, 3V3 and R47: the letter stands where the decimal mark would.
_LETTER_CODE = re.compile(r"([-+]?[0-9]+|(?=[Rrpnuµ]))([^\W\d_eExX])([0-9]+) ?([^0-9]*)")
_HOURS_AND_MINUTES = re.compile(r"([0-9]+)(?:h([0-9]{1,2})(?:min|m)?|:([0-5][0-9])h)")


class Reading(NamedTuple):
    """`shown` says how the text was understood; `portable` is text that means the same in every language."""

    value: float
    shown: str
    portable: str
    notices: tuple[Notice, ...] = ()


# While one field is typed in, the others are read again and again.
@lru_cache(maxsize=64)
def read_quantity(text: str, kind: Kind, lang: str, field: str | None = None) -> Reading:
    check_length(text, lang, field)
    typed = tidy(text)
    if plain_letters(typed).lstrip("+").removesuffix(kind.unit.lower()).strip() in _INFINITY:
        return Reading(math.inf, "∞", "∞")
    numeral = _split(typed, kind, lang)
    if numeral is None or (numeral.divider == ":" and kind.unit):
        raise InputError.of(lang, "core.errors.not-a-number", field, text=quoted(typed), hint=_hint(kind, lang))
    unit, case_changed = find_unit(numeral.rest, kind)
    if unit is None:
        raise _unit_error(numeral.rest, kind, lang, field)
    try:
        value = unit.to_base(numeral.value)
    except (OverflowError, ValueError):
        value = math.nan
    check_size(value if value or unit.scale != "level" else math.nan, kind, lang, field)

    shown = show_in(numeral.value, unit.symbol, lang, 4 if numeral.divider else 12)
    notices = []
    if numeral.ambiguous:
        notices.append(Notice.of(lang, "core.warnings.ambiguous-separator", field, text=quoted(typed), value=shown))
    if case_changed:
        notices.append(Notice.of(lang, "core.warnings.prefix-case", field, text=quoted(typed), value=shown))
    keep_quotient = numeral.divider and not kind.unit and not numeral.ambiguous
    return Reading(value, shown, typed if keep_quotient else portable(numeral.value, unit.symbol, lang), tuple(notices))


def check_length(text: str, lang: str, field: str | None) -> None:
    if len(text) > MAX_CHARACTERS:
        raise InputError.of(lang, "core.errors.too-long", field, limit=MAX_CHARACTERS)


def check_size(value: float, kind: Kind, lang: str, field: str | None) -> None:
    fits = abs(value) <= LARGEST_DECIBELS if kind.decibels else value == 0 or SMALLEST <= abs(value) <= LARGEST
    if not fits:
        raise InputError.of(lang, "core.errors.out-of-range", field)


def find_unit(written: str, kind: Kind) -> tuple[Unit | None, bool]:
    """The unit of this kind that `written` names, and whether it had to be read against its case (mHz as MHz)."""
    if not written:
        return Unit(kind.unit), False
    spelled = spelling(written)
    if not spelled:
        return None, False
    if spelled in kind.whole_units:
        return kind.whole_units[spelled], False
    for name, prefix in PREFIX_NAMES.items():
        if plain_letters(written).startswith(name) and (stem := _stem(written[len(name) :].lstrip("-"), kind)):
            return stem.prefixed(prefix), False
    letter, rest = "µ" if written[0] in "uU" else written[0], written[1:]
    stem = _stem(rest, kind)
    # A bare m might as well be the 40 m band or minutes.
    if stem is None or (written == "m" and kind.name in (FREQUENCY.name, TIME.name)):
        return None, False
    if letter not in kind.prefixes and letter.swapcase() in kind.prefixes:
        looks_deliberate = letter in PREFIXES and rest.strip() == stem.symbol
        return stem.prefixed(letter.swapcase()), looks_deliberate
    # Without a unit only a likely prefix counts: "5 f" in a resistance field is a slip, not femtoohms.
    if letter in kind.prefixes or (letter in PREFIXES and rest):
        return stem.prefixed(letter), False
    return None, False


def _stem(written: str, kind: Kind) -> Unit | None:
    if written.strip():
        return kind.stems.get(spelling(written))
    # A bare prefix needs one obvious unit: "5k" as an energy could be kJ or kWh.
    own = kind.stems.get(spelling(kind.unit))
    return own if not kind.shown or kind.unit in kind.shown or kind.stems.keys() == {spelling(kind.unit)} else None


def _split(typed: str, kind: Kind, lang: str) -> Numeral | None:
    if kind is WAVELENGTHS:
        typed = re.sub(r"^([0-9]*) ?(?:λ|lambda) ?/", lambda start: f"{start[1] or 1}/", typed, flags=re.IGNORECASE)
    if kind.name == TIME.name and (clock := _HOURS_AND_MINUTES.fullmatch(spelling(typed))) and "." not in typed:
        return Numeral(int(clock[1]) * 60 + int(clock[2] or clock[3]), "min")
    numeral = read_numeral(typed, lang)
    if numeral and find_unit(numeral.rest, kind)[0]:
        return numeral
    if code := _LETTER_CODE.fullmatch(typed):
        whole, letter, decimals, unit = code.groups()
        # In 4R7 Ω the letter already is the unit.
        return Numeral(float(f"{whole or 0}.{decimals}"), unit if letter in "Rr" and unit else letter + unit)
    return numeral if numeral and not re.match(r"[-+*^.,:0-9]", numeral.rest) else None


def _hint(kind: Kind, lang: str) -> str:
    return say(lang, f"core.examples.{kind.name}")


def _unit_error(written: str, kind: Kind, lang: str, field: str | None) -> InputError:
    levels = [unit.symbol for unit in kind.others if unit.symbol.startswith("dB")]
    if spelling(written) == "db" and levels:
        return InputError.of(lang, "core.errors.ratio-is-no-level", field, levels=", ".join(levels))
    return InputError.of(lang, "core.errors.wrong-unit", field, unit=quoted(written), hint=_hint(kind, lang))
