"""A rearrangement written out: one operation on both sides for each line, as it is taught.

`isolate` finds the solution; this finds the lines that lead to it, by the same inverse operations.
"""

from collections.abc import Iterator
from functools import lru_cache

from hamcore.algebra.build import add, alike, product
from hamcore.algebra.collect import collect
from hamcore.algebra.gather import Line, gathered
from hamcore.algebra.isolate import STAND_IN, roots, shared_part, undo
from hamcore.algebra.tree import ONE, TEN, TWO, Node, Relation, apply, contains, name, names, number, substitute

Way = tuple[Line, ...]

_UNDONE_BY = {
    "neg": "negate", "sqrt": "square", "lg": "power-of-ten", "log2": "power-of-two", "ln": "power-of-e", "exp": "ln",
    "sin": "arcsin", "tan": "arctan", "arcsin": "sin", "arccos": "cos", "arctan": "tan",
}  # fmt: skip
_TWO_WAYS = {"abs": ("positive-case", "negative-case"), "cos": ("arccos", "negative-arccos")}


@lru_cache(maxsize=256)
def unfold(relations: tuple[Relation, ...], key: str, solution: Node) -> Way:
    """The lines from the first relation to `key = solution`. A second relation takes in the first one's result."""
    if relations in ((), (Relation(name(key), solution),)):
        return ()
    for way in _eliminating(relations, key, solution) if len(relations) > 1 else _solved(*relations[0][:2], key):
        if way and way[-1].right == solution:
            return way
    # A working that was put together by hand may have any solution.
    return (Line("solve", name(key), name(key), solution),)


def _eliminating(relations: tuple[Relation, ...], key: str, solution: Node) -> Iterator[Way]:
    source, target = relations[0], relations[-1]
    shared = set(names(*source[:2])) & set(names(*target[:2])) - {key, *names(solution)}
    for eliminated in map(name, sorted(shared)):
        for first in _solved(source.left, source.right, eliminated.name):
            value = first[-1].right if first else source.right
            left, right = (substitute(side, eliminated, value) for side in target[:2])
            for rest in _solved(left, right, key):
                yield (*first, Line("insert", eliminated, left, right), *rest)


def _solved(left: Node, right: Node, key: str) -> Iterator[Way]:
    """Every way to the key, each ending with it on the left."""
    for way in _ways(left, right, key):
        last = way[-1] if way else Line("", None, left, right)
        swap = () if last.left == name(key) else (Line("swap", None, last.right, last.left),)
        yield (*_merged(way), *swap)


def _ways(left: Node, right: Node, key: str) -> Iterator[Way]:
    on_left = contains(left, key)
    side, other = (left, right) if on_left else (right, left)
    if contains(other, key):
        yield from _collecting(left, right, key, collect(left, right, key))
    elif side == name(key):
        yield ()
    elif sum(contains(arg, key) for arg in side.args) > 1:
        yield from _collecting(left, right, key, collect(side, other, key))
    elif side.args:
        position = 0 if contains(side.args[0], key) else 1
        for case, undone in enumerate(undo(side, position, other, signed=True)):
            lines = _undoing(side, position, other, undone, case)
            yield from _continued(lines if on_left else tuple(line.mirrored for line in lines), key)


def _continued(way: Way, key: str) -> Iterator[Way]:
    return (way + rest for rest in _ways(way[-1].left, way[-1].right, key))


def _undoing(side: Node, position: int, other: Node, undone: Node, case: int) -> Way:
    """From `side = other` to the argument at `position` standing alone, equal to `undone`."""
    inner, partner, first = side.args[position], side.args[-1 - position], position == 0
    match side.op:
        case "+":
            return (Line("subtract", partner, inner, undone),)
        case "-" if first:
            return (Line("add", partner, inner, undone),)
        case "-":
            return Line("add", inner, partner, add(other, inner)), Line("subtract", other, undone, inner)
        case "*":
            return (Line("divide", partner, inner, undone),)
        case "/" if first:
            return (Line("multiply", partner, inner, undone),)
        case "/" if partner == ONE:
            return (Line("reciprocal", None, inner, undone),)
        case "/" if other.op == "/":
            upside_down = Line("reciprocal", None, product([inner], [partner]), product([], [other]))
            return upside_down, Line("multiply", partner, inner, undone)
        case "/":
            return Line("multiply", inner, partner, product([other, inner])), Line("divide", other, undone, inner)
        case "^" if first:
            return (_root(partner, inner, undone, case),)
        case "^" if partner == TEN:
            return (Line("lg", None, inner, undone),)
        case "^":
            factor = apply("lg", partner)
            return Line("lg", None, apply("*", inner, factor), apply("lg", other)), Line(
                "divide", factor, inner, undone
            )
    return (Line(_TWO_WAYS[side.op][case] if side.op in _TWO_WAYS else _UNDONE_BY[side.op], None, inner, undone),)


def _root(exponent: Node, base: Node, root: Node, case: int) -> Line:
    if exponent == TWO:
        return Line("negative-root" if case else "root", None, base, root)
    if exponent == number(0.5):
        return Line("square", None, base, root)
    return Line("raise", product([], [exponent]), base, root)


def _collecting(left: Node, right: Node, key: str, found: tuple[Node, Node, float] | None) -> Iterator[Way]:
    if found is None:
        yield from _through_shared_part(left, right, key)
        return
    above, below, exponent = found
    *way, last = gathered(left, right, key)
    on_left, value = contains(last.left, key), product([above], [below])
    power, reached = (last.left, last.right) if on_left else (last.right, last.left)
    ending = [last._replace(left=power, right=value)]
    if not alike(reached, value):
        ending = [last._replace(left=power, right=reached), Line("simplify", None, power, value)]
    for case, root in enumerate(roots(value, number(exponent), signed=True)):
        lines = ending if exponent == 1 else [*ending, _root(number(exponent), name(key), root, case)]
        yield (*way, *(line if on_left else line.mirrored for line in lines if line.operation))


def _through_shared_part(left: Node, right: Node, key: str) -> Iterator[Way]:
    part = shared_part(left, right, key)
    if part is None:
        return

    def restored(node: Node) -> Node:
        return substitute(node, STAND_IN, part)

    for way in _ways(substitute(left, part, STAND_IN), substitute(right, part, STAND_IN), STAND_IN.name):
        lines = (Line(does, by and restored(by), restored(a), restored(b)) for does, by, a, b in way)
        yield from _continued(tuple(lines), key)


def _merged(way: Way) -> list[Line]:
    """Dividing by L and then by 2·π is one division, and so it is with subtracting."""
    lines: list[Line] = []
    for line in way:
        before = lines[-1].operand if lines and lines[-1].operation == line.operation else None
        if before and line.operand and line.operation in ("divide", "subtract"):
            both = product([line.operand, before]) if line.operation == "divide" else add(line.operand, before)
            lines[-1] = line._replace(operand=both)
        else:
            lines.append(line)
    return lines
