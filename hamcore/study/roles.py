"""Which fields of which formulas a typed value or word can fill, and how far-fetched each is.

A cost of 0 is the obvious reading; one of 2 is seldom meant.
"""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from hamcore import catalog
from hamcore.calculator import Choice, Variable
from hamcore.messages import InputError
from hamcore.quantities import kinds
from hamcore.quantities.kinds import Kind
from hamcore.quantities.literal import read_literal
from hamcore.quantities.numerals import read_numeral
from hamcore.quantities.readings import Reading
from hamcore.quantities.units import plain_letters
from hamcore.solver.formula import Formula
from hamcore.words import LANGUAGES, entry

_MARKED_BY_PREFIX = (kinds.RESISTANCE, kinds.INDUCTANCE, kinds.CAPACITANCE)
_COUNTS = (kinds.TURNS, kinds.BITS)
_PREFIX_ALONE = re.compile(r"[^a-zµ]*[pnuµmkg][0-9]*", re.IGNORECASE)
_NAMED_BY_TITLE, _NAMED_OTHERWISE = 0.6, 1.5


class Role(NamedTuple):
    """`text` is what goes into the field. An option has no `reading`."""

    cost: float
    text: str
    reading: Reading | None = None

    @property
    def value(self) -> float:
        return self.reading.value if self.reading else 0


# By formula id and key.
Roles = dict[str, dict[str, Role]]


@cache
def inputs() -> list[tuple[Formula, str, Variable]]:
    return [
        (formula, key, variable)
        for formula in catalog.formulas()
        for key, variable in formula.variables.items()
        if not variable.result_only
    ]


@lru_cache(maxsize=256)
def readings_of(text: str, lang: str) -> dict[Kind, Reading]:
    """The text as every kind of quantity that it can be."""
    readings = {}
    for kind in dict.fromkeys(variable.kind for _, _, variable in inputs()):
        try:
            readings[kind] = read_literal(text, kind, lang)
        except InputError:
            continue
    return readings


def lacks_unit(text: str, lang: str) -> bool:
    numeral = read_numeral(text, lang)
    return numeral is not None and not numeral.rest


def _unit_of(reading: Reading) -> str:
    return reading.shown.partition(" ")[2]


def _kind_costs(text: str, lang: str, named: bool) -> dict[Kind, float]:
    readings = readings_of(text, lang)
    if lacks_unit(text, lang):
        costs = {kind: _plain_number_cost(text, kind, reading, named) for kind, reading in readings.items()}
        return {kind: cost for kind, cost in costs.items() if cost is not None}
    as_written = {kind for kind, reading in readings.items() if kind.unit and text.endswith(_unit_of(reading) or "\n")}
    # 20m is a length, unless a name says otherwise; but 10K is a resistor as often as a temperature.
    if _PREFIX_ALONE.fullmatch(text) and (named or kinds.LENGTH not in as_written):
        return {kind: 0 if kind in as_written else 0.1 if kind in _MARKED_BY_PREFIX else 2 for kind in readings}
    if kinds.LENGTH in as_written and _PREFIX_ALONE.fullmatch(text):
        return {kinds.LENGTH: 0}
    return {
        kind: (0.6 if as_written and kind not in as_written else 0) + _conversion_cost(_unit_of(reading), kind)
        for kind, reading in readings.items()
    }


def _plain_number_cost(text: str, kind: Kind, reading: Reading, named: bool) -> float | None:
    if kind in _COUNTS:
        return 0 if reading.value % 1 == 0 and ":" not in text else None
    if kind.unit or kind is kinds.METER_VALUE:
        return 0 if named else None
    if kind is kinds.WAVELENGTHS:
        return None if ":" in text else 0 if "/" in text else 0.5
    return 0.7 if "/" in text or kind is kinds.TOLERANCE or (kind is kinds.SHARE and reading.value > 1) else 0


def _conversion_cost(unit: str, kind: Kind) -> float:
    """A field takes its own units more readily than those that it has to convert."""
    if kind is kinds.METER_VALUE or kind is kinds.DECIBEL_PER_100_M:
        return 0.7
    if not kind.unit:
        return 0 if unit in (*kind.shown, "") else 1
    return 0.35 if (kind.decibels or unit.startswith("dB")) and unit != kind.unit else 0


@lru_cache(maxsize=128)
def value_roles(text: str, name: str, lang: str) -> Roles:
    """The fields that take the value. A `name` narrows them down; there are none if it names no field that does."""
    readings, roles = readings_of(text, lang), Roles()
    unnamed, named = _kind_costs(text, lang, False), _kind_costs(text, lang, bool(name))
    # A word is only a hint where the unit already says what the value is.
    binding = bool(name) and (is_symbol(name) or lacks_unit(text, lang))
    meant = fields_named(name) if name else {}
    recognised = not name
    for formula, key, variable in inputs():
        naming = meant.get(formula.id, {}).get(key)
        cost = (unnamed if naming in (None, _NAMED_BY_TITLE) else named).get(variable.kind)
        if cost is None:
            continue
        reading = readings[variable.kind]
        if not variable.bounds.admits(abs(reading.value) if variable.unsigned else reading.value):
            continue
        recognised |= naming is not None
        if binding and naming is None:
            continue
        naming = 0 if not name else _NAMED_OTHERWISE if naming is None else naming
        roles.setdefault(formula.id, {})[key] = Role(cost + naming, reading.portable, reading)
    if name:
        roles = {formula_id: _best_named(found, meant.get(formula_id, {})) for formula_id, found in roles.items()}
    return roles if recognised else {}


