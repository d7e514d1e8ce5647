"""What comes out when a learner makes one of the usual mistakes. Each is a change to the tree of one step."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from hamcore.algebra.tree import ONE, TEN, TWO, Node, apply, name, names, number, substitute, walk
from hamcore.quantities.kinds import DIPOLE_GAIN_DBI
from hamcore.solver.parts import PartsFormula
from hamcore.study.practice.goal import Goal
from hamcore.study.practice.task import Task
from hamcore.study.practice.values import is_count

# The most telling first: where two mistakes give the same number, the earlier one is named.
CLASSIC = (
    "ten-for-twenty", "twenty-for-ten", "peak-rms", "peak-to-peak", "dipole", "two-pi", "series-parallel",
    "square-root", "square", "reciprocal", "decibels-as-factor", "natural-log", "common-log", "radians", "cosine",
    "inverted", "sign", "pi", "factor", "stopped-early", "off-by-one", "half-period", "half-height",
)  # fmt: skip
SLIPS = ("multiplied", "divided", "term", "prefix", "unconverted", "power-of-ten", "twice")
CODES = CLASSIC + SLIPS

_PI, _TWENTY = name("pi"), number(20)
_PEAK_SYMBOLS = ("Û", "Î")
_WRONG_FUNCTIONS = {
    "lg": ("natural-log", "ln"),
    "ln": ("common-log", "lg"),
    "log2": ("common-log", "lg"),
    "sin": ("cosine", "cos"),
    "cos": ("cosine", "sin"),
    "arcsin": ("cosine", "arccos"),
    "arccos": ("cosine", "arcsin"),
}
_Change = tuple[str, Node]


class Mistake(NamedTuple):
    """With `shifted`, the power of ten is wrong as well."""

    code: str
    value: float
    shifted: bool = False


def mistakes(task: Task) -> list[Mistake]:
    """In the order of CODES. Some give the right answer by chance, or a value that cannot be."""
    found = [*_in_steps(task), *_in_units(task)]
    found += [
        Mistake("stopped-early", task.answer.numbers[key])
        for key, _ in task.chain[:-1]
        if task.formula.variables[key].kind is task.variable.kind
    ]
    found += [
        Mistake("off-by-one", task.reworked(inputs={key: value + step}))
        for key, value in task.entries.numbers.items()
        if is_count(task.formula.variables[key]) and task.variable.exact
        for step in (1, -1)
    ]
    return sorted((each for each in found if math.isfinite(each.value)), key=lambda each: CODES.index(each.code))


def _in_steps(task: Task) -> Iterator[Mistake]:
    for position, (key, expression) in enumerate(task.chain):
        for code, changed in (*_of_whole_step(task, expression), *_anywhere_in(expression)):
            chain = [*task.chain[:position], (key, changed), *task.chain[position + 1 :]]
            yield Mistake(_named_for(task, key, expression, code), task.reworked(chain))


def _of_whole_step(task: Task, expression: Node) -> Iterator[_Change]:
    if isinstance(task.formula, PartsFormula) and not task.formula.signed:
        for part in set(names(expression)):
            expression = substitute(expression, name(part), apply("/", ONE, name(part)))
        yield "series-parallel", apply("/", ONE, expression)
    elif _PI in walk(expression):
        with_two = any(node.op == "*" and node.args == (TWO, _PI) for node in walk(expression))
        yield (
            ("two-pi", substitute(expression, _PI, number(0.5)))
            if with_two
            else ("pi", substitute(expression, _PI, ONE))
        )


def _named_for(task: Task, key: str, expression: Node, code: str) -> str:
    """A lost 2 or √2 beside a peak value has a name of its own."""
    symbols = [task.formula.symbols.get(each, "") for each in (key, *names(expression))]
    if code not in ("factor", "root-two") or not any(symbol in _PEAK_SYMBOLS for symbol in symbols):
        return "factor" if code == "root-two" else code
    return "peak-rms" if any(node.op in ("sqrt", "^") for node in walk(expression)) else "peak-to-peak"


def _anywhere_in(node: Node) -> Iterator[_Change]:
    yield from _of_decibels(node)
    yield from _of_function(node)
    yield from _of_arithmetic(node)
    for position, arg in enumerate(node.args):
        for code, changed in _anywhere_in(arg):
            # Nobody forgets just one of the reciprocals in 1/R1 + 1/R2.
            if code != "reciprocal" or node.op not in ("+", "-"):
                yield code, node._replace(args=(*node.args[:position], changed, *node.args[position + 1 :]))


def _is_dipole(node: Node) -> bool:
    """2,15 dB, as a level or as the factor 10^0,215."""
    if node.op == "^":
        return node.args[0] == TEN and math.isclose(node.args[1].value * 10, DIPOLE_GAIN_DBI)
    return node.op == "number" and node.value == DIPOLE_GAIN_DBI


def _other_scale(node: Node) -> Iterator[_Change]:
    if _TWENTY in walk(node):
        yield "ten-for-twenty", substitute(node, _TWENTY, TEN)
    elif TEN in walk(node):
        yield "twenty-for-ten", substitute(node, TEN, _TWENTY)


def _of_decibels(node: Node) -> Iterator[_Change]:
    if _is_dipole(node):
        yield "dipole", ONE if node.op == "^" else number(0)
        yield "dipole", apply("/", ONE, node) if node.op == "^" else apply("neg", node)
    elif node.op == "^" and node.args[0] == TEN:
        exponent = node.args[1]
        for code, changed in _other_scale(exponent):
            yield code, apply("^", TEN, changed)
        if exponent.op == "/" and exponent.args[1] in (TEN, _TWENTY):
            yield "decibels-as-factor", exponent.args[0]
    elif node.op == "*" and node.args[1].op == "lg":
        for code, changed in _other_scale(node.args[0]):
            yield code, apply("*", changed, node.args[1])


def _of_function(node: Node) -> Iterator[_Change]:
    if node.op in _WRONG_FUNCTIONS:
        code, other = _WRONG_FUNCTIONS[node.op]
        yield code, node._replace(op=other)
    if node.op in ("sin", "cos"):
        yield "radians", apply(node.op, apply("*", node.args[0], number(180 / math.pi)))
    elif node.op.startswith("arc"):
        yield "radians", apply("*", node, number(math.pi / 180))
    elif node == apply("sqrt", TWO):
        yield "root-two", ONE
        yield "root-two", apply("/", ONE, node)
    elif node.op == "sqrt":
        yield "square-root", node.args[0]
    elif node.op == "^" and node.args[1] == TWO:
        yield "square", node.args[0]


def _of_arithmetic(node: Node) -> Iterator[_Change]:
    if node.op == "neg":
        yield "sign", node.args[0]
    if node.op not in ("+", "-", "*", "/"):
        return
    first, second = node.args
    if node.op in ("+", "-"):
        yield "sign", apply("-" if node.op == "+" else "+", first, second)
        yield "sign", apply("-", second, first)
        yield "term", first
        yield "term", second
        yield "twice", apply(node.op, node, second)
    elif node.op == "/" and first == ONE:
        yield "reciprocal", second
    elif node.op == "/":
        yield "inverted", apply("/", second, first)
        yield "multiplied", apply("*", first, second)
    elif names(first) and names(second):
        yield "divided", apply("/", first, second)
    if node.op == "*" and first.op == "number":
        yield "factor", second
    elif node.op in ("*", "/") and second.op == "number" and not second.name:
        yield "factor", first


def _in_units(task: Task) -> Iterator[Mistake]:
    for key, reading in task.entries.readings.items():
        kind, unit = task.formula.variables[key].kind, task.unit_of(key)
        if key in task.inputs and unit and unit.scale == "linear" and unit.factor != 1:
            yield Mistake("unconverted", task.reworked(inputs={key: reading.value / unit.factor}))
            for factor in (1e3, 1e-3) if kind.prefixes else ():
                value = task.reworked(inputs={key: reading.value * factor})
                # Where the slip only makes a term vanish, a forgotten term is the likelier cause.
                if not any(math.isclose(value, other, rel_tol=0.02) for other in task.entries.numbers.values()):
                    yield Mistake("prefix", value)
    yield from of_powers_of_ten(task)


def of_powers_of_ten(task: Goal) -> Iterator[Mistake]:
    if not task.variable.kind.decibels:
        code = "prefix" if task.variable.kind.prefixes else "power-of-ten"
        yield from (Mistake(code, task.value * factor) for factor in (1e3, 1e-3, 1e6, 1e-6))
        yield from (Mistake("power-of-ten", task.value * factor) for factor in (10, 0.1, 100, 0.01))
