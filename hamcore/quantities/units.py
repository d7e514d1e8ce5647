"""Units, prefixes and the names that people give them."""

import math
import re
import unicodedata
from functools import lru_cache
from typing import Literal, NamedTuple

PREFIXES = {"f": -15, "p": -12, "n": -9, "µ": -6, "m": -3, "k": 3, "M": 6, "G": 9, "T": 12}
PREFIX_NAMES = {
    "femto": "f", "pico": "p", "piko": "p", "nano": "n", "micro": "µ", "mikro": "µ", "milli": "m",
    "kilo": "k", "kil": "k", "mega": "M", "meg": "M", "giga": "G", "tera": "T",
}  # fmt: skip

# Patterns over lower-case text without accents or spaces, and the lower-case symbol that each stands for.
_UNIT_NAMES = {
    "ohms?": "ω",
    "volts?": "v",
    "ampere(?:s(?!tund|e[kc]))?|amps?": "a",
    "watt(?:s(?!tund|e[kc]))?": "w",
    "hertz": "hz",
    "henr(?:ys|ies|y)": "h",
    "farads?": "f",
    "teslas?": "t",
    "joules?": "j",
    "coulombs?": "c",
    "kelvins?": "k",
    "(?:grad|degres?|degrees?|°)?celsius|degc|gradc": "°c",
    "degrees?|degres?|deg|grad": "°",
    "(?:quadrat|square)millimet(?:ers?|res?)|millimetres?carres?|qmm": "mm2",
    "(?:quadrat|square)[zc]entimet(?:ers?|res?)|centimetres?carres?|qcm": "cm2",
    "(?:quadrat|square)met(?:ers?|res?)|metres?carres?|qm": "m2",
    "[zc]entimet(?:ers?|ern|res?)": "cm",
    "de[zc]imet(?:ers?|res?)": "dm",
    "metern|met(?:ers?|res?)": "m",
    "feet|foot|fuss|pieds?": "ft",
    "inch(?:es)?|zoll|pouces?|''": "in",
    "yards?": "yd",
    "sekunden?|secondes?|seconds?|secs?|sek": "s",
    "minuten|minutes?|mins": "min",
    "-?(?:stunden?|heures?|hours?)|std|hrs?": "h",
    "tage?n?|jours?|days?": "d",
    "prozent|percent|pour-?cents?": "%",
    "de[zc]ibels?": "db",
    "bauds?": "bd",
    "bits": "bit",
    "samples?|abtastwerte|abtastungen|echantillons?|ech": "sa",
    "symbol(?:es?|s)?": "symbol",
    "gramm?e?s?": "g",
    "bps": "bit/s",
    "windungen|windung|wdgn?|turns?|spires?|tours?": "turns",
    "-?fach|fois|times|×": "x",
    "lambda": "λ",
    "pro|per|par|je": "/",
    "uv": "µv",
    "ua/": "µa/",
}
_ANY_NAME = re.compile("|".join(f"({pattern})" for pattern in _UNIT_NAMES))
_NAMED_SYMBOLS = list(_UNIT_NAMES.values())


class Unit(NamedTuple):
    """How a written number relates to the key's own unit.

    A `level` is a number of decibels for a linear key (dBm for watts); a `linear-of-level` is the reverse.
    """

    symbol: str
    factor: float = 1.0
    offset: float = 0.0
    scale: Literal["linear", "level", "linear-of-level"] = "linear"
    per_decade: int = 0

    def to_base(self, number: float) -> float:
        if self.scale == "level":
            return self.factor * math.pow(10, number / self.per_decade)
        if self.scale == "linear-of-level":
            return self.per_decade * math.log10(number * self.factor)
        # Fifteen digits drop the binary noise of 2.2 * 1e-6.
        return float(f"{number * self.factor + self.offset:.15g}")

    def from_base(self, value: float) -> float:
        if self.scale == "level":
            return self.per_decade * math.log10(value / self.factor) if value > 0 else -math.inf
        if self.scale == "linear-of-level":
            return math.pow(10, value / self.per_decade) / self.factor
        return (value - self.offset) / self.factor

    def prefixed(self, prefix: str) -> "Unit":
        return self._replace(symbol=prefix + self.symbol, factor=self.factor * 10.0 ** PREFIXES[prefix])


@lru_cache(maxsize=512)
def plain_letters(text: str) -> str:
    """Lower case without accents, with one form of µ."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter)).replace("μ", "µ")


@lru_cache(maxsize=512)
def spelling(unit: str) -> str:
    """The one form that all spellings of a unit share: `Volt pro Meter` and `V/m` both give `v/m`."""
    bare = re.sub(r"[\s()·⋅*^.]", "", plain_letters(unit))
    return _ANY_NAME.sub(lambda name: _NAMED_SYMBOLS[(name.lastindex or 1) - 1], bare)
