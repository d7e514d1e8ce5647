"""The units to calculate in. They are chosen so that a line is true with its units and also as bare numbers."""

import math
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from hamcore.algebra.tree import Node
from hamcore.quantities.units import Unit


class Term(NamedTuple):
    """A key, constant or number in a line: its coherent unit, and the unit that it is `stated` in."""

    node: Node
    base: str
    stated: Unit
    # A constant or a number of the relation itself, which is best left as the sheet has it.
    fixed: bool = False


_MM2, _CM2 = Unit("mm²", 1e-6), Unit("cm²", 1e-4)
# Units that the sheets use together, each under the coherent unit that it replaces.
_SYSTEMS = (
    {"C": Unit("Ah", 3600), "J": Unit("Wh", 3600), "s": Unit("h", 3600)},
    {"Ω·m": Unit("Ω·mm²/m", 1e-6), "A/m²": Unit("A/mm²", 1e6), "m²": _MM2},
    {"m²": _MM2, "m": Unit("mm", 1e-3)},
    {"m²": _CM2, "m": Unit("cm", 1e-2)},
    {"m²": _CM2, "m²/V": Unit("cm²/V", 1e-4)},
)
# Hertz written in megahertz would have a power of ten beside a prefix.
_WIDEST_SPREAD = 1e4
_CALLS_FOR = {"mAh": "Ah", "mWh": "Wh", "kWh": "Wh", "MWh": "Wh", "min": "h", "d": "h"}


@lru_cache(maxsize=256)
def working_units(solution: Node, terms: tuple[Term, ...], result: Term) -> Mapping[str, Unit]:
    """The unit for each coherent one that is not used itself.

    A prefix stays only where it cancels or carries over to the result; kΩ times mA would hide a conversion.
    """

    def fits(units: Mapping[str, Unit]) -> bool:
        factors = {term.node: units[term.base].factor for term in (*terms, result) if term.base in units}
        return math.isclose(_scale(solution, factors), factors.get(result.node, 1))

    bases = {term.base for term in (*terms, result)}
    stated = {_CALLS_FOR.get(term.stated.symbol, term.stated.symbol) for term in terms}
    for system in _SYSTEMS:
        if len(bases & system.keys()) > 1 and any(unit.symbol in stated for unit in system.values()) and fits(system):
            return system
    shared = {term.base: _shared_unit([each for each in terms if each.base == term.base], result) for term in terms}
    # Decibels and percentages have no prefix to keep.
    return {base: unit for base, unit in shared.items() if base and base[:2] != "dB" and fits({base: unit})}


def _shared_unit(alike: list[Term], result: Term) -> Unit:
    units = [term.stated for term in alike if term.fixed] or [term.stated for term in alike]
    plain = [unit for unit in units if unit.scale == "linear" and not unit.offset] or [Unit(alike[0].base)]
    factors = [unit.factor for unit in (*plain, *([result.stated] if result.base == alike[0].base else []))]
    if max(factors) > _WIDEST_SPREAD * min(factors) and not any(term.fixed for term in alike):
        return Unit(alike[0].base)
    return result.stated if result.stated in plain else min(plain, key=lambda unit: unit.factor)


def _scale(node: Node, factors: Mapping[Node, float]) -> float:
    """The factor of the unit that the node's value is in; NaN where its terms' units do not go together."""
    if not node.args:
        return factors.get(node, 1)
    first, last = _scale(node.args[0], factors), _scale(node.args[1], factors) if len(node.args) > 1 else 1
    match node.op:
        case "*":
            return first * last
        case "/":
            return first / last
        case "+" | "-":
            return first if math.isclose(first, last) else math.nan
        case "neg" | "abs":
            return first
        case "sqrt":
            return math.sqrt(first)
        case "^" if node.args[1].op == "number":
            return math.pow(first, node.args[1].value)
    return 1 if math.isclose(first, 1) and math.isclose(last, 1) else math.nan
