"""The units that carry a power of ten in their name."""

import math
from functools import cache

from hamcore.quantities import kinds
from hamcore.quantities.units import PREFIXES


@cache
def scaled_units() -> frozenset[str]:
    """Every unit with a prefix, and the decimal parts of a unit that are listed by name: cm, mm², %, ppm."""
    symbols = set[str]()
    for kind in vars(kinds).values():
        if isinstance(kind, kinds.Kind) and not kind.decibels:
            stems = [unit.symbol for unit in kind.prefixable] or [kind.unit if kind.prefixes else ""]
            symbols.update(prefix + stem for stem in stems if stem for prefix in PREFIXES)
            parts = (unit for unit in kind.others if unit.scale == "linear" and unit.factor < 1)
            symbols.update(unit.symbol for unit in parts if round(math.log10(unit.factor), 9).is_integer())
    return frozenset(symbols)
