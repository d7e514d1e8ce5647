"""What the user gave, read key by key and checked against each key's domain."""

import math
import re
from collections.abc import Mapping

from hamcore.calculator import OPTIONS, Calculator, Choice, Variable
from hamcore.messages import InputError, Notice, quoted, suggestion
from hamcore.quantities.from_pint import from_pint, is_pint_quantity
from hamcore.quantities.kinds import SHARE, TOLERANCE
from hamcore.quantities.reading import MAX_CHARACTERS, Reading, check_length, check_size, read_quantity
from hamcore.quantities.showing import portable_value, show
from hamcore.quantities.units import plain_letters
from hamcore.words import LANGUAGES, listed, say


class Entries:
    """`order` lists the keys that were filled in, oldest first. `choices` includes the defaults."""

    def __init__(self, calculator: Calculator, lang: str, given: Mapping[str, object] | None = None) -> None:
        self.calculator, self.lang = calculator, lang
        self.fields = {**OPTIONS, **calculator.fields}
        self.order: list[str] = []
        self.readings: dict[str, Reading] = {}
        self.texts: dict[str, str] = {}
        self.choices = {
            key: field.default for key, field in self.fields.items() if isinstance(field, Choice) and field.default
        }
        for key, value in (given or {}).items():
            self.add(key, value)

    @property
    def numbers(self) -> dict[str, float]:
        return {key: reading.value for key, reading in self.readings.items()}

    @property
    def notices(self) -> list[Notice]:
        return [notice for reading in self.readings.values() for notice in reading.notices]

    def add(self, key: str, value: object) -> None:
        field = self.fields.get(key)
        if field is None:
            keys = list(self.calculator.fields)
            hint = suggestion(self.lang, key, [*self.fields, "lang"])
            message = say(self.lang, "core.errors.unknown-key", key=quoted(key), keys=", ".join(keys))
            raise InputError(message + hint, key, "unknown-key")
        if is_empty(value):
            return
        if isinstance(field, Variable):
            self.readings[key] = self._read_variable(key, field, value)
        elif isinstance(field, Choice):
            self.choices[key] = self._read_choice(key, field, self._as_text(key, value))
        else:
            self.texts[key] = self._as_text(key, value)
        self.order.append(key)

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
        for lang in LANGUAGES:
            for option, label in self.calculator.option_labels(key, lang).items():
                if wanted == _squeezed(label):
                    return option
        options = listed(self.lang, list(choice.options), "or")
        raise InputError.of(self.lang, "core.errors.unknown-option", key, text=quoted(text), options=options)

    def _read_variable(self, key: str, variable: Variable, value: object) -> Reading:
        lang, kind = self.lang, variable.kind
        if variable.result_only:
            raise InputError.of(lang, "core.errors.result-only", key)
        if isinstance(value, str):
            reading = read_quantity(_without_suffix(value, variable), kind, lang, key)
        else:
            number = from_pint(value, kind, lang, key) if is_pint_quantity(value) else self._as_number(key, value)
            if number != math.inf:
                check_size(number, kind, lang, key)
            reading = Reading(number, show(number, kind, lang), portable_value(number, kind, lang))
        if variable.unsigned and reading.value < 0:
            size = -reading.value
            note = Notice.of(lang, "core.warnings.sign-dropped", key, value=show(size, kind, lang))
            reading = Reading(size, show(size, kind, lang), portable_value(size, kind, lang), (*reading.notices, note))
        if not variable.bounds.admits(reading.value):
            bounds = variable.bounds.describe(kind, lang)
            message = say(lang, "core.errors.outside-domain", name=self.calculator.label(key, lang), bounds=bounds)
            if kind in (SHARE, TOLERANCE) and 1 <= reading.value <= 100 and "%" not in reading.shown:
                message += " " + say(lang, "core.errors.percent-hint", value=reading.shown)
            raise InputError(message, key, "outside-domain")
        return reading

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


def _without_suffix(text: str, variable: Variable) -> str:
    if not variable.suffixes or len(text) > MAX_CHARACTERS:
        return text
    return re.sub(rf"[ _(]*(?:{'|'.join(variable.suffixes)})[.) ]*$", "", text, flags=re.IGNORECASE) or text
