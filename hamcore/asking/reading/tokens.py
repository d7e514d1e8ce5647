"""Text as a row of words, signs and numbers with their units."""

import re
from typing import NamedTuple

from hamcore.asking.reading.number_words import cardinal_at, ordinal
from hamcore.asking.reading.prose_units import Written, unit_at
from hamcore.asking.reading.vocabulary import folded
from hamcore.quantities import kinds
from hamcore.quantities.band_names import band_holding
from hamcore.quantities.literal import find_literal
from hamcore.quantities.numerals import read_numeral, tidy

_POWER = r"10[ ]?(?:\^[ ]?\(?[-+]?\d{1,2}\)?|[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,2})"
_DIGITS = r"[1-9]\d{0,2}(?:[ ']\d{3})+(?!\d)(?:[.,]\d+)?|\d+(?:[.,]\d+)*|\.\d+"
_NUMBER = rf"(?:{_POWER}|(?:{_DIGITS})(?:[eE][-+]?\d{{1,2}}(?!\d)|[ ]?[·x×*][ ]?(?:{_POWER}|10-\d{{1,2}}(?!\d)))?)"
_TOKEN = re.compile(
    rf"""(?P<wave>(?:(?P<above>\d)[ ·]?)?(?:λ|(?i:lambda))[ ]?/[ ]?(?P<below>\d{{1,2}})(?!\d))
      | (?P<s>\b[Ss][ -]?[1-9](?![\w.,]\d|\w)(?:[ ]?(?:\+|plus)[ ]?\d{{1,2}}(?:[ ]?(?i:dB))?)?)
      | (?P<imaginary>[-+]?[ ]?\bj[ ]?(?P<size>\d+(?:[.,]\d+)?))
      | (?P<code>\b\d{{1,3}}[RkKMpnuµ]\d{{1,2}}(?:[FH]|Ω)?\b)
      | (?P<number>(?:(?<![\w)%°])-)?(?<![\w.]){_NUMBER}(?:(?:/|[ ]?:[ ]?(?=1\b)|:)\d+(?:[.,]\d+)?(?![\d:]))?)
      | (?P<word>(?i:RG|LMR)[ -]?\d+\w* | [^\W\d_]\w*)
      | (?P<sign>\.\.\.+|_{{2,}}|//|\|\||\+/-|[^\s\w])""",
    re.VERBOSE,
)
_LARGEST = 1e15


class Number(NamedTuple):
    """
    form   "digits", "word", "ordinal", "ratio", "times", "imaginary", "wave" for λ/4, or "s" for an S-meter's reading
    rival  the number if its point or comma is read the other way
    """

    value: float
    unit: Written | None = None
    form: str = "digits"
    rival: float | None = None


class Token(NamedTuple):
    """`word` is folded, and empty for a number."""

    word: str
    start: int
    end: int
    number: Number | None = None


def words_of(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]+", folded(text))


def is_shouted(text: str) -> bool:
    letters = re.findall("[A-Za-z]", text)
    return len(letters) > 12 and sum(map(str.islower, letters)) < len(letters) / 20


def tokens_of(text: str, languages: list[str]) -> list[Token]:
    tokens, place, shouted = list[Token](), 0, is_shouted(text)
    while found := _TOKEN.search(text, place):
        token = _token(found, languages, shouted)
        place = token.end
        # A hyphen or an apostrophe joins words as a space does.
        if token.word not in ("-", "'", '"'):
            tokens.append(token)
    return tokens


def _token(found: re.Match[str], languages: list[str], shouted: bool) -> Token:
    text, (start, end) = found.string, found.span()
    if found["wave"] and int(found["below"]):
        return Token("", start, end, Number(int(found["above"] or 1) / int(found["below"]), form="wave"))
    if found["s"]:
        return Token("", start, end, Number(0, form="s"))
    if found["imaginary"] and (number := _in_digits(found["size"], text, languages[0])):
        signed = -number.value if found[0].startswith("-") else number.value
        ohms = Written(kinds.RESISTANCE, kinds.RESISTANCE.by_symbol["Ω"], 0)
        return _with_unit(Number(signed, ohms, "imaginary"), text, start + found[0].startswith(" "), end, shouted)
    if found["code"] and (number := _coded(found["code"])):
        return Token("", start, end, number)
    if found["number"] and (number := _in_digits(found["number"], text, languages[0])):
        if rank := re.match(
            r"(?:st|nd|rd|th|[eè]me|e|i?[eè]re?|te[nr]?|\.(?= (?:harm|ober|unger)))(?!\w)", text[end:], re.I
        ):
            return Token("", start, end + rank.end(), number._replace(form="ordinal"))
        return _with_unit(number, text, start, end, shouted)
    if found["word"] and (token := _in_words(text, start, languages, shouted)):
        return token
    return Token({"||": "//"}.get(found[0]) or folded(found[0]) or "?", start, end)


