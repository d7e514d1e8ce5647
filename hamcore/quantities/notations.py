"""Ways of writing one value that are not simply a number and a unit. Each gives None for text that is not its own."""

import math
import re
from collections.abc import Callable
from typing import NamedTuple

from hamcore.quantities import kinds
from hamcore.quantities.band_names import band_holding
from hamcore.quantities.kinds import Kind
from hamcore.quantities.numerals import Numeral, read_numeral
from hamcore.quantities.showing import rounded
from hamcore.quantities.unit_finding import find_unit
from hamcore.quantities.units import Unit, plain_letters, spelling


class Amount(NamedTuple):
    """A number of units. `remark` is the code of a warning on how it was read; `rivals` are other readings."""

    number: float
    unit: Unit
    remark: str = ""
    rivals: tuple["Amount", ...] = ()


Notation = Callable[[str, Kind, str], Amount | None]

_DISPLAY = re.compile(r"([1-9][0-9]{0,4}(?:[.,][0-9]{3}){1,2})[.,]([0-9]{1,3}) ?(\D*)")
_FLAT_POWER = re.compile(r"(?:(-?[0-9]+(?:[.,][0-9]+)?) ?[·⋅∙*xX×] ?)?10(-[1-9][0-9]?|[2-9]|12) ?([^\W\d]\D*|)")
_TOLERANCE_LETTER = "[BCDFGJKMZ]"
_THREE_DIGIT_CODE = re.compile(r"([1-9][0-9])([0-8]) ?([JKMZjkz]|(?<=[1-6])m)")
_R_CODE = re.compile(rf"([0-9]*)R([0-9]+) ?({_TOLERANCE_LETTER})?", re.IGNORECASE)
_LETTER_AND_TOLERANCE = re.compile(r"([0-9]*(?:[.,][0-9]+)?)([RrkKMpnuµ])([0-9]*) ?([BCDFGJKMZjk])")
# The unit in which the digits on a part count.
_MARKED_IN = {kinds.RESISTANCE.name: "Ω", kinds.CAPACITANCE.name: "pF", kinds.INDUCTANCE.name: "µH"}
# 4k7, 3V3 and R47: the letter stands where the decimal mark would.
_LETTER_CODE = re.compile(r"([-+]?[0-9]+|(?=[Rrpnuµ]))([^\W\d_eExX])([0-9]+) ?([^0-9]*)")
_CLOCK = re.compile(r"([0-9]+)(?:h([0-9]{1,2})m?|:([0-5][0-9])h)")
_TWO_UNITS = re.compile(r"([0-9]+) ?('|[^\W\d]+)\.?(?:(?<=')-|,? (?:and |und |et )?)?([0-9].*)")
_PART_OF_A_WAVE = re.compile(
    r"(?:(viertel|quarter|quart d')|(halbe?|half|demi)|ganze?|full)[ -]?(?:welle|wave|onde)", re.IGNORECASE
)
_GAUGE = re.compile(r"(?:awg[ -]?#?|#)([0-9]{1,2})|#?([0-9]{1,2})[ -]?(?:awg|gauge)", re.IGNORECASE)
_E_FOR_OHMS = re.compile(r"([0-9]+(?:[.,][0-9]{1,2})?) ?E")
# Read, but never shown: for each kind their names, the unit that they become, and its factor and offset.
_FOREIGN_UNITS = {
    kinds.LENGTH.name: ((r"mi|miles?|meilen?", "km", 1.609344, 0.0), (r"mils?|thou", "mm", 0.0254, 0.0)),
    kinds.TEMPERATURE.name: ((r"° ?f|(?:° ?|grad |degre+s? )?fahrenheit", "°C", 5 / 9, -160 / 9),),
}


