"""What the user gave, read key by key and checked against each key's domain."""

import re
from collections.abc import Mapping
from copy import copy

from hamcore.complex_entry import read_impedance
from hamcore.entry_reading import EntryReader
from hamcore.fields import OPTIONS, Choice, Variable
from hamcore.form import Form
from hamcore.messages import InputError, Notice, quoted, suggestion
from hamcore.quantities.from_pint import from_pint, is_pint_quantity
from hamcore.quantities.readings import Reading, check_length
from hamcore.quantities.units import plain_letters
from hamcore.words import LANGUAGES, listed, say


class Entries:
    """`order` lists the keys that were filled in, oldest first. `choices` includes the defaults.

    The reactance of an entry such as 35-j20 is among the `readings` but not in `order`: it follows from that entry.
    """

    def __init__(self, calculator: Form, lang: str, given: Mapping[str, object] | None = None) -> None:
        self.calculator, self.lang = calculator, lang
        self.fields = {**OPTIONS, **calculator.fields}
        self.order: list[str] = []
        self.readings: dict[str, Reading] = {}
        self.texts: dict[str, str] = {}
        # For a key that holds the reactance of a complex entry, the key of that entry.
        self._split_from: dict[str, str] = {}
        self.choices = self._default_choices()
        for key, value in (given or {}).items():
            self.add(key, value)

    @property
    def numbers(self) -> dict[str, float]:
        return {key: reading.value for key, reading in self.readings.items()}

    @property
    def notices(self) -> list[Notice]:
        return [notice for reading in self.readings.values() for notice in reading.notices]

    def without(self, *keys: str) -> "Entries":
        twin = copy(self)
        twin.order = [key for key in self.order if key not in keys]
        twin.readings = {key: each for key, each in self.readings.items() if self._split_from.get(key, key) not in keys}
        twin._split_from = {key: whole for key, whole in self._split_from.items() if whole not in keys}
        twin.texts = {key: text for key, text in self.texts.items() if key not in keys}
        twin.choices = self._default_choices() | {key: each for key, each in self.choices.items() if key not in keys}
        return twin

    def with_readings(self, readings: Mapping[str, Reading]) -> "Entries":
        """The same entries, some of them read in another way."""
        twin = self.without()
        twin.readings |= readings
        return twin

    def _default_choices(self) -> dict[str, str]:
        return {key: field.default for key, field in self.fields.items() if isinstance(field, Choice) and field.default}

    def add(self, key: str, value: object, is_typed: bool = False) -> None:
        """`is_typed`: into a page, where an implausible bare number does not stay in the key's unit."""
        field = self.fields.get(key)
        if field is None:
            keys = list(self.calculator.fields)
            hint = suggestion(self.lang, key, [*self.fields, "lang"])
            message = say(self.lang, "core.errors.unknown-key", key=quoted(key), keys=", ".join(keys))
            raise InputError(message + hint, key, "unknown-key")
        if is_empty(value):
            return
        if isinstance(field, Variable):
            self._add_quantity(key, field, value, is_typed)
        elif isinstance(field, Choice):
            self.choices[key] = self._read_choice(key, field, self._as_text(key, value))
        else:
            self.texts[key] = self._as_text(key, value)
        self.order.append(key)

    def _add_quantity(self, key: str, variable: Variable, value: object, is_typed: bool) -> None:
        impedance = read_impedance(self.calculator, key, value, self.lang) if variable.imaginary else None
        if key in self._split_from or (impedance and variable.imaginary in self.readings):
            raise InputError.of(self.lang, "core.errors.reactance-twice", key)
        if impedance:
            self.readings[key], self.readings[variable.imaginary] = impedance
            self._split_from[variable.imaginary] = key
        else:
            self.readings[key] = self._read_variable(key, variable, value, is_typed)

    def _as_text(self, key: str, value: object) -> str:
        if isinstance(value, int) and value.bit_length() > 1000:
            raise InputError.of(self.lang, "core.errors.out-of-range", key)
        if isinstance(value, list | tuple) and all(isinstance(item, str) for item in value):
            value = "; ".join(value)
        check_length(str(value), self.lang, key)
        return str(value).strip()

    def _read_choice(self, key: str, choice: Choice, text: str) -> str:
        wanted = _squeezed(text)
        for option in choice.options:
            if wanted == _squeezed(option):
                return option
        for option, pattern in choice.spellings:
            if re.fullmatch(pattern, wanted):
                return option
        for lang in LANGUAGES:
            for option, label in self.calculator.option_labels(key, lang).items():
                if wanted == _squeezed(label):
                    return option
        options = listed(self.lang, list(choice.options), "or")
        raise InputError.of(self.lang, "core.errors.unknown-option", key, text=quoted(text), options=options)

    def _read_variable(self, key: str, variable: Variable, value: object, is_typed: bool) -> Reading:
        if variable.result_only:
            raise InputError.of(self.lang, "core.errors.result-only", key)
        reader = EntryReader(self.calculator, key, self.lang)
        if isinstance(value, str):
            return reader.text(value, is_typed)
        if is_pint_quantity(value):
            return reader.number(from_pint(value, variable.kind, self.lang, key))
        return reader.number(self._as_number(key, value))

    def _as_number(self, key: str, value: object) -> float:
        if isinstance(value, bool) or not hasattr(value, "__float__"):
            raise InputError.of(self.lang, "core.errors.wrong-type", key)
        try:
            return float(value)
        except (OverflowError, TypeError, ValueError):
            raise InputError.of(self.lang, "core.errors.out-of-range", key) from None


def is_empty(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def _squeezed(name: str) -> str:
    """RG-58, rg 58 and RG58 are the same option."""
    return re.sub(r"[\s_-]", "", plain_letters(name)).replace(",", ".")
