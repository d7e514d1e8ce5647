"""A step with its numbers put in, such that each line gives what it says on a pocket calculator."""

import math
import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from hamcore.algebra.evaluate import evaluate, literal_value
from hamcore.algebra.tree import TEN, Node, apply, figure, name, number, walk
from hamcore.fields import Variable
from hamcore.quantities.kinds import DECIBEL_PER_100_M, METER_VALUE
from hamcore.quantities.showing import DIGITS, best_unit, exact_digits, rounded
from hamcore.quantities.units import Unit
from hamcore.tables.constants import CONSTANTS
from hamcore.working.step import Step
from hamcore.working.units import Term, working_units

# A calculated value goes on as it was shown, and with more digits only where the result needs them.
_DIGITS_TO_TRY = (DIGITS, 5, 6, 8, 10, 12)
_DIGITS_OF_CONSTANTS = 7
# Its relation divides by the 100 m itself.
_WRITTEN_AS = {DECIBEL_PER_100_M.unit: "dB"}


class Figures(NamedTuple):
    """
    conversions  for each value that changes its unit, a chain of equal expressions
    substituted  the solution with figures for its names
    calculated   what that gives, in the unit that follows from theirs; None where infinity is involved
    sign         what leads on to the step's result: "=", "→" if it says more than the figure, "" if it is the figure
    """

    conversions: list[tuple[Node, ...]]
    substituted: Node
    calculated: Node | None
    sign: str


def figures(step: Step, variables: Mapping[str, Variable], stated: Mapping[str, Unit]) -> Figures:
    """For a step with numbers. `stated` has the units in which values were given."""
    assert step.working is not None
    solution, numbers = step.working.solution, step.working.numbers
    values = {
        _term(leaf, numbers, variables, stated): numbers[leaf.name] if leaf.op == "name" else literal_value(leaf)
        for leaf in _leaves(solution)
        if leaf.op == "number" or leaf.name in numbers
    }
    value, variable = _value(solution, numbers), variables.get(step.key)
    # Its own node, because a working that was put together by hand may use its key on both sides.
    result = _term(name(step.key), {step.key: value}, variables, {})._replace(node=name(""))
    chosen = working_units(solution, tuple(values), result)
    units = {term: chosen.get(term.base) or Unit(term.base) for term in (*values, result)}
    unit, exact = units[result], bool(variable and variable.exact)
    wanted = exact_digits(value, 9) if exact and math.isfinite(value) else DIGITS
    for digits in _DIGITS_TO_TRY:
        written = {term: _figure(term, units[term], each, digits, variables) for term, each in values.items()}
        substituted = _put_in(solution, {term.node: each for term, each in written.items()})
        typed = _value(substituted, {}) * unit.factor
        if not math.isfinite(value) or all(_same(typed, value, each, wanted) for each in (unit, result.stated)):
            break
    conversions = [
        _conversion(term, units[term], values[term], each, digits)
        for term, each in written.items()
        if term.stated.symbol != units[term].symbol and math.isfinite(each.value) and each.value
    ]
    if not all(map(math.isfinite, (value, *values.values()))):
        return Figures(conversions, substituted, None, "→")
    symbol = _WRITTEN_AS.get(unit.symbol, unit.symbol)
    calculated = figure(rounded(value / unit.factor, wanted), symbol)
    return Figures(conversions, substituted, calculated, _sign(step.result, symbol, variable))


@lru_cache(maxsize=256)
def _leaves(solution: Node) -> tuple[Node, ...]:
    """The names, and the numbers that have a unit."""
    return tuple(dict.fromkeys(node for node in walk(solution) if not node.args and node.name))


def _value(node: Node, numbers: Mapping[str, float]) -> float:
    try:
        return evaluate(node, numbers)
    except (ValueError, KeyError):
        return math.nan


def _term(
    leaf: Node, numbers: Mapping[str, float], variables: Mapping[str, Variable], stated: Mapping[str, Unit]
) -> Term:
    key = leaf.name
    if leaf.op == "number":
        factor = literal_value(leaf._replace(value=1))
        base = key if factor == 1 else re.sub("^[pnµmckMG]", "", key)
        return Term(leaf, base, Unit(key, factor), fixed=True)
    if key not in variables:
        base = CONSTANTS[key].unit if key in CONSTANTS else ""
        return Term(leaf, base, Unit(base), fixed=key in CONSTANTS)
    kind, value = variables[key].kind, numbers[key]
    # A meter's scale counts as a plain number, whatever unit was written after it.
    given = None if kind is METER_VALUE else stated.get(key)
    return Term(leaf, kind.unit, given or best_unit(value if math.isfinite(value) else 0, kind.ladder))


