"""What a change does to an expression whatever the other values are, where that can be said."""

from collections.abc import Collection

from hamcore.algebra.build import add, negate, product, subtract
from hamcore.algebra.evaluate import evaluate
from hamcore.algebra.tree import ONE, ZERO, Node, apply, name, names
from hamcore.tools.workshop.what_if.change import Change

# Stands for the size of the change in the expressions that `Scaling` gives.
SIZE = name("…")


class Scaling:
    """The changed keys are multiplied by `SIZE` or, with `adds`, have it added."""

    def __init__(self, changed: Collection[str], adds: bool = False) -> None:
        self.changed, self.adds = changed, adds

    def moves(self, node: Node) -> bool:
        return any(key in self.changed for key in names(node))

    def factor(self, node: Node) -> Node | None:
        """What the expression is multiplied by; None if that depends on values."""
        if not self.moves(node):
            return ONE
        if node.op == "name":
            return None if self.adds else SIZE
        first, last = node.args[0], node.args[-1]
        if node.op == "^" and not names(first):
            return (exponent := self.addend(last)) and apply("^", first, exponent)
        a, b = self.factor(first), self.factor(last)
        if a is None or b is None:
            return None
        match node.op:
            case "*":
                return product([a, b])
            case "/":
                return product([a], [b])
            case "^" if not names(last):
                return apply("^", a, last)
            case "sqrt":
                return apply("sqrt", a)
            case "neg" | "abs" | "+" | "-" if a == b:
                return a
        return None

    def addend(self, node: Node) -> Node | None:
        """What is added to the expression; None if that depends on values."""
        if not self.moves(node):
            return ZERO
        if node.op == "name":
            return SIZE if self.adds else None
        first, last = node.args[0], node.args[-1]
        if node.op in ("lg", "ln", "log2"):
            return (factor := self.factor(first)) and apply(node.op, factor)
        a, b = self.addend(first), self.addend(last)
        if a is None or b is None:
            return None
        match node.op:
            case "+":
                return add(a, b)
            case "-":
                return subtract(a, b)
            case "neg":
                return negate(a)
            case "*" if not names(first):
                return product([first, b])
            case "*" | "/" if not names(last):
                return apply(node.op, a, last)
        return None


def size_of(change: Change) -> float:
    return change.factor or change.added or 0.0


def value_at(effect: Node, size: float) -> float:
    return evaluate(effect, {SIZE.name: size})
