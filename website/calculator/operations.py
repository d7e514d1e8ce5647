"""A rearrangement as a list: each operation by name, and the equation that it leaves."""

from collections.abc import Iterable

from hamcore.algebra.gather import Line
from hamcore.algebra.typeset import MathML
from website.views.markup import Html, tag
from website.views.maths import chain, side
from website.words import say

Symbols = tuple[tuple[str, str], ...]


def operations(lines: Iterable[Line], letters: MathML) -> Html:
    return tag("ul", (_operation(line, letters) for line in lines), class_="operations")


def _operation(line: Line, letters: MathML) -> Html:
    before, _, after = say(letters.lang, f"working.operations.{line.operation}").partition("{operand}")
    operand = side(letters, line.operand, display=False) if line.operand else None
    is_sum = line.operand is not None and line.operand.op in ("+", "-")
    return tag(
        "li",
        tag("small", before, ["(", operand, ")"] if is_sum else operand, after),
        chain(letters, line.left, line.right),
    )