def radio_display(typed: str, kind: Kind, lang: str) -> Amount | None:
    """145.500.000 MHz and 14.074.00: a radio shows the digits of the hertz, in groups, whatever unit stands beside."""
    display = _DISPLAY.fullmatch(typed) if kind.name == kinds.FREQUENCY.name else None
    unit = display and find_unit(display[3], kind)[0]
    if not display or not unit:
        return None
    groups = [*re.split("[.,]", display[1]), display[2].ljust(3, "0")]
    hertz, megahertz = float("".join(groups)), kind.by_symbol["MHz"]
    if unit.factor > megahertz.factor:
        hertz *= unit.factor / 1000 ** (len(groups) - 1)
    shown = Amount(hertz / 1e6, megahertz)
    ordinary = read_numeral(typed, lang)
    if ordinary and len(set(re.findall("[.,]", typed))) > 1:
        # With both marks it is an ordinary number, unless only the display's reading lies in a band.
        taken_for_a_display = band_holding(hertz) and not band_holding(unit.to_base(ordinary.value))
        rivals = (Amount(ordinary.value, unit),) if unit.factor > 1 else ()
        return shown._replace(remark="two-readings" * len(rivals), rivals=rivals) if taken_for_a_display else None
    if ordinary and unit.factor < megahertz.factor:
        grouped = Amount(ordinary.value, unit)
        in_doubt = unit.factor > 1 and band_holding(hertz) and not band_holding(hertz * unit.factor)
        return shown._replace(remark="two-readings", rivals=(grouped,)) if in_doubt else None
    if not band_holding(hertz) and band_holding(hertz * 1e3) and unit == megahertz:
        return shown._replace(remark="two-readings", rivals=(Amount(hertz / 1e3, megahertz),))
    return shown


def flattened_power(typed: str, kind: Kind, lang: str) -> Amount | None:
    """2·10-3 A and 4,7·103 Ω: copied from a PDF, an exponent comes down onto the line."""
    if not (flat := _FLAT_POWER.fullmatch(typed)):
        return None
    mantissa, unit = read_numeral(flat[1] or "1", lang), find_unit(flat[3], kind)[0]
    exponent = int(flat[2])
    if not mantissa or not unit or not (flat[1] or (exponent in (-3, -6, -9, -12) and flat[3])):
        return None
    as_it_stands = mantissa.value * 10 + exponent if exponent < 0 else mantissa.value * int(f"10{exponent}")
    return Amount(rounded(mantissa.value * 10.0**exponent, 12), unit, "two-readings", (Amount(as_it_stands, unit),))


def part_marking(typed: str, kind: Kind, lang: str) -> Amount | None:
    """What is printed on a resistor, a capacitor or a coil: 4R7K, 104M, 2n2J. The last letter is the tolerance."""
    if kind.name not in _MARKED_IN:
        return None
    counted, is_resistor = kind.by_symbol[_MARKED_IN[kind.name]], kind is kinds.RESISTANCE
    if (code := _R_CODE.fullmatch(typed)) and (code[3] or not is_resistor):
        return Amount(float(f"{code[1] or 0}.{code[2]}"), counted, "marking")
    if (code := _THREE_DIGIT_CODE.fullmatch(typed)) and not (is_resistor and code[3] in "KkMm"):
        # 100M on a coil is 10 µH, but typed it may be 100 mH.
        plain = counted if is_resistor else find_unit(code[3], kind)[0]
        rivals = (Amount(float(code[1] + code[2]), plain),) if plain else ()
        return Amount(float(f"{code[1]}e{code[2]}"), counted, "marking", rivals)
    code = _LETTER_AND_TOLERANCE.fullmatch(typed)
    # The F of 2n2F is the farad.
    if code and (code[1] or code[3]) and code[4] != kind.unit and not (code[3] and re.search("[.,]", code[1])):
        unit = find_unit(code[2], kind)[0]
        digits = code[1].replace(",", ".") + (f".{code[3]}" if code[3] else "")
        return Amount(float(digits), unit, "marking") if unit else None
    return None


def letter_code(typed: str, kind: Kind, lang: str) -> Amount | None:
    if not (code := _LETTER_CODE.fullmatch(typed)):
        return None
    whole, letter, decimals, written = code.groups()
    # In 4R7 Ω the letter already is the unit.
    unit = find_unit(written if letter in "Rr" and written else letter + written, kind)[0]
    return Amount(float(f"{whole or 0}.{decimals}"), unit) if unit else None


