"""The number at the start of typed text: decimal marks, digit groups, exponents and fractions."""

import re
import unicodedata
from typing import NamedTuple

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_LOOK_ALIKES = str.maketrans(
    dict.fromkeys("−–—‐‑‒﹣", "-") | dict.fromkeys("’‘`´′ʼ", "'") | dict.fromkeys("⁄∕÷", "/")
    | dict.fromkeys("\u200b\u200e\u200f\u202a\u202c\u2060\ufeff\u00ad", "") | {"º": "°", "”": '"', "″": '"'}
)  # fmt: skip
_DIGITS = r"[.,]?[0-9]+(?:[.,' ][0-9]+)*[.,]?"
_POWER = r"10 ?(?:\^|\*\*) ?[({]?(?P<power>[-+]? ?[0-9]+)(?![.,]?[0-9])[)}]?"
_BARE_POWER = re.compile(_POWER)
_DECIMAL = re.compile(rf"(?P<digits>{_DIGITS})(?: ?[eE](?P<e>[-+]?[0-9]+)| ?[·⋅∙•*xX×] ?{_POWER})?")
_MIXED_FRACTION = re.compile(r"([0-9]+)(?: |-(?=[1-9][0-9]?/(?:[248]|16|32)))([0-9]{1,2})/([0-9]{1,2})(?![0-9.,])")
_SIGN = re.compile(r"[=≈~]? ?(\+/?-|[-+±])? ?")
_DIVISION = re.compile(r" ?(/|:|zu|to(?= ?1$)) ?(?=[.,]?[0-9])")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:[.,' ][0-9]{3})+")
_GROUPED_DECIMALS = re.compile(r"(?:[0-9]{3}[.,' ])*[0-9]*")


class Numeral(NamedTuple):
    value: float
    rest: str
    # The value if the decimal mark were a mark between groups of digits, where it could be one.
    rival: float | None = None
    # "/" or ":" where the number was a quotient, and the two numbers that it stood between.
    divider: str = ""
    terms: tuple[float, ...] = ()


def decimal_mark(lang: str) -> str:
    return "." if lang == "en" else ","


def tidy(text: str) -> str:
    """One form for each sign that keyboards and documents write in several ways."""
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+", lambda raised: "^" + raised[0].translate(_SUPERSCRIPTS), text)
    # The space keeps 1½ from becoming 11/2.
    text = re.sub("(?=[¼-¾⅐-⅞])", " ", text).translate(_LOOK_ALIKES)
    return " ".join(unicodedata.normalize("NFKC", text).translate(_LOOK_ALIKES).replace("μ", "µ").split())


def read_numeral(text: str, lang: str, quotients: bool = True) -> Numeral | None:
    """The number that tidied text begins with, or None."""
    sign = _SIGN.match(text)
    assert sign, "every part of the pattern is optional"
    numeral = (_read_quotient if quotients else _read_decimal)(text[sign.end() :], lang)
    if numeral and sign[1] == "-":
        return numeral._replace(value=0.0 - numeral.value, rival=numeral.rival and -numeral.rival)
    return numeral


def _read_quotient(text: str, lang: str) -> Numeral | None:
    if mixed := _MIXED_FRACTION.match(text):
        whole, above, below = map(int, mixed.groups())
        return Numeral(whole + above / below, text[mixed.end() :].strip(), divider="/") if above < below else None
    first = _read_decimal(text, lang)
    if not first or not (division := _DIVISION.match(first.rest)):
        return first
    second = _read_decimal(first.rest[division.end() :], lang)
    if not second or not second.value:
        return None
    rival = (first.rival or first.value) / (second.rival or second.value) if first.rival or second.rival else None
    divider = "/" if division[1] == "/" else ":"
    return Numeral(first.value / second.value, second.rest, rival, divider, (first.value, second.value))


def _read_decimal(text: str, lang: str) -> Numeral | None:
    if power := _BARE_POWER.match(text):
        return Numeral(_scaled("1", power["power"]), text[power.end() :].strip())
    match = _DECIMAL.match(text)
    if not match:
        return None
    digits, exponent = match["digits"], match["e"] or match["power"] or "0"
    position, other_position = _find_decimal_mark(digits, lang)
    whole, decimals = digits[:position], digits[position + 1 :]
    if not (whole.isdigit() or not whole or _GROUPED.fullmatch(whole)) or not _GROUPED_DECIMALS.fullmatch(decimals):
        return None

    def with_mark_at(place: int) -> float:
        return _scaled(".".join(re.sub("[^0-9]", "", part) for part in (digits[:place], digits[place:])), exponent)

    rival = None if other_position is None else with_mark_at(other_position)
    return Numeral(with_mark_at(position), text[match.end() :].strip(), rival)


def _scaled(digits: str, exponent: str) -> float:
    # Clamped, so that 1e-999 stays a number that is too small and does not pass as zero.
    return float(f"{digits}e{max(-100, min(400, int(exponent.replace(' ', ''))))}")


def _find_decimal_mark(digits: str, lang: str) -> tuple[int, int | None]:
    """Where the decimal mark is (past the end if there is none), and where else it could plausibly be."""
    marks = [letter for letter in digits if letter in ".,"]
    single = [mark for mark in marks if marks.count(mark) == 1]
    if not single:
        return len(digits), None
    could_all_be_groups = bool(_GROUPED.fullmatch(digits))
    if len(marks) == 1:
        foreign = marks[0] != decimal_mark(lang)
        ambiguous = foreign and could_all_be_groups and digits.replace(marks[0], "").isdigit()
        return digits.index(marks[0]), len(digits) if ambiguous else None
    if len(single) == 1:
        return digits.index(single[0]), None
    # 14,200.000 is how a German radio's display is copied, and also an English 14200.
    if could_all_be_groups and single[0] == decimal_mark(lang):
        return digits.index(single[0]), digits.index(single[1])
    return digits.index(single[0] if digits.startswith("0") else single[1]), None