def _coded(written: str) -> Number | None:
    letters = re.sub(r"\d", "", written)
    kind = kinds.INDUCTANCE if "H" in letters else kinds.RESISTANCE if letters[0] in "RkKM" else kinds.CAPACITANCE
    literal = find_literal(tidy(written), kind, "en")
    return literal and Number(literal.amount.number, Written(kind, literal.amount.unit, 0))


def _in_digits(written: str, text: str, lang: str) -> Number | None:
    # A PDF drops the raising of an exponent.
    numeral = read_numeral(tidy(re.sub(r"(?<=10)(?=-\d)", "^", written)), lang) if len(written) < 40 else None
    if not numeral or numeral.rest or not (numeral.value == 0 or 1 / _LARGEST**2 < abs(numeral.value) < _LARGEST):
        return None
    mark = "." if "." in written else ","
    is_decimal_elsewhere = re.search(rf"\d[{mark}](?:\d{{1,2}}|\d{{4,}})(?![\d.,])|\b0[{mark}]\d", text)
    rival = None if is_decimal_elsewhere else numeral.rival
    if lang == "en" and rival is not None:
        return Number(rival) if not re.search(rf"{re.escape(written)} ?[MG]Hz", text) else Number(numeral.value)
    return Number(numeral.value, None, "ratio" if numeral.divider else "digits", rival)


def _with_unit(number: Number, text: str, start: int, end: int, shouted: bool) -> Token:
    if many := re.match(r" (?:million|mio\b)\w*\.?(?: d[e'])?", text[end:], re.IGNORECASE):
        number, end = number._replace(value=number.value * 1e6, rival=None), end + many.end()
    gap = re.match(r"\s?-?\s?", text[end:])
    assert gap, "every part of the pattern is optional"
    unit = unit_at(text[end + gap.end() : end + 60].replace("\n", " "), shouted=shouted, attached=not gap[0])
    if unit:
        number, end = number._replace(unit=unit), end + gap.end() + unit.length
    return Token("", start, end, _likelier_first(number))


def _likelier_first(number: Number) -> Number:
    """1,250 Ω groups its digits, whereas 14.250 MHz has a decimal point in any language."""
    if number.rival is None:
        return number
    unit = number.unit and number.unit.unit
    if unit and unit.symbol in ("Hz", "kHz"):
        in_band = [bool(band_holding(unit.to_base(each))) for each in (number.value, number.rival)]
        if in_band[0] != in_band[1]:
            return number._replace(value=number.value if in_band[0] else number.rival, rival=None)
    groups = number.rival % 1000 == 0 or not unit or unit.factor == 1 or unit.factor < 1e-5
    is_grouped = groups and not (unit and unit.symbol in ("MHz", "GHz", "m", "A"))
    return number._replace(value=number.rival, rival=number.value) if is_grouped else number


def _in_words(text: str, start: int, languages: list[str], shouted: bool) -> Token | None:
    run = re.match(r"[^\W\d_]+(?:[ -][^\W\d_]+){0,5}(?!\w)", text[start:])
    words = list(re.finditer(r"[^ -]+", run[0])) if run else []
    plain = [folded(word[0]) for word in words]
    # achtfache, viermal; dreier
    times = re.fullmatch(r"(\w+?)(?:fach\w{0,2}|mal)|(zwei|drei)er", plain[0]) if words and "de" in languages else None
    if times and (cardinal := cardinal_at([times[1] or times[2]], "de")) and not cardinal[2]:
        return Token("", start, start + words[0].end(), Number(cardinal[0], form="times" if times[1] else "word"))
    for lang in languages if words else ():
        if (rank := ordinal(plain[0], lang)) and re.match("harmoni|ober|overtone|unger|odd", "".join(plain[1:2])):
            return Token("", start, start + words[0].end(), Number(rank, form="ordinal"))
        if cardinal := cardinal_at(plain, lang):
            value, count, needs_unit = cardinal
            token = _with_unit(Number(value, form="word"), text, start, start + words[count - 1].end(), shouted)
            unit = token.number and token.number.unit
            is_spelled_out = unit and (unit.length > 3 or unit.kind is kinds.BITS) and unit.kind is not kinds.NUMBER
            # "Un voltmètre" and "a meter" are no values, but "eine Stunde" is.
            if (
                not needs_unit
                or is_spelled_out
                or re.match(
                    "o[ck]tave|de[ck]ade|zeitkonst|timeconst|constantedet|sstufe|sunit|spoint|points",
                    "".join(plain[count:]),
                )
            ):
                return token
    return None
