"""The unit that follows a number in running text, where most words are none."""

import re
from functools import lru_cache
from typing import NamedTuple

from hamcore.asking.meanings.plain import CONDUCTANCE
from hamcore.quantities import kinds
from hamcore.quantities.kinds import Kind
from hamcore.quantities.unit_finding import find_unit
from hamcore.quantities.units import PREFIX_NAMES, Unit, plain_letters

# Of two kinds that have a unit, the earlier one gets it.
_KINDS = (
    kinds.DECIBEL, kinds.VOLTAGE, kinds.CURRENT, kinds.RESISTANCE, kinds.POWER, kinds.FREQUENCY, kinds.LENGTH,
    kinds.INDUCTANCE, kinds.CAPACITANCE, kinds.TIME, kinds.NUMBER, kinds.DBI, kinds.TURNS, kinds.AREA, kinds.ENERGY,
    kinds.CHARGE, kinds.ANGLE, kinds.TEMPERATURE, kinds.ELECTRIC_FIELD, kinds.MAGNETIC_FIELD, kinds.DECIBEL_PER_100_M,
    kinds.BITS, kinds.DATA_RATE, kinds.SYMBOL_RATE, kinds.SAMPLE_RATE, kinds.ANGULAR_FREQUENCY, kinds.RESISTIVITY,
    kinds.CURRENT_DENSITY, kinds.POWER_DENSITY, kinds.FLUX_DENSITY, kinds.INDUCTANCE_PER_LENGTH,
    kinds.CAPACITANCE_PER_LENGTH, kinds.INDUCTANCE_FACTOR, kinds.OHMS_PER_VOLT, kinds.SPEED, kinds.DBC, CONDUCTANCE,
)  # fmt: skip
_SAME_AS = {
    "k": "kΩ", "M": "MΩ", "meg": "MΩ", "p": "pF", "n": "nF", "µ": "µF", "u": "µF", "rads/s": "rad/s", "rd/s": "rad/s",
    "radians/s": "rad/s", "cps": "Hz", "kilocycles": "kHz", "megacycles": "MHz", "mn": "min", "voltamperes": "VA",
}  # fmt: skip
_BY_CASE = {"h": kinds.TIME, "S": CONDUCTANCE, "mS": CONDUCTANCE, "µS": CONDUCTANCE, "C": kinds.CHARGE}
# Words of the three languages that are spelled like a unit.
_NO_UNITS = {
    "a", "in", "as", "um", "d", "t", "g", "c", "r", "x", "pa", "pas", "par", "pro", "per", "je", "us", "ma", "am", "e",
    "ta", "na", "tour", "tag", "ga", "mas", "f", "pin", "kin", "nas", "mt", "th", "nd", "s-", "gm", "mr", "fa",
}  # fmt: skip
_PER = r"(?: ?/ ?| (?:pro|per|par|je|auf|aux?|pour|sur) )"
_WORD = r"(?:°?(?:[^\W\d_]|[²³])+(?:\^?2\b)?|[%‰°\"×])"
_PREFIX = rf"(?:(?:{'|'.join(PREFIX_NAMES)})[ -]|[kmµ] (?=ohm|Ω)|square |degrees? (?=c)|grad (?=c)|volt[ -](?=amp))?"
_SIMPLE = rf"{_PREFIX}{_WORD}(?:[ -](?:hours?|heures?|stunden?|carr[ée]s?)\b|[·* ]?mm(?:²|\^?2)(?= ?/)|[·*]c?m\b)?"
_FORMS = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (r"dB ?\([^()]{1,8}\)", rf"{_SIMPLE}{_PER}(?:\d{{1,4}} ?)?{_SIMPLE}", _SIMPLE, _WORD)
]
_SUFFIXED = re.compile(r"([mµuk]?[VAW])(ss|pp|eff|rms|ac|dc|cc|ca|s|p|pk|pep|max|cac|erp|eirp)", re.IGNORECASE)


class Written(NamedTuple):
    """`suffix` is what Vss or VAC has after its unit."""

    kind: Kind
    unit: Unit
    length: int
    suffix: str = ""


def unit_at(text: str, *, shouted: bool = False, attached: bool = False) -> Written | None:
    """The unit that the text begins with. In `shouted` text, all in capitals, case says nothing."""
    for form in _FORMS:
        if not (found := form.match(text)) or re.match(r"[^\W_]|'[^\W\d]", text[found.end() :]):
            continue
        written, rest = found[0], text[found.end() :]
        if _is_a_word(written, rest, shouted, attached):
            return None
        if named := _named(written, shouted):
            return Written(*named, len(written))
        if (parts := _SUFFIXED.fullmatch(written)) and (named := _named(parts[1], shouted)):
            return Written(*named, len(written), parts[2].lower())
    return None


def _is_a_word(written: str, rest: str, shouted: bool, attached: bool) -> bool:
    plain = plain_letters(written)
    if plain in ("s", "r", "c", "h", "t") and re.match(
        r"[ -](?:stufe|unit|point|punkt|meter|metre)|\s?=", rest.lower()
    ):
        return True
    if plain not in _NO_UNITS or written in ("mA", "nA", "pA", "As", "mAs", "mT", "F", "C", "T"):
        return False
    if attached:
        return plain in ("th", "nd", "e", "d", "g", "t")
    if plain == "a" and written != "à":
        # In capitals, à has lost its accent.
        return bool(re.match(r" (?:\d|LA\b|L')", rest)) if shouted else written == "a" and bool(re.match(r" \w", rest))
    if plain in ("ma", "us", "na", "um"):
        return plain == "um" and bool(re.match(r" \w", rest))
    return plain not in ("in", "x", "f") or bool(re.match(r" ?[\w=]", rest))


@lru_cache(maxsize=256)
def _named(written: str, shouted: bool) -> tuple[Kind, Unit] | None:
    if shouted:
        written = re.sub("^M(?=W|$)", "m", written).replace("Μ", "µ")
    plain = plain_letters(written)
    written = _SAME_AS.get(written) or _SAME_AS.get(plain.replace(" ", "").replace("-", ""), written)
    plain = plain_letters(written)
    if re.fullmatch("stunden?|std|heures?|hours?|hrs?", plain):
        return kinds.TIME, kinds.TIME.by_symbol["h"]
    if written == "m":
        return kinds.LENGTH, kinds.LENGTH.by_symbol["m"]
    by_case = _BY_CASE.get(written) if not shouted or written == "C" else None
    for kind in (by_case,) if by_case else _KINDS:
        # A lone prefix would pass for any kind's.
        if (unit := find_unit(written, kind)[0]) and (len(plain) > 1 or len(unit.symbol) < 2):
            return (kind, unit) if plain not in PREFIX_NAMES else None
    return None
