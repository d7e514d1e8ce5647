"""The value of an expression.

A division by zero gives infinity, an indeterminate form such as 0/0 gives NaN, and an operation without a real
result raises ValueError.
"""

import math
import operator
from collections.abc import Callable, Mapping

from hamcore.algebra.tree import Node

# The units that a number in a relation may carry, where they are not the coherent SI unit.
_UNIT_FACTORS = {"mW": 1e-3, "mV": 1e-3, "µV": 1e-6, "cm²": 1e-4, "cm²/V": 1e-4}


def literal_value(node: Node) -> float:
    return node.value * _UNIT_FACTORS.get(node.name, 1)


def _add(a: float, b: float) -> float:
    total = a + b
    # What is left of 0.3 - 0.1 - 0.2 is noise, and would be shown as a tiny result.
    return 0.0 if abs(total) < 2e-14 * abs(a) else total


def _divide(a: float, b: float) -> float:
    return a / b if b else a * math.inf


def _power(base: float, exponent: float) -> float:
    try:
        return math.pow(base, exponent)
    except OverflowError:
        return math.inf


def _logarithm(function: Callable[[float], float]) -> Callable[[float], float]:
    def logarithm(x: float) -> float:
        return -math.inf if x == 0 else 0.0 if abs(x - 1) < 1e-14 else function(x)

    return logarithm


def _sine(degrees: float) -> float:
    return 0.0 if degrees % 180 == 0 else math.sin(math.radians(degrees))


def _within_one(x: float) -> float:
    return math.copysign(1, x) if math.isclose(abs(x), 1, rel_tol=1e-14) else x


_OPERATIONS: dict[str, Callable[..., float]] = {
    "+": _add,
    "-": lambda a, b: _add(a, -b),
    "*": operator.mul,
    "/": _divide,
    "^": _power,
    "neg": operator.neg,
    "abs": abs,
    "sqrt": math.sqrt,
    "lg": _logarithm(math.log10),
    "ln": _logarithm(math.log),
    "log2": _logarithm(math.log2),
    "exp": lambda x: _power(math.e, x),
    "sin": _sine,
    "cos": lambda degrees: _sine(90 - degrees),
    "tan": lambda degrees: _divide(_sine(degrees), _sine(90 - degrees)),
    "arcsin": lambda x: math.degrees(math.asin(_within_one(x))),
    "arccos": lambda x: math.degrees(math.acos(_within_one(x))),
    "arctan": lambda x: math.degrees(math.atan(x)),
}


def evaluate(node: Node, values: Mapping[str, float]) -> float:
    if node.op == "number":
        return literal_value(node)
    if node.op in ("figure", "constant"):
        return node.value
    if node.op == "name":
        return math.pi if node.name == "pi" else values[node.name]
    return _OPERATIONS[node.op](*[evaluate(arg, values) for arg in node.args])
