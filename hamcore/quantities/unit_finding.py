"""Which unit of a kind some typed letters name."""

import re

from hamcore.quantities.kinds import DATA_RATE, FREQUENCY, TIME, Kind, Per
from hamcore.quantities.units import PREFIX_NAMES, PREFIXES, Unit, plain_letters, spelling

_PER = re.compile(r"(.+?)(?: ?/ ?| (?:pro|per|par|je|auf|aux?|pour|sur) )(?:([1-9][0-9]{0,3}) ?)?(\D+)", re.IGNORECASE)
_OLD_SYMBOLS = {"mfd": "µF", "kc": "kHz", "kc/s": "kHz", "mc/s": "MHz"}
_BYTES_A_SECOND = re.compile(r"([kKMG]?)(?:B|(?i:bytes?|octets?|o)) ?(?:/ ?s|ps)")


def find_unit(written: str, kind: Kind) -> tuple[Unit | None, bool]:
    """The unit of this kind that `written` names, and whether it had to be read against its case (mHz as MHz)."""
    if not written:
        return Unit(kind.unit), False
    # The hyphen of a 100-ohm resistor.
    written = re.sub(r"^-(?=[^\W\d])", "", written)
    written = _OLD_SYMBOLS.get(written.lower(), written)
    spelled = spelling(written)
    if not spelled or written[0] in "*·⋅^":
        return None, False
    # Only its case tells kB/s from kb/s.
    if kind is DATA_RATE and (in_bytes := _BYTES_A_SECOND.fullmatch(written)):
        prefix = in_bytes[1].replace("K", "k")
        return Unit(f"{prefix}B/s", 8 * 10.0 ** PREFIXES.get(prefix, 0)), False
    if spelled in kind.whole_units:
        return kind.whole_units[spelled], False
    unit, against_case = _with_prefix(written, kind)
    return (unit, against_case) if unit or not kind.per else (_quotient(written, kind.per), False)


def _with_prefix(written: str, kind: Kind) -> tuple[Unit | None, bool]:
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
    # Mw is what a phone's keyboard makes of mw.
    if written == "Mw":
        return stem.prefixed("m"), True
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


def _quotient(written: str, per: Per) -> Unit | None:
    if not (parts := _PER.fullmatch(written)):
        return None
    above, below = find_unit(parts[1], per.above)[0], find_unit(parts[3], per.below)[0]
    if above is None or below is None:
        return None
    count = f"{parts[2]} " if parts[2] else ""
    factor = per.scale * above.factor / (int(count or 1) * below.factor) ** per.power
    return Unit(f"{above.symbol}/{count}{below.symbol}", factor)
