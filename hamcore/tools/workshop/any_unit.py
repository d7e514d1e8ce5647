"""Which kind of quantity an entry is, for a field that takes them all."""

import re
from collections.abc import Sequence
from contextlib import suppress

from hamcore.messages import InputError
from hamcore.quantities import kinds
from hamcore.quantities.from_pint import from_pint, is_pint_quantity
from hamcore.quantities.kinds import Kind
from hamcore.quantities.numerals import read_numeral, tidy
from hamcore.quantities.readings import MAX_CHARACTERS
from hamcore.quantities.unit_finding import find_unit

# A number with a prefix at most: 4700, 4k7, 100n.
BARE = Kind("number", "", "", "pnµmkMG")
# These borrow the units of other kinds.
_BORROWING = (
    kinds.METER_VALUE,
    kinds.POWER_RATIO,
    kinds.VOLTAGE_RATIO,
    kinds.FACTOR_OVER_ISOTROPIC,
    kinds.FACTOR_OVER_DIPOLE,
)
ALL_KINDS = [kind for kind in vars(kinds).values() if isinstance(kind, Kind) and kind not in _BORROWING]
_LETTER_FOR_MARK = re.compile(r"([^\W\d_])[0-9]+ ?([^0-9]*)")


def written_unit(text: str, lang: str) -> str:
    """What follows the number."""
    typed = tidy(text[:MAX_CHARACTERS])
    numeral = read_numeral(typed, lang)
    return numeral.rest if numeral else typed


def kind_among(candidates: Sequence[Kind], entry: object, lang: str) -> Kind | None:
    """A correctly written symbol decides first, so that h is an hour and H a henry."""
    if is_pint_quantity(entry):
        for kind in (BARE, *candidates):
            with suppress(InputError):
                from_pint(entry, kind, lang, "")
                return kind
        return None
    written = written_unit(entry, lang) if isinstance(entry, str) else ""
    if not written:
        return BARE
    for kind in candidates:
        if written in kind.by_symbol:
            return kind
    spellings = [written]
    if code := _LETTER_FOR_MARK.fullmatch(written):
        spellings.append(code[1] + code[2])
    return next((kind for unit in spellings for kind in (BARE, *candidates) if find_unit(unit, kind)[0]), None)