@lru_cache(maxsize=128)
def _short(value: float, digits: int) -> float:
    """All of a value that ends, as a given one does."""
    return rounded(value, exact_digits(value, digits)) if math.isfinite(value) else value


def _figure(term: Term, unit: Unit, value: float, digits: int, variables: Mapping[str, Variable]) -> Node:
    key = term.node.name
    if term.fixed and term.node.op == "name":
        return figure(_short(value, max(digits, _DIGITS_OF_CONSTANTS)), unit.symbol)._replace(op="constant")
    least = 9 if not term.fixed and key in variables and variables[key].exact else 0
    return figure(_short(value / unit.factor, max(digits, least)), _WRITTEN_AS.get(unit.symbol, unit.symbol))


def _put_in(node: Node, written: Mapping[Node, Node], bare: bool = False) -> Node:
    """An exponent is a plain number, so decibels and bits lose their name there."""
    if not node.args:
        found = written.get(node, node)
        only_a_name = found.op == "figure" and (found.name.startswith("dB") or found.name == "bit")
        return found._replace(name="") if bare and only_a_name else found
    exponent = {"^": 1, "exp": 0}.get(node.op)
    return Node(node.op, tuple(_put_in(arg, written, bare or at == exponent) for at, arg in enumerate(node.args)))


def _same(typed: float, value: float, unit: Unit, digits: int) -> bool:
    """Whether both are shown alike. The tolerance is for a value that lies just between two roundings."""
    if not math.isfinite(typed):
        return False
    a, b = typed / unit.factor, value / unit.factor
    # A long number is shown with all its whole digits.
    shown = max(digits, len(str(int(abs(b))))) if unit.factor != 1 or not unit.symbol or abs(b) < 1e5 else digits
    return rounded(a, shown) == rounded(b, shown) or math.isclose(a, b, rel_tol=10.0 ** -min(shown + 3, 11))


@lru_cache(maxsize=64)
def _conversion(term: Term, unit: Unit, value: float, written: Node, digits: int) -> tuple[Node, ...]:
    stated = term.stated
    amount = _short(stated.from_base(value), digits)
    if stated.scale == "linear" and not stated.offset and not _ends(amount, stated.from_base(value)):
        amount = rounded(written.value * unit.factor / stated.factor, 12 if _decimal(unit, stated) else digits + 1)
    way: tuple[Node, ...] = ()
    if stated.scale == "level":
        power = apply("^", TEN, apply("/", figure(amount), number(stated.per_decade)))
        reference = figure(_short(stated.factor / unit.factor, digits + 2), unit.symbol)
        way = (power if reference == figure(1) else apply("*", reference, power),)
    elif stated.scale == "linear-of-level":
        ratio = apply("/", figure(amount, stated.symbol), figure(_short(1 / stated.factor, digits), stated.symbol))
        way = (apply("*", number(stated.per_decade), apply("lg", ratio)),)
    elif stated.offset:
        shifted = apply(
            "+" if stated.offset > 0 else "-", figure(amount), figure(_short(abs(stated.offset), digits + 2))
        )
        way = (Node("in-unit", (shifted,), unit.symbol),)
    symbol = (term.node,) if term.node.op == "name" else ()
    return (*symbol, figure(amount, stated.symbol), *way, written._replace(name=unit.symbol))


def _ends(short: float, value: float) -> bool:
    return math.isclose(short, value, rel_tol=1e-12)


def _decimal(a: Unit, b: Unit) -> bool:
    """Whether converting only moves the decimal mark, so that the digits must be the same on both sides."""
    return round(math.log10(a.factor / b.factor), 9).is_integer()


def _sign(result: str, symbol: str, variable: Variable | None) -> str:
    shown = "°" if result.endswith("°") else result.partition(" ")[2]
    if result.startswith("±") or (variable and variable.kind.unit in _WRITTEN_AS):
        return "→"
    return "" if shown == symbol else "="
