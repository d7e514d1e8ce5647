"""Rearranging for a name that occurs more than once: multiply out, then collect its powers."""

from hamcore.algebra.build import product, square, total
from hamcore.algebra.tree import Node, apply, contains, name, number

# A product of factors with their exponents, and a sum of such products with their coefficients.
Monomial = tuple[tuple[Node, float], ...]
Polynomial = dict[Monomial, float]
UNITY: Polynomial = {(): 1}


class _NotRational(Exception):
    pass


def collect(left: Node, right: Node, key: str) -> tuple[Node, Node, float] | None:
    """`left = right` as `key ** exponent = above / below`, where it has that form."""
    try:
        difference, _ = rational(apply("-", left, right), key)
    except _NotRational:
        return None
    by_power: dict[float, Polynomial] = {}
    for monomial, coefficient in difference.items():
        factors = dict(monomial)
        by_power.setdefault(factors.pop(name(key), 0), {})[tuple(factors.items())] = coefficient
    if len(by_power) != 2:
        return None
    low, high = sorted(by_power)
    above, below = times(by_power[low], {(): -1}), by_power[high]
    if minus_signs(above, below) > minus_signs(flipped := times(above, {(): -1}), times(below, {(): -1})):
        above, below = flipped, times(below, {(): -1})
    return factored(above), factored(below), high - low


def minus_signs(above: Polynomial, below: Polynomial) -> tuple[int, int, bool]:
    """How awkward a choice of sign is; `1 - η` reads better than `η - 1`."""
    all_negative = sum(max(side.values()) < 0 for side in (above, below))
    count = sum(coefficient < 0 for side in (above, below) for coefficient in side.values())
    return all_negative, count, below.get((), 0) < 0


def plus(a: Polynomial, b: Polynomial) -> Polynomial:
    sums = {monomial: a.get(monomial, 0) + b.get(monomial, 0) for monomial in (*a, *b)}
    return {monomial: coefficient for monomial, coefficient in sums.items() if abs(coefficient) > 1e-12}


def times(a: Polynomial, b: Polynomial) -> Polynomial:
    result: Polynomial = {}
    for first, x in a.items():
        for second, y in b.items():
            exponents = dict(first)
            for factor, exponent in second:
                exponents[factor] = exponents.get(factor, 0) + exponent
            result = plus(result, {tuple(sorted(item for item in exponents.items() if item[1])): x * y})
    return result


def _root(polynomial: Polynomial) -> Polynomial:
    if len(polynomial) != 1 or min(polynomial.values()) < 0:
        raise _NotRational
    ((monomial, coefficient),) = polynomial.items()
    return {tuple((factor, exponent / 2) for factor, exponent in monomial): coefficient**0.5}


def rational(node: Node, key: str) -> tuple[Polynomial, Polynomial]:
    """Numerator and denominator. Sums and functions that do not hold the key stay whole."""
    if node.op == "number" and not node.name:
        return {(): node.value}, UNITY
    squared = node.op == "^" and node.args[1] == number(2)
    if node.op == "name" or not (contains(node, key) or node.op in ("*", "/", "neg") or squared):
        return {((node, 1),): 1}, UNITY
    a, b = rational(node.args[0], key)
    if node.op == "neg":
        return times(a, {(): -1}), b
    if node.op == "sqrt":
        return _root(a), _root(b)
    if squared:
        return times(a, a), times(b, b)
    if node.op not in ("+", "-", "*", "/"):
        raise _NotRational
    c, d = rational(node.args[1], key)
    if node.op in ("*", "/"):
        return (times(a, c), times(b, d)) if node.op == "*" else (times(a, d), times(b, c))
    c = times(c, {(): 1 if node.op == "+" else -1})
    return (plus(a, c), b) if b == d else (plus(times(a, d), times(c, b)), times(b, d))


def factored(polynomial: Polynomial) -> Node:
    """The polynomial as a tree, with what all its terms share in front."""
    monomials = [dict(monomial) for monomial in polynomial]
    shared = {factor: min(each.get(factor, 0) for each in monomials) for factor in monomials[0]}
    terms = []
    for factors, coefficient in zip(monomials, polynomial.values(), strict=True):
        own = {factor: exponent - shared.get(factor, 0) for factor, exponent in factors.items()}
        terms.append((coefficient > 0, product([number(abs(coefficient)), *powers(own)])))
    return product([*powers(shared), total(sorted(terms, key=lambda term: term[1].op == "number"))])


def powers(exponents: dict[Node, float]) -> list[Node]:
    forms = {0.5: lambda factor: apply("sqrt", factor), 1: lambda factor: factor, 2: square}
    return [
        forms[exponent](factor) if exponent in forms else apply("^", factor, number(exponent))
        for factor, exponent in exponents.items()
        if exponent
    ]
