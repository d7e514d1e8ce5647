"""The notation of declarations: Python's arithmetic, with a number's unit in square brackets, as in `30[Ω]`.

Only our own text is parsed here, never a user's.
"""

import re
from functools import cache

from hamcore.algebra.tree import Node, Relation, apply, name, number

_TOKEN = re.compile(r"\d+(?:\.\d+)?(?:e-?\d+)?(?:\[[^]]+])?|\w+|\*\*|\S")
_SIGN = re.compile(r"(<=|>=|[=<>≈≠])")
_BINDING = {"+": 1, "-": 1, "±": 1, "*": 2, "/": 2, "**": 4}
_NEGATION_BINDING = 3


def parse_chain(text: str) -> tuple[list[Node], list[str]]:
    """The expressions of `a = b = c`, and the signs between them."""
    pieces = _SIGN.split(text)
    return [parse_expression(piece) for piece in pieces[::2]], pieces[1::2]


@cache
def parse_relation(text: str) -> Relation:
    (left, right), (sign,) = parse_chain(text)
    return Relation(left, right, sign)


def parse_expression(text: str) -> Node:
    tokens = _TOKEN.findall(text)[::-1]
    try:
        node = _operation(tokens, 0)
    except (IndexError, SyntaxError):
        raise SyntaxError(f"cannot parse {text!r}") from None
    if tokens:
        raise SyntaxError(f"unexpected {tokens[-1]!r} in {text!r}")
    return node


def _operation(tokens: list[str], floor: int) -> Node:
    node = _operand(tokens, floor)
    while tokens and _BINDING.get(tokens[-1], 0) > floor:
        op = tokens.pop()
        if op == "**":
            node = apply("^", node, _operation(tokens, _NEGATION_BINDING))
        else:
            node = apply(op, node, _operation(tokens, _BINDING[op]))
    return node


def _operand(tokens: list[str], floor: int = 0) -> Node:
    token = tokens.pop()
    if token in ("-", "±"):
        # A leading sign covers the whole product, so that -a/b is typeset with it before the fraction.
        return apply("neg" if token == "-" else "either", _operation(tokens, max(floor, _BINDING["-"])))
    if token == "(":
        inner = _operation(tokens, 0)
        if tokens.pop() != ")":
            raise SyntaxError
        return inner
    if token[0].isdigit():
        digits, _, unit = token.rstrip("]").partition("[")
        return number(float(digits), unit)
    if not token.isidentifier() and token != "…":
        raise SyntaxError
    return apply(token, _operand(tokens)) if tokens and tokens[-1] == "(" else name(token)
