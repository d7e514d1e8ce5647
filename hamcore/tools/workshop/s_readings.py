"""S-meter readings, as decibels over S9."""

import re

from hamcore.messages import quoted
from hamcore.quantities.numerals import tidy
from hamcore.quantities.showing import show_number
from hamcore.quantities.units import plain_letters
from hamcore.tools.tool_messages import ToolMessages

DB_PER_S_UNIT = 6
S9_DBM = {"hf": -73.0, "vhf": -93.0}
S1 = -8 * DB_PER_S_UNIT
# The marks of a meter's scale: S1 to S9, then every 10 dB up to S9 + 60 dB.
MARKS = (*range(S1, 0, DB_PER_S_UNIT), *range(0, 61, 10))

_UNITS = r"(?:s-?)?(?P<units>[0-9](?:[.,][0-9]+)?)"
_DECIBELS = r"(?P<decibels>[0-9]{1,3}(?:[.,][0-9]+)?)(?:db)?"
_FORMS = (
    re.compile(rf"{_UNITS}(?:(?P<sign>[-+]|plus|minus|moins){_DECIBELS})?"),
    re.compile(rf"\+?{_DECIBELS}(?:over|above|uber|ueber|sur|au-dessusde){_UNITS}"),
)


def read_s(text: str, key: str, messages: ToolMessages) -> float:
    typed = re.sub(r"(?<![0-9]) | (?![0-9])", "", plain_letters(tidy(text)))
    match = next(filter(None, (form.fullmatch(typed) for form in _FORMS)), None)
    if not match or (units := float(match["units"].replace(",", "."))) > 9:
        raise messages.error("not-a-reading", key, text=quoted(text))
    offset = float((match["decibels"] or "0").replace(",", "."))
    below = match.groupdict().get("sign") in ("-", "minus", "moins")
    # S5-7 is a fading signal, not 7 dB below S5.
    is_range = below and 1 < units < 9 and not typed.endswith("db")
    if is_range or offset > 200:
        raise messages.error("not-a-reading", key, text=quoted(text))
    return round((units - 9) * DB_PER_S_UNIT + (-offset if below else offset), 9)


def show_s(over_s9: float, lang: str) -> str:
    """To a hundredth of an S-unit or a tenth of a decibel."""
    decibels = round(over_s9, 1)
    if decibels > 0:
        return f"S9 + {show_number(decibels, lang)} dB"
    if decibels < S1:
        return f"S1 − {show_number(S1 - decibels, lang)} dB"
    return f"S{show_number(round(9 + decibels / DB_PER_S_UNIT, 2), lang)}"


def plain_s(over_s9: float) -> str:
    """The reading for programs and links: S7.5, S9+20."""
    return show_s(over_s9, "en").removesuffix("dB").replace(" ", "").replace("−", "-")