def _best_named(roles: dict[str, Role], naming: dict[str, float]) -> dict[str, Role]:
    best = min(naming.get(key, _NAMED_OTHERWISE) for key in roles)
    return {key: role for key, role in roles.items() if naming.get(key, _NAMED_OTHERWISE) == best}


def is_symbol(name: str) -> bool:
    return len(name) <= 2 or not name.isalpha()


@lru_cache(maxsize=512)
def stem(key: str) -> str:
    """The letter that X_L, X1 and X share."""
    return re.split("[_0-9]", key)[0]


@lru_cache(maxsize=128)
def fields_named(name: str) -> dict[str, dict[str, float]]:
    """By formula id and key, the cost of taking a symbol (`U_eff`, `R1`) or a word (`SWR`, `Vorlauf`) for its name."""
    synonym = _synonyms("symbols").get(plain_letters(name))
    found: dict[str, dict[str, float]] = {}
    for formula in catalog.formulas():
        for key, symbol in formula.symbols.items():
            costs = list(_symbol_costs(name, key, symbol))
            if synonym in (key, stem(key)):
                costs.append(0 if synonym == key else 0.5)
            elif not synonym and not is_symbol(name) and 0 not in costs:
                if _mentions(_field_words(formula, key), name):
                    costs.append(0.3)
                elif _mentions(_title_words(formula), name):
                    costs.append(_NAMED_BY_TITLE)
            if costs:
                found.setdefault(formula.id, {})[key] = min(costs)
    return found


def _symbol_costs(name: str, key: str, symbol: str) -> Iterator[float]:
    typed = name.replace("_", "")
    for spelled in (key, symbol):
        whole, index = spelled.replace("_", ""), spelled.partition("_")[2]
        if typed == whole:
            yield 0
        elif typed.casefold() == whole.casefold() or (len(typed) > 1 and typed.casefold() == index.casefold()):
            yield 0.2 if len(typed) > 1 else 0.7
        elif stem(name).casefold() == stem(spelled).casefold():
            yield (0.5 if name in (stem(spelled), spelled) or stem(name) == spelled else 1.2) + (name[0] != spelled[0])


@cache
def _synonyms(table: str) -> dict[str, str]:
    """Of all languages, since a link means the same in each."""
    return {
        plain_letters(word.strip()): meaning
        for lang in LANGUAGES
        for meaning, words in entry(lang, f"find.{table}").items()
        for word in words.split(",")
    }


def _as_words(texts: list[str]) -> str:
    return " " + " ".join(re.findall(r"\w+", plain_letters(" ".join(texts)))) + " "


@cache
def _field_words(formula: Formula, key: str) -> str:
    kind = formula.variables[key].kind.name
    return _as_words([f"{formula.label(key, lang)} {entry(lang, f'core.kinds.{kind}')}" for lang in LANGUAGES])


@cache
def _title_words(formula: Formula) -> str:
    return _as_words([formula.words(lang)["title"] for lang in LANGUAGES])


def _mentions(words: str, word: str) -> bool:
    """A short word must stand alone; a longer one may be part of a compound."""
    return _search_form(word) in words


@lru_cache(maxsize=16)
def _search_form(word: str) -> str:
    return plain_letters(word) if len(word) > 4 else f" {plain_letters(word)} "


def formulas_titled(word: str) -> set[str]:
    return {formula.id for formula in catalog.formulas() if len(word) > 2 and _mentions(_title_words(formula), word)}


def _compact(text: str) -> str:
    return re.sub(r"[\W_]", "", plain_letters(text))


@cache
def _options() -> dict[str, Roles]:
    found: dict[str, Roles] = {}
    for formula in catalog.formulas():
        for key, field in formula.fields.items():
            if isinstance(field, Choice) and key != "constants":
                labels = [pair for lang in LANGUAGES for pair in formula.option_labels(key, lang).items()]
                for option, label in labels:
                    for spelled in (option, label):
                        found.setdefault(_compact(spelled), {})[formula.id] = {key: Role(0, option)}
    return found | {_compact(word): found[_compact(option)] for word, option in _synonyms("options").items()}


def option_roles(text: str) -> Roles:
    """The choices that have this option: `Kupfer`, `RG 58`, `USB`."""
    return _options().get(_compact(text), {}) if text.lstrip("(")[:1].isalpha() else {}
