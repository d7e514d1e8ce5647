"""The steps of a what-if. A page typesets their equations; everywhere else they are text."""

import re
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from hamcore.algebra.tree import Node, apply, number
from hamcore.algebra.typeset import PlainText
from hamcore.answer import Step
from hamcore.quantities.kinds import NUMBER, Kind
from hamcore.quantities.showing import best_unit, exact_digits, rounded
from hamcore.solver.formula import Formula
from hamcore.tables.constants import CONSTANTS
from hamcore.tools.tool_messages import ToolMessages
from hamcore.tools.workshop.what_if.change import WORKING_DIGITS
from hamcore.words import listed, say

SYMBOL = re.compile("⟦(.*?)⟧")


class Line(NamedTuple):
    """`sides` are equal to each other, and to the `result` if there is one. In the texts, ⟦R_G⟧ is a symbol."""

    text: str
    sides: tuple[Node, ...] = ()
    result: str = ""


def figure(value: float, kind: Kind = NUMBER, digits: int = WORKING_DIGITS) -> Node:
    """A value as it is put into a line. Decibels and shares are plain numbers there."""
    unit = best_unit(value, kind.ladder) if kind.unit and not kind.decibels else None
    size = abs(unit.from_base(value) if unit else value)
    node = number(rounded(size, exact_digits(size, digits)), unit.symbol if unit else "")
    return apply("neg", node) if value < 0 else node


class _Marking(PlainText):
    def symbol(self, symbol: str) -> str:
        return f"⟦{symbol}⟧"


class Lines:
    def __init__(self, formula: Formula, messages: ToolMessages) -> None:
        self.formula, self.messages, self.lang = formula, messages, messages.lang
        self.letters = PlainText(self.lang, formula.symbols)
        self.written = [Line(step.text, (), step.result) for step in messages.answer.steps]

    def add(self, code: str, sides: Iterable[Node] = (), result: str = "", /, **slots: object) -> None:
        line = Line(self.messages.say(code, **slots), tuple(dict.fromkeys(sides)), result)
        equation = " = ".join(map(self.letters.expression, line.sides))
        text = line.text + say(self.lang, "core.colon") + equation if equation else line.text
        self.written.append(line)
        self.messages.answer.steps.append(Step("", self.plain(result), text=self.plain(text)))

    def plain(self, text: str) -> str:
        return SYMBOL.sub(lambda found: self.letters.symbol(found[1]), text)

    def marked(self, keys: Iterable[str]) -> str:
        return listed(self.lang, [f"⟦{self.formula.symbols[key]}⟧" for key in keys])

    def symbols(self, keys: Iterable[str]) -> str:
        return self.plain(self.marked(keys))

    def part(self, node: Node) -> str:
        return _Marking(self.lang, self.formula.symbols).expression(node)

    def named(self, keys: Iterable[str]) -> str:
        return listed(self.lang, [f"{self.marked([key])} ({self.formula.label(key, self.lang)})" for key in keys])

    def with_values(self, node: Node, numbers: Mapping[str, float]) -> Node:
        if node.op != "name" or node.name not in numbers:
            return node._replace(args=tuple(self.with_values(arg, numbers) for arg in node.args))
        if node.name in CONSTANTS:
            return number(numbers[node.name], CONSTANTS[node.name].unit)
        variable = self.formula.variables[node.name]
        # A difference of two close values needs more digits than a product.
        return figure(numbers[node.name], variable.kind, 10 if variable.exact else WORKING_DIGITS + 1)
