"""The keys to press for a line, on a scientific calculator that takes a function before its argument."""

from hamcore.algebra.evaluate import evaluate
from hamcore.algebra.tree import TEN, TWO, Node, apply
from hamcore.algebra.typeset import written_form
from hamcore.quantities.numerals import decimal_mark

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_ANGLE_KEYS = {"sin": "sin", "cos": "cos", "tan": "tan", "arcsin": "sin⁻¹", "arccos": "cos⁻¹", "arctan": "tan⁻¹"}
_FUNCTION_KEYS = {"sqrt": "√", "lg": "log", "ln": "ln", "exp": "eˣ", **_ANGLE_KEYS}
EXPONENT_KEY, SIGN_KEY = "EXP", "(−)"


def keystrokes(substituted: Node, lang: str) -> list[str]:
    """A number's digits count as one entry."""
    return [key.replace(".", decimal_mark(lang)) for key in (*_keys(substituted)[0], "=")]


def needs_degrees(keys: list[str]) -> bool:
    return any(key in keys for key in _ANGLE_KEYS.values())


def opens_function(keys: list[str]) -> bool:
    return any(key in keys for key in ("10ˣ", *_FUNCTION_KEYS.values()))


def _keys(node: Node) -> tuple[list[str], int]:
    """The keys, and how tightly what they enter binds."""
    if not node.args:
        return (["π"], _ATOM) if node.op == "name" else _number(node)
    first, last = node.args[0], node.args[-1]
    match node.op:
        case "+" | "-":
            return [*_keys(first)[0], "+" if node.op == "+" else "−", *_operand(last, _PRODUCT)], _SUM
        case "*":
            return [*_operand(first, _PRODUCT), "×", *_operand(last, _PRODUCT)], _PRODUCT
        case "/":
            return [*_operand(first, _PRODUCT), "÷", *_operand(last, _POWER)], _PRODUCT
        case "neg":
            return [SIGN_KEY, *_operand(first, _PRODUCT)], _SUM
        case "^" if first == TEN:
            return ["10ˣ", "(", *_keys(last)[0], ")"], _POWER
        case "^":
            return [*_operand(first, _ATOM), *(["x²"] if last == TWO else ["xʸ", *_operand(last, _ATOM)])], _POWER
        # Many calculators have no key for these two.
        case "abs":
            return _keys(first if evaluate(first, {}) >= 0 else _opposite(first))
        case "log2":
            return _keys(apply("/", apply("lg", first), apply("lg", TWO)))
    return [_FUNCTION_KEYS[node.op], "(", *_keys(first)[0], ")"], _POWER


def _operand(node: Node, binding: int) -> list[str]:
    keys, own = _keys(node)
    return keys if own >= binding else ["(", *keys, ")"]


def _opposite(node: Node) -> Node:
    if node.op == "-":
        return apply("-", *reversed(node.args))
    return apply("neg", node) if node.args else node._replace(value=-node.value)


def _number(node: Node) -> tuple[list[str], int]:
    mantissa, exponent = written_form(node)
    keys = [f"{mantissa:.12g}" if mantissa >= 1e-4 else f"{mantissa:.16f}".rstrip("0").rstrip(".")]
    if exponent:
        keys += [EXPONENT_KEY, *([SIGN_KEY] if exponent < 0 else []), str(abs(exponent))]
    # Some calculators would square the exponent alone, so such a number gets brackets before x².
    return ([SIGN_KEY, *keys], _SUM) if node.value < 0 else (keys, _POWER if exponent else _ATOM)
