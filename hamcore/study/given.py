"""What a question gives, typed into one field, and cut into its values."""

import re
from dataclasses import dataclass, field
from functools import cache

from hamcore import catalog
from hamcore.messages import InputError, Notice, quoted
from hamcore.quantities.numerals import tidy
from hamcore.quantities.readings import Reading, check_length
from hamcore.quantities.units import plain_letters
from hamcore.study import roles
from hamcore.study.roles import Roles
from hamcore.words import LANGUAGES, listed, say

FIELD = "given"
MOST_VALUES = 12
_MOST_WORDS_IN_A_VALUE = 5
# A comma between two digits is a decimal mark, unless the number already had one: 4k7,10k and 1,5,2.
_SEPARATOR = re.compile(
    r"[;&|]|,(?![0-9])|(?<=[^0-9 =-]),|(?<=[0-9][^\W\d_eE][0-9]),|(?<=[^\W\d])[/+](?=[0-9.,]+[^\W\d])"
)
# Quotation marks, and brackets that are no part of a unit such as dB(V/m).
_DECORATION = re.compile(r"[„“«»]|(?<![^ ])\(([^()]*)\)")
_NAME = re.compile(r"([^\W\d][\w']*)[=:](.*)")
_STARTS_A_NUMBER = re.compile(r"[-+±~≈]?[.,]?[0-9]|∞|[Rrpnuµ][0-9]{2}|λ/")
# Trying a text as every kind is slow, so these are ruled out first: a number after a unit, a name after a value,
# digits that are no group of thousands, and three words of which none is "per".
_MORE_THAN_ONE_VALUE = re.compile(
    r"(?:[^\W\d_xXh]|[%°])(?<!zu) [-+.,]?[0-9]| [^ ]*=|[0-9] [0-9]{1,2}(?![0-9/^])"
    r"|(?<! p[rea][or])(?: (?!p[rea][or] )[^\W\d]+){3}$"
)
_DIGITS_APART = re.compile(r"([^ ]*[0-9]) ([0-9][^ ]*)")


@dataclass(frozen=True, eq=False)
class Piece:
    """One value or option: as it was typed, as it was understood, and the fields that it can fill."""

    text: str
    shown: str
    roles: Roles


@dataclass
class Given:
    """`titled` are the formulas that a word such as `parallel` points to; `asked` is the name in `f=?`."""

    pieces: list[Piece] = field(default_factory=list)
    titled: set[str] = field(default_factory=set)
    asked: str = ""
    notices: list[Notice] = field(default_factory=list)


def read_given(text: str, lang: str) -> Given:
    """Raises InputError for the first piece that cannot be read."""
    check_length(text, lang, FIELD)
    reader = _Reader(lang)
    plain = _DECORATION.sub(r" \1 ", tidy(text.replace("\n", ";")))
    for part in _SEPARATOR.split(re.sub(" *= *", "=", plain)):
        reader.read(part.split())
    return reader.finish()


def as_understood(reading: Reading) -> str:
    """5/8 and 15:1 are clearer as they are than as decimals."""
    return reading.portable if re.fullmatch("[0-9λ]+[/:][0-9]+", reading.portable) else reading.shown


@cache
def _fillers() -> set[str]:
    return {plain_letters(word) for lang in LANGUAGES for word in say(lang, "find.fillers").split()}


