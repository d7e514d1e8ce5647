"""A value with every prefix, and as a power of ten."""

import math
import re
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from hamcore.answer import Answer
from hamcore.calculator import Variable
from hamcore.entries import Entries
from hamcore.quantities.domains import ANY
from hamcore.quantities.kinds import AREA, NUMBER, TEMPERATURE, Kind
from hamcore.quantities.numerals import decimal_mark, tidy
from hamcore.quantities.plausible import ANY_SIZE
from hamcore.quantities.showing import engineering, raised, rounded, show_in, show_power_of_ten
from hamcore.quantities.unit_finding import find_unit
from hamcore.quantities.units import PREFIXES, Unit
from hamcore.tools.fitted_tool import FittedTool
from hamcore.tools.tool_messages import ToolMessages
from hamcore.tools.workshop.any_unit import ALL_KINDS, BARE, kind_among, written_unit

DIGITS = 12
_SMALL_STEPS = {"c": -2, "d": -1, "da": 1, "h": 2}
_SMALL_STEP_NAMES = {
    "centi": "c", "zenti": "c", "deci": "d", "dezi": "d", "deca": "da", "deka": "da", "hecto": "h", "hekto": "h",
}  # fmt: skip
EXPONENTS = dict(sorted({**PREFIXES, **_SMALL_STEPS, "": 0}.items(), key=lambda item: -item[1]))


class Row(NamedTuple):
    """The value with one prefix. `exponent` is the prefix's own, doubled for an area."""

    prefix: str
    exponent: int
    number: float
    shown: str


def _takes_prefixes(kind: Kind) -> bool:
    return not kind.decibels and (bool(kind.prefixes) or kind.name in (AREA.name, TEMPERATURE.name, "bits"))


def _exponent(kind: Kind, prefix: str) -> int:
    return EXPONENTS[prefix] * (2 if kind.name == AREA.name else 1)


def _prefixed(kind: Kind, stem: Unit, prefix: str) -> Unit:
    return Unit(prefix + stem.symbol, stem.factor * 10.0 ** _exponent(kind, prefix))


def _written_out(number: float, symbol: str, lang: str) -> str:
    """With more zeros than elsewhere, because counting them is the point here."""
    if not 1e-9 <= abs(rounded(number, DIGITS)) < 1e12 or 1e-3 <= abs(number) < 1e6:
        return show_in(number, symbol, lang, DIGITS)
    places = DIGITS - 1 - math.floor(math.log10(abs(number)))
    whole, _, decimals = f"{number:,.{places}f}".replace("-", "−").partition(".")
    decimals = ",".join(re.findall(".{1,3}", decimals.rstrip("0")))
    digits = decimal_mark(lang).join(part.replace(",", "\u202f") for part in (whole, decimals) if part)
    return f"{digits} {symbol}".strip()


def _row(value: float, kind: Kind, stem: Unit, prefix: str, lang: str) -> Row:
    unit = _prefixed(kind, stem, prefix)
    number = unit.from_base(value)
    return Row(prefix, _exponent(kind, prefix), number, _written_out(number, unit.symbol, lang))


def _stems(kind: Kind) -> tuple[Unit, ...]:
    return kind.prefixable or (Unit(kind.unit),)


@cache
def _symbols() -> dict[str, tuple[Kind, Unit]]:
    """Every correctly written unit with a prefix. Where two kinds claim one, the commoner kind has it."""
    units = [
        (kind, _prefixed(kind, stem, prefix))
        for kind in filter(_takes_prefixes, ALL_KINDS)
        for stem in _stems(kind)
        for prefix in EXPONENTS
    ]
    # dBd is no decibaud.
    return {tidy(unit.symbol): (kind, unit) for kind, unit in reversed(units) if not unit.symbol.startswith("dB")}


def _only(kind: Kind, unit: Unit, written: str) -> Kind:
    """The kind, made to read `written` as exactly this unit."""
    return replace(kind, others=(*kind.others, unit), aliases={written: unit.symbol})


def _kind_of(entry: object, lang: str) -> Kind | None:
    written = written_unit(entry, lang) if isinstance(entry, str) else ""
    # Here mHz is what it says: the other fields would take it for a slip.
    if written in _symbols():
        return _only(*_symbols()[written], written)
    # N and t are units that we lack, not nano and tera in the wrong case.
    if written.swapcase() in PREFIXES and written not in PREFIXES:
        return NUMBER
    if kind := kind_among(ALL_KINDS, entry, lang):
        return kind
    for start, prefix in (_SMALL_STEP_NAMES | {prefix: prefix for prefix in ("da", "c", "d", "h")}).items():
        rest = written[len(start) :].strip(" -")
        kind = kind_among(ALL_KINDS, f"1 {rest}", lang) if written.lower().startswith(start) else None
        if kind and _takes_prefixes(kind) and (stem := find_unit(rest, kind)[0]) and stem in _stems(kind):
            return _only(kind, _prefixed(kind, stem, prefix), written)
    return None


def _run(entries: Entries, answer: Answer) -> list[Row] | None:
    messages, lang = ToolMessages(answer), answer.lang
    if "value" not in entries.readings:
        messages.need("value")
        return None
    value, shown, *_ = entries.readings["value"]
    kind = answer.calculator.variables["value"].kind
    # Whoever types mAh wants Ah, not coulombs.
    stem = next((stem for stem in _stems(kind) if shown.endswith(stem.symbol)), Unit(kind.unit))
    if kind.decibels:
        stem = Unit(kind.unit)
    if shown.endswith(" mHz"):
        messages.warn("millihertz", "value")
    prefixes = list(EXPONENTS) if _takes_prefixes(kind) or not (kind.unit or kind.decibels) else [""]
    if prefixes == [""]:
        messages.warn("no-prefixes", "value", unit=kind.unit)
    rows = [_row(value, kind, stem, prefix, lang) for prefix in prefixes]
    usual = [row for row in rows if row.prefix not in _SMALL_STEPS or (kind.name == AREA.name and row.prefix == "c")]
    handy = next((row for row in usual if abs(row.number) >= 1 - 1e-13), usual[-1])
    if not value:
        handy = next(row for row in rows if not row.prefix)
    answer.values["prefixed"] = handy.shown
    answer.values["power_of_ten"] = f"{show_power_of_ten(value, lang, DIGITS)} {kind.unit}".strip()
    mantissa, exponent = engineering(value, DIGITS)
    answer.values.update(mantissa=mantissa, exponent=float(exponent))
    for row in rows:
        name = messages.say(f"names.{row.prefix or 'none'}")
        messages.step("row", row.shown, name=name, power=f"10{raised(row.exponent)}")
    return rows


TOOL = FittedTool(
    "prefixes",
    source="value",
    kind_of=_kind_of,
    fitted=("value",),
    fields={
        "value": Variable(BARE, "x", ANY, exact=True, plausible=ANY_SIZE),
        "mantissa": Variable(NUMBER, "m", ANY, exact=True, result_only=True),
        "exponent": Variable(NUMBER, "n", ANY, result_only=True),
    },
    run=_run,
    example={"value": "0.47 µF"},
    related=("ohms-law", "period", "e-series", "number-bases"),
    tables=("prefixes",),
    order=4,
)