def part_of_a_wave(typed: str, kind: Kind, lang: str) -> Amount | None:
    named = _PART_OF_A_WAVE.fullmatch(typed) if kind is kinds.WAVELENGTHS else None
    return Amount(0.25 if named[1] else 0.5 if named[2] else 1, Unit("")) if named else None


def clock_time(typed: str, kind: Kind, lang: str) -> Amount | None:
    """1h30 and 1:30 h."""
    clock = _CLOCK.fullmatch(spelling(typed)) if kind.name == kinds.TIME.name and "." not in typed else None
    return Amount(int(clock[1]) * 60 + int(clock[2] or clock[3]), kind.by_symbol["min"]) if clock else None


def two_units(typed: str, kind: Kind, lang: str) -> Amount | None:
    """60 ft 1 in, 5'6" and 2 min 30 s: so many of a large unit, and less than one more in a smaller unit."""
    parts = _TWO_UNITS.fullmatch(typed) if kind.name in (kinds.LENGTH.name, kinds.TIME.name) else None
    large = parts and find_unit(parts[2], kind)[0]
    rest: Numeral | None = read_numeral(parts[3], lang) if parts else None
    if not parts or not large or not rest:
        return None
    # 5 ft 6 and 10 m 50 leave the smaller unit out.
    implied = "in" if large.symbol == "ft" else "cm" if large.symbol == "m" and len(parts[3]) == 2 else "?"
    small = find_unit(rest.rest or implied, kind)[0]
    if not small or small.factor >= large.factor or small.to_base(rest.value) >= large.factor:
        return None
    total = large.to_base(float(parts[1])) + small.to_base(rest.value)
    unit = kind.by_symbol["m"] if kind.name == kinds.LENGTH.name else small
    return Amount(rounded(unit.from_base(total), 12), unit)


def wire_gauge(typed: str, kind: Kind, lang: str) -> Amount | None:
    """AWG 14 as a diameter or a cross-section. Gauge 36 is 0.005 in, and 39 gauges make a factor of 92."""
    gauge = _GAUGE.fullmatch(typed) if kind.name in (kinds.LENGTH.name, kinds.AREA.name) else None
    if not gauge or (number := gauge[1] or gauge[2]) == "00":
        return None
    millimetres = 0.127 * math.pow(92, (36 - int(number)) / 39)
    if kind.name == kinds.LENGTH.name:
        return Amount(rounded(millimetres, 5), kind.by_symbol["mm"])
    return Amount(rounded(math.pi * millimetres**2 / 4, 5), kind.by_symbol["mm²"])


def e_for_ohms(typed: str, kind: Kind, lang: str) -> Amount | None:
    """470E, as Dutch and Indian parts lists have it. 4E7 stays a power of ten."""
    code = _E_FOR_OHMS.fullmatch(typed) if kind is kinds.RESISTANCE else None
    return Amount(float(code[1].replace(",", ".")), Unit(kind.unit), "marking") if code else None


def foreign_unit(typed: str, kind: Kind, lang: str) -> Amount | None:
    """Miles, mil and °F. The metric value is always stated, since a mile may be nautical and a mil a millimetre."""
    numeral = read_numeral(typed, lang, quotients=False) if kind.name in _FOREIGN_UNITS else None
    if numeral is None:
        return None
    for names, symbol, factor, offset in _FOREIGN_UNITS[kind.name]:
        if re.fullmatch(names, plain_letters(numeral.rest)):
            unit = kind.by_symbol[symbol]
            amount = Amount(rounded(numeral.value * factor + offset, 7), unit, "converted")
            if numeral.rival is None:
                return amount
            rival = Amount(rounded(numeral.rival * factor + offset, 7), unit)
            return amount._replace(remark="two-readings", rivals=(rival,))
    return None


# These would otherwise pass for a plain number with its unit, or for a calculation.
BEFORE_PLAIN: tuple[Notation, ...] = (radio_display, part_marking, flattened_power)
AFTER_PLAIN: tuple[Notation, ...] = (
    clock_time, two_units, letter_code, wire_gauge, part_of_a_wave, e_for_ohms, foreign_unit,
)  # fmt: skip
