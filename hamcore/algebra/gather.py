"""The lines that bring together a name which occurs more than once: clear fractions, multiply out, sort, factor."""

from typing import NamedTuple

from hamcore.algebra.build import alike, product, total
from hamcore.algebra.collect import UNITY, Polynomial, factored, minus_signs, plus, powers, rational, times
from hamcore.algebra.tree import ONE, ZERO, Node, name, number

_MINUS: Polynomial = {(): -1}


class Line(NamedTuple):
    """The equation that `operation` leaves. Its name is in the words under `working.operations`."""

    operation: str
    operand: Node | None
    left: Node
    right: Node

    @property
    def mirrored(self) -> "Line":
        return self._replace(left=self.right, right=self.left)


def gathered(left: Node, right: Node, key: str) -> list[Line]:
    """Ends with a power of the key alone on one side. For an equation that `collect` can solve."""
    lines = [Line("", None, left, right)]
    _clear_fractions(lines, key)
    sides = [rational(side, key)[0] for side in lines[-1][2:]]
    _rewrite(lines, "expand", *map(_written_out, sides))
    low, high = sorted({_power_of(key, term) for term in _difference(*sides).items()})
    if low:
        sides = [times(side, {((name(key), -low),): 1}) for side in sides]
        lines.append(Line("divide", product(powers({name(key): low})), *map(_written_out, sides)))
    home = _sort_terms(lines, sides, key, high - low)
    power = product(powers({name(key): high - low}))
    coefficient = factored(times(sides[home], {((name(key), low - high),): 1}))
    rest = _written_out(sides[1 - home])
    if len(sides[home]) > 1:
        bracketed = Line("factor", power, product([power, coefficient]), rest)
        lines.append(bracketed.mirrored if home else bracketed)
    if coefficient != ONE:
        alone = Line("divide", coefficient, power, product([factored(sides[1 - home])], [coefficient]))
        lines.append(alone.mirrored if home else alone)
    return lines[1:] or lines


def _rewrite(lines: list[Line], operation: str, left: Node, right: Node) -> None:
    """A line that only writes the sides differently, unless they would look the same."""
    if not (alike(left, lines[-1].left) and alike(right, lines[-1].right)):
        lines.append(Line(operation, None, left, right))


def _clear_fractions(lines: list[Line], key: str) -> None:
    tidy = [product([side]) for side in lines[-1][2:]]
    if any(rational(part, key)[1] != UNITY for side in tidy for part in _fraction(side)):
        fractions = (rational(side, key) for side in tidy)
        tidy = [product([factored(above)], [factored(below)]) for above, below in fractions]
    _rewrite(lines, "simplify", *tidy)
    # The denominator with the key goes first, which is where anyone would begin.
    for position in (1, 0) if _fraction(tidy[0])[1].op in ("name", "number") else (0, 1):
        below = _fraction(tidy[position])[1]
        if below != ONE:
            tidy = [product([side, below]) for side in tidy]
            lines.append(Line("multiply", below, *tidy))


def _fraction(node: Node) -> tuple[Node, ...]:
    unsigned = node.args[0] if node.op == "neg" else node
    return unsigned.args if unsigned.op == "/" else (node, ONE)


def _sort_terms(lines: list[Line], sides: list[Polynomial], key: str, power: float) -> int:
    """Moves the key's terms to the side where they need the fewest minus signs, and returns that side."""

    def terms(polynomial: Polynomial, with_key: bool) -> Polynomial:
        return dict(term for term in polynomial.items() if (_power_of(key, term) == power) == with_key)

    def awkwardness(side: int) -> tuple[int, int, bool]:
        surplus = _difference(sides[side], sides[1 - side])
        return minus_signs(times(terms(surplus, False), _MINUS), terms(surplus, True))

    home = min((0, 1), key=awkwardness)
    for misplaced in (terms(sides[1 - home], True), terms(sides[home], False)):
        for operation, sign in (("add", -1), ("subtract", 1)):
            if moved := {monomial: size for monomial, size in misplaced.items() if size * sign > 0}:
                sides[:] = [_difference(side, moved) for side in sides]
                lines.append(Line(operation, _written_out(times(moved, {(): sign})), *map(_written_out, sides)))
    return home


def _difference(a: Polynomial, b: Polynomial) -> Polynomial:
    return plus(a, times(b, _MINUS))


def _power_of(key: str, term: tuple[tuple[tuple[Node, float], ...], float]) -> float:
    return dict(term[0]).get(name(key), 0)


def _written_out(polynomial: Polynomial) -> Node:
    terms = [(size > 0, product([number(abs(size)), *powers(dict(factors))])) for factors, size in polynomial.items()]
    return total(terms) if terms else ZERO
