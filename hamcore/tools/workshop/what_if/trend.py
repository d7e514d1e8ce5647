"""Which way an expression moves, proved from the signs that its keys can have. 1 is up, −1 down, None unknown."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from hamcore.algebra.build import signed_terms
from hamcore.algebra.tree import ONE, TWO, Node, names
from hamcore.fields import Variable
from hamcore.tools.workshop.what_if.scaling import Scaling

_RISING = ("sqrt", "lg", "ln", "log2", "exp", "arctan", "arcsin")


# The code of a rule that a beginner may not know, the part that it is about, and that part's trend.
Reason = tuple[str, Node, int]


class Stage(NamedTuple):
    key: str
    sense: int
    reasons: list[Reason]


def _times(*senses: int | None) -> int | None:
    if 0 in senses:
        return 0
    return None if None in senses else -1 if senses.count(-1) % 2 else 1


def _together(a: int | None, b: int | None) -> int | None:
    return b if a == 0 else a if b in (0, a) else None


class Trend:
    def __init__(self, variables: Mapping[str, Variable], senses: Mapping[str, int | None]) -> None:
        self.variables, self.senses = variables, dict(senses)

    def through(self, solutions: list[tuple[str, Node]]) -> list[Stage] | None:
        """Each key's trend in turn, from those before it."""
        stages = []
        for key, solution in solutions:
            if (sense := self.of(solution)) is None:
                return None
            stages.append(Stage(key, sense, list(self._reasons(solution))))
            self.senses[key] = sense
        return stages

    def sign(self, node: Node) -> int | None:
        if node.op == "number":
            return 1
        if node.op == "name":
            return 1 if node.name not in self.variables or self.variables[node.name].bounds.low >= 0 else None
        first, last = node.args[0], node.args[-1]
        match node.op:
            case "*" | "/":
                return _times(self.sign(first), self.sign(last))
            case "+":
                return _together(self.sign(first), self.sign(last))
            case "-" if first == ONE and self._within(last, 0, 1):
                return 1
            case "neg":
                return _times(-1, self.sign(first))
            case "^" if last == TWO or self.sign(first) == 1:
                return 1
            case "sin" | "cos" | "tan" if self._within(first, 0, 90):
                return 1
        return 1 if node.op in ("sqrt", "abs", "exp") else None

    def _within(self, node: Node, low: float, high: float) -> bool:
        bounds = self.variables[node.name].bounds if node.op == "name" and node.name in self.variables else None
        return bounds is not None and low <= bounds.low and bounds.high <= high

    def of(self, node: Node) -> int | None:
        if not any(key in self.senses for key in names(node)):
            return 0
        if node.op == "name":
            return self.senses[node.name]
        first, last = node.args[0], node.args[-1]
        a, b = self.of(first), self.of(last)
        match node.op:
            case "+":
                return _together(a, b)
            case "-":
                return _together(a, _times(-1, b))
            case "*":
                return _together(_times(a, self.sign(last)), _times(b, self.sign(first)))
            case "/" if self._is_share(first, last):
                return a
            case "/" if self.sign(last):
                return _together(_times(a, self.sign(last)), _times(-1, b, self.sign(first)))
            case "^" if last.op == "number":
                return _times(a, self.sign(first))
            case "^" if first.op == "number" and first.value > 1:
                return b
            case "abs":
                return _times(a, self.sign(first))
            case "neg":
                return _times(-1, a)
            case "sin" | "cos" | "tan" if self._within(first, 0, 90):
                return _times(a, -1 if node.op == "cos" else 1)
        return a if node.op in _RISING else None

    def _is_share(self, above: Node, below: Node) -> bool:
        """As in R2/(R1 + R2): only a part of the denominator keeps up with the numerator."""
        if len(self.senses.keys() & set(names(above, below))) != 1:
            return False
        scaling, terms = Scaling(self.senses), signed_terms(below)
        factor = scaling.factor(above)
        positive = self.sign(above) == 1 and all(added and self.sign(term) == 1 for added, term in terms)
        return positive and factor is not None and {scaling.factor(term) for _, term in terms} == {ONE, factor}

    def _reasons(self, node: Node) -> Iterator[Reason]:
        """From the inside out."""
        for arg in node.args:
            yield from self._reasons(arg)
        if not node.args or not self.of(node) or not (inner := self.of(node.args[-1])):
            return
        first, last = node.args[0], node.args[-1]
        if node.op == "/" and self._is_share(first, last):
            yield "share", first, inner
        elif node.op == "/" and self.sign(first) == self.sign(last) == 1:
            yield "denominator", last, inner
        elif node.op in ("-", "neg"):
            yield "subtracted", last, inner
        elif node.op in ("sqrt", "sin", "cos", "lg"):
            yield node.op, last, inner
