"""Numbers and quantities as people write them."""

import math
import re
from functools import lru_cache

from hamcore.quantities.kinds import DURATION, Kind
from hamcore.quantities.numerals import decimal_mark
from hamcore.quantities.units import Unit

DIGITS = 4
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_THIN_SPACE = "\u202f"


def rounded(value: float, digits: int) -> float:
    # The nudge rounds a tie up, as people do, whichever side of it the binary value fell on.
    return float(f"{value * (1 + 4e-15):.{digits - 1}e}")


def exact_digits(value: float, otherwise: int) -> int:
    """Enough digits to show all of a value that ends, such as 14,199858 MHz; `otherwise` for one that does not."""
    return 12 if rounded(value, 12) == rounded(value, 14) else otherwise


def engineering(value: float, digits: int) -> tuple[float, int]:
    """Mantissa and exponent, the exponent a multiple of three."""
    mantissa, exponent = f"{rounded(value, digits):.{digits - 1}e}".split("e")
    shift = int(exponent) % 3
    return float(f"{mantissa}e{shift}"), int(exponent) - shift


@lru_cache(maxsize=128)
def show_number(value: float, lang: str, digits: int = DIGITS) -> str:
    """A number without unit; a power of ten only where the zeros could not be counted at a glance."""
    if math.isinf(value):
        return "∞" if value > 0 else "−∞"
    if value == 0:
        return "0"
    size = abs(rounded(value, digits))
    if not 1e-5 <= size < (1e12 if digits > DIGITS and value % 1000 else 1e7):
        return show_power_of_ten(value, lang, digits)
    places = max(0, digits - 1 - math.floor(math.log10(size)))
    whole, _, decimals = f"{abs(value) * (1 + 4e-15):.{places}f}".partition(".")
    if len(whole) > 4:
        whole = f"{int(whole):,}".replace(",", _THIN_SPACE)
    decimals = decimals.rstrip("0")
    return ("−" if value < 0 else "") + whole + (decimal_mark(lang) + decimals if decimals else "")


def show_power_of_ten(value: float, lang: str, digits: int = DIGITS) -> str:
    mantissa, exponent = engineering(value, digits)
    return show_number(mantissa, lang, digits) + (f"·10{raised(exponent)}" if exponent else "")


def raised(exponent: int) -> str:
    return str(exponent).translate(_RAISED)


def show_in(number: float, symbol: str, lang: str, digits: int = DIGITS) -> str:
    """A number that already is in the unit `symbol`."""
    return show_number(number, lang, digits) + ("" if symbol in ("", "°") else " ") + symbol


def best_unit(value: float, ladder: list[Unit], digits: int = DIGITS) -> Unit:
    """The largest unit in which the value is at least one."""
    if value == 0 or math.isinf(value):
        return min(ladder, key=lambda unit: abs(math.log10(unit.factor)))
    # What rounds up to one counts as one.
    least = 1 - 0.5 * 10.0**-digits
    fitting = [unit for unit in ladder if abs(value) >= least * unit.factor]
    unit = fitting[-1] if fitting else ladder[0]
    if len(ladder) > 1 and not (1e-2 if unit.factor < 1e-6 else 1e-4) <= abs(value / unit.factor) < 1e7:
        # A power of ten beside a prefix would be two exponents.
        return best_unit(0, ladder)
    return unit


# One answer shows each value several times: in its field, in the summary and in the steps.
@lru_cache(maxsize=64)
def show(value: float, kind: Kind, lang: str, digits: int = DIGITS, unit: str | None = None) -> str:
    """A value in `unit` if the kind has it and the value can be put in it, or else in the unit that suits it."""
    chosen = kind.by_symbol.get(unit) if unit else None
    if chosen is None or (chosen.scale == "level" and value < 0):
        chosen = best_unit(value, kind.ladder, digits)
    number = chosen.from_base(value)
    if chosen.symbol.startswith(("dB", "°C")) and math.isfinite(number):
        number = round(number, 9)
    return show_in(number, chosen.symbol, lang, digits)


def show_beside(value: float, kind: Kind, lang: str) -> str:
    """The second form of a value that has one: joules beside watt-hours, minutes beside hours."""
    if not kind.beside or not math.isfinite(value):
        return ""
    if kind is DURATION:
        hours, minutes = divmod(round(value / 60), 60)
        return f"{hours} h {minutes} min" if 0 < hours < 10_000 and minutes else ""
    return show(value, kind, lang, unit=best_unit(value, [kind.by_symbol[symbol] for symbol in kind.beside]).symbol)


def portable(number: float, symbol: str, lang: str) -> str:
    """Text for a link: it is read as the same value, without a warning, in every language."""
    if math.isinf(number):
        return "∞"
    digits = f"{number:.12g}"
    # A fourth decimal keeps 145,125 from looking like a group of thousands.
    digits = re.sub(r"^-?[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9])", r"\g<0>0", digits)
    return f"{digits.replace('.', decimal_mark(lang)).replace('e+', 'e')} {symbol}".strip()


def portable_value(value: float, kind: Kind, lang: str, digits: int = 12) -> str:
    unit = best_unit(value, kind.ladder)
    return portable(rounded(unit.from_base(value), digits), unit.symbol, lang)