class _Reader:
    def __init__(self, lang: str) -> None:
        self.lang, self.given = lang, Given()
        self.unknown: list[str] = []
        self.unitless: list[str] = []

    def read(self, words: list[str]) -> None:
        """Takes value after value off the front of the words between two separators."""
        loose: list[str] = []
        while words:
            if named := _NAME.fullmatch(words[0]):
                words = self._take_named(named[1], [*named[2].split(), *words[1:]])
            elif count := self._take_option(words):
                words = words[count:]
            elif _STARTS_A_NUMBER.match(words[0]) or (words[0] in "+-" and self._value_length(words)):
                words = self._take_value(words, loose)
            else:
                word, *words = words
                if plain_letters(word) not in _fillers() and re.search(r"\w", word):
                    loose.append(word.strip("().:?!"))
        for word in loose:
            self._take_word(word)

    def finish(self) -> Given:
        given = self.given
        if self.unknown and not given.pieces:
            raise self._error("unreadable", self.unknown[0])
        if self.unknown:
            self._warn("words-ignored", ", ".join(self.unknown))
        if self.unitless:
            self._warn("no-unit", "; ".join(self.unitless))
        return given

    def _take_named(self, name: str, words: list[str]) -> list[str]:
        if words[:1] == ["?"]:
            if not roles.fields_named(name):
                raise self._error("unknown-name", name)
            self.given.asked = name
            return words[1:]
        if count := self._take_option(words):
            return words[count:]
        count = self._value_length(words, name) or self._value_length(words)
        if not count:
            raise self._error("unreadable" if words else "no-value", " ".join(words[:2]) or name)
        text = " ".join(words[:count])
        if not roles.value_roles(text, name, self.lang):
            if roles.fields_named(name):
                raise self._error("wrong-for-name", text, name=quoted(name))
            self.unknown.append(name)
            name = ""
        self._add(text, name, words[count:])
        return words[count:]

    def _take_option(self, words: list[str]) -> int:
        for count in range(min(len(words), _MOST_WORDS_IN_A_VALUE), 0, -1):
            text = " ".join(words[:count])
            if found := roles.option_roles(text):
                formula_id, fields = next(iter(found.items()))
                ((key, role),) = fields.items()
                self._append(Piece(text, catalog.get(formula_id).option_labels(key, self.lang)[role.text], found))
                return count
        return 0

    def _take_value(self, words: list[str], loose: list[str]) -> list[str]:
        """The word before a value may name it (`SWR 3`), or else a last word after it (`10 W EIRP`)."""
        if loose and (count := self._value_length(words, loose[-1])):
            self._add(" ".join(words[:count]), loose.pop(), words[count:])
            return words[count:]
        count = self._value_length(words)
        if not count:
            with_unit = len(words) > 1 and not _STARTS_A_NUMBER.match(words[1])
            raise self._error("unreadable", " ".join(words[: 1 + with_unit]))
        text, rest, name = " ".join(words[:count]), words[count:], ""
        if loose and roles.lacks_unit(text, self.lang) and roles.fields_named(loose[-1]):
            raise self._error("wrong-for-name", text, name=quoted(loose[-1]))
        if rest and rest[0].strip("()").isalpha() and plain_letters(rest[0]) not in _fillers():
            names_the_next = len(rest) > 1 and len(rest[0]) > 1 and self._value_length(rest[1:], rest[0])
            if len(rest[0]) > 1 and not names_the_next and roles.value_roles(text, rest[0].strip("()"), self.lang):
                name, rest = rest[0].strip("()"), rest[1:]
        self._add(text, name, rest)
        return rest

    def _value_length(self, words: list[str], name: str = "") -> int:
        """How many of the first words make one value that fits the name; as many as possible."""
        for count in range(min(len(words), _MOST_WORDS_IN_A_VALUE), 0, -1):
            text = " ".join(words[:count])
            apart = _DIGITS_APART.search(text)
            # 14 200 kHz is one number, but 0,66 145 MHz and 5/8 145 MHz are two.
            if (apart and not apart[1].lstrip("+-").isdigit()) or _MORE_THAN_ONE_VALUE.search(text):
                continue
            if apart and text[-1].isdigit() and self._value_length(words[count - 1 :]) > 1:
                continue
            if not roles.readings_of(text, self.lang):
                continue
            if not name or roles.value_roles(text, name, self.lang):
                return count
            # The name may part two numbers (SWR 3 100 W), but not a number from its unit (L=12 V).
            if not apart:
                break
        return 0

    def _add(self, text: str, name: str, rest: list[str]) -> None:
        plain = roles.lacks_unit(text, self.lang)
        if plain and rest and self._is_mistyped_unit(rest[0]):
            raise self._error("unknown-unit", rest[0], value=quoted(text))
        found = roles.value_roles(text, name, self.lang)
        if not found:
            raise self._error("impossible", text)
        fitting = sorted((role for fields in found.values() for role in fields.values()), key=lambda role: role.cost)
        likeliest = [role.reading for role in fitting if role.reading and role.cost == fitting[0].cost]
        self.given.notices += [notice for notice in likeliest[0].notices if notice not in self.given.notices]
        if (apart := _DIGITS_APART.search(text)) and not apart[2].startswith("0"):
            self._warn("digits-joined", text, value=likeliest[0].shown)
        if plain and not name and not re.search("[/:]", text):
            self.unitless.append(text)
        # 100n is a coil as well as a capacitor.
        readings = dict.fromkeys(map(as_understood, likeliest[:1] if plain else likeliest))
        shown = listed(self.lang, list(readings)[:2], "or")
        self._append(
            Piece(text, f"{name} = {shown}" if name and roles.is_symbol(name) else f"{name} {shown}".strip(), found)
        )

    def _is_mistyped_unit(self, word: str) -> bool:
        if _NAME.match(word) or _STARTS_A_NUMBER.match(word) or plain_letters(word) in _fillers() or word in "+-/":
            return False
        return len(word) < 3 or not (roles.fields_named(word) or roles.option_roles(word) or word.upper() == "RG")

    def _append(self, piece: Piece) -> None:
        if len(self.given.pieces) == MOST_VALUES:
            raise InputError.of(self.lang, "find.errors.too-many-values", FIELD, limit=MOST_VALUES)
        self.given.pieces.append(piece)

    def _take_word(self, word: str) -> None:
        if re.search("[0-9]", word):
            raise self._error("unreadable", word)
        if titled := roles.formulas_titled(word):
            self.given.titled |= titled
        else:
            self.unknown.append(word)

    def _warn(self, code: str, text: str, **slots: str) -> None:
        self.given.notices.append(Notice.of(self.lang, f"find.warnings.{code}", FIELD, text=quoted(text), **slots))

    def _error(self, code: str, text: str, **slots: str) -> InputError:
        return InputError.of(self.lang, f"find.errors.{code}", FIELD, text=quoted(text), **slots)
