"""An impedance as an analyser prints it, 35-j20, taken apart for the two keys that hold it."""

import re
from typing import NamedTuple

from hamcore.entry_reading import EntryReader
from hamcore.form import Form
from hamcore.messages import InputError, quoted
from hamcore.quantities.numerals import read_numeral, tidy
from hamcore.quantities.readings import Reading, check_length

_NUMBER = r"[0-9.,]+(?:e[-+]?[0-9]+)?"
_UNIT = r"[^\W_j]*"
_PARTS = (
    rf"(?P<real>{_NUMBER} ?{_UNIT}) ?(?P<sign>[-+]) ?"
    rf"(?:j ?[*·]? ?(?P<behind>{_NUMBER})|(?P<ahead>{_NUMBER}) ?j)(?P<own_unit> ?{_UNIT})"
)


class Impedance(NamedTuple):
    """`resistance` has the value of the real part, but shows and links the whole entry, so that no part gets lost."""

    resistance: Reading
    reactance: Reading


def read_impedance(form: Form, key: str, value: object, lang: str) -> Impedance | None:
    """None for an entry that is not complex."""
    real, imaginary = EntryReader(form, key, lang), EntryReader(form, form.variables[key].imaginary, lang)
    # Whatever is said about the reactance belongs beside the field that it was typed into.
    imaginary.key = key
    if isinstance(value, complex):
        return _joined(real.number(value.real), imaginary.number(value.imag))
    if not isinstance(value, str) or "j" not in value.lower():
        return None
    check_length(value, lang, key)
    typed = re.sub(r"^[RZ]\w* ?= ?", "", tidy(value))
    enclosed = re.fullmatch(rf"\((.*)\) ?({_UNIT})", typed)
    inner, shared_unit = enclosed.groups() if enclosed else (typed, "")
    parts = re.fullmatch(_PARTS, inner.strip(), re.IGNORECASE)
    if not parts:
        return None
    size = parts["behind"] or parts["ahead"]
    resistance = real.text(f"{parts['real']} {shared_unit}")
    reactance = imaginary.text(f"{parts['sign']}{size}{parts['own_unit']} {shared_unit}")
    numeral = read_numeral(size, lang)
    if resistance.bare and resistance.value and numeral and abs(reactance.value) != numeral.value:
        # In 35-j1.2 kΩ an analyser means the k for the reactance alone, and a textbook for both parts.
        raise InputError.of(lang, "core.errors.prefix-of-one-part", key, text=quoted(value))
    return _joined(resistance, reactance)


def _joined(resistance: Reading, reactance: Reading) -> Impedance:
    def whole(real: Reading, imaginary: Reading) -> Reading:
        shown, linked = ("−", "-") if imaginary.value < 0 else ("+", "+")
        return real._replace(
            shown=f"{real.shown} {shown} j{imaginary.shown.lstrip('+-−')}",
            portable=f"{real.portable} {linked} j{imaginary.portable.lstrip('+-−')}",
        )

    rivals = [whole(rival, reactance) for rival in resistance.rivals]
    rivals += [whole(resistance, rival) for rival in reactance.rivals]
    entry = whole(resistance, reactance)._replace(rivals=tuple(rivals)).noting(*reactance.notices)
    return Impedance(entry, reactance._replace(notices=(), rivals=()))
