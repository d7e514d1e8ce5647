"""Expressions as plain text and as MathML, from one walk of the tree."""

import math
import re
from abc import ABC, abstractmethod
from collections.abc import Mapping
from functools import lru_cache

from hamcore.algebra.build import signed_terms
from hamcore.algebra.tree import ONE, TWO, Node, apply, number
from hamcore.quantities.scaled_units import scaled_units
from hamcore.quantities.showing import engineering, raised, show_number

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_SIGNS = {"+": "+", "-": "−", "±": "±", "*": "·", "<=": "≤", ">=": "≥"}
_STANDARD_SYMBOLS = {"pi": "π", "c0": "c_0", "k_B": "k", "mu0": "μ_0", "eps0": "ε_0"}
# A phone's line holds about this many terms; a longer sum is set so that it can wrap.
_TERMS_PER_LINE = 3
# And about this many characters. A wider fraction, root or bracket is set in a row that can wrap.
_LINE_WIDTH = 30
_CLOSING = '<mo stretchy="false">)</mo>'


@lru_cache(maxsize=256)
def default_symbol(key: str) -> str:
    """`R1` is R with the index 1; `U_max` already is a symbol."""
    return _STANDARD_SYMBOLS.get(key) or re.sub(r"^([A-Za-z])(\d+)$", r"\1_\2", key)


@lru_cache(maxsize=128)
def written_form(number: Node) -> tuple[float, int]:
    """Mantissa and exponent of the magnitude. Exponents go in threes, as prefixes do, except in constants."""
    size = abs(number.value)
    if size == 0 or math.isinf(size) or 1e-3 <= size < 1e4:
        return size, 0
    # A power of ten beside a prefix would be two exponents.
    if 1e-5 <= size < 1e7 and number.name in scaled_units():
        return size, 0
    if number.op == "constant":
        mantissa, exponent = f"{size:.11e}".split("e")
        return float(mantissa), int(exponent)
    return engineering(size, 12)


class Typesetter(ABC):
    def __init__(self, lang: str, symbols: Mapping[str, str] | None = None) -> None:
        self.lang, self.symbols = lang, symbols or {}

    def term(self, node: Node) -> str:
        """The expression for use in a sentence, where a sum needs brackets."""
        return self.operand(node, _PRODUCT)

    def expression(self, node: Node) -> str:
        return self._set(node)[0]

    def _set(self, node: Node) -> tuple[str, int]:
        """The node's markup, and how tightly it binds."""
        if node.op == "name":
            return self.symbol(self.symbols.get(node.name) or default_symbol(node.name)), _ATOM
        if not node.args:
            return self._number(node)
        first, last = node.args[0], node.args[-1]
        match node.op:
            case "+" | "-" | "±":
                return self.row(self.expression(first), self.sign(node.op), self.operand(last, _PRODUCT)), _SUM
            case "*":
                return self.row(self.operand(first, _PRODUCT), self.sign("*"), self.operand(last, _PRODUCT)), _PRODUCT
            case "neg":
                return self.negative(self.operand(first, _PRODUCT)), _SUM
            case "either":
                return self.row(self.sign("±"), self.operand(first, _PRODUCT)), _SUM
            case "/":
                return self.fraction(first, last), _PRODUCT
            case "^":
                return self.power(self.operand(first, _ATOM), last), _POWER
            case "in-unit":
                return self.quantity(self.operand(first, _ATOM), node.name), _PRODUCT
            case "exp":
                return self.power(self.symbol("e"), first), _POWER
        return self.function(node.op, first), _ATOM if node.op == "abs" else _POWER

    def operand(self, node: Node, binding: int) -> str:
        markup, own = self._set(node)
        return markup if own >= binding else self.brackets(markup)

    def _number(self, node: Node) -> tuple[str, int]:
        mantissa, exponent = written_form(node)
        digits = show_number(mantissa, self.lang, 12)
        markup = self.scaled(digits, exponent) if exponent else self.digits(digits)
        if node.name:
            markup = self.quantity(markup, node.name)
        if node.value < 0:
            return self.negative(markup), _SUM
        return markup, _PRODUCT if exponent or node.name else _ATOM

    @abstractmethod
    def symbol(self, symbol: str) -> str: ...
    @abstractmethod
    def digits(self, text: str) -> str: ...
    @abstractmethod
    def scaled(self, mantissa: str, exponent: int) -> str: ...
    @abstractmethod
    def quantity(self, amount: str, unit: str) -> str: ...
    @abstractmethod
    def sign(self, sign: str) -> str: ...
    @abstractmethod
    def row(self, *parts: str) -> str: ...
    @abstractmethod
    def negative(self, markup: str) -> str: ...
    @abstractmethod
    def brackets(self, markup: str) -> str: ...
    @abstractmethod
    def fraction(self, above: Node, below: Node) -> str: ...
    @abstractmethod
    def power(self, base: str, exponent: Node) -> str: ...
    @abstractmethod
    def function(self, function: str, argument: Node) -> str: ...


class PlainText(Typesetter):
    def symbol(self, symbol: str) -> str:
        return re.sub(r"_(\d+)$", r"\1", symbol)

    def digits(self, text: str) -> str:
        return text

    def scaled(self, mantissa: str, exponent: int) -> str:
        return f"{mantissa}·10{raised(exponent)}"

    def quantity(self, amount: str, unit: str) -> str:
        return amount + unit if unit == "°" else f"{amount} {unit}"

    def sign(self, sign: str) -> str:
        return _SIGNS.get(sign, sign)

    def row(self, *parts: str) -> str:
        return " ".join(parts)

    def negative(self, markup: str) -> str:
        return f"−{markup}"

    def brackets(self, markup: str) -> str:
        return f"({markup})"

    def fraction(self, above: Node, below: Node) -> str:
        return f"{self.operand(above, _PRODUCT)} / {self.operand(below, _POWER)}"

    def power(self, base: str, exponent: Node) -> str:
        return f"{base}²" if exponent == TWO else f"{base}^{self.operand(exponent, _ATOM)}"

    def function(self, function: str, argument: Node) -> str:
        inner = self.expression(argument)
        return f"|{inner}|" if function == "abs" else f"{'√' if function == 'sqrt' else function}({inner})"


@lru_cache(maxsize=256)
def _width(node: Node) -> float:
    """Roughly how many digits would take as much room as the typeset expression."""
    if node.op == "name":
        return 2
    if not node.args:
        mantissa, exponent = written_form(node)
        return len(f"{mantissa:.12g}") + 4.5 * bool(exponent) + 1.2 * len(node.name)
    widths = [_width(arg) for arg in node.args]
    return max(widths) if node.op == "/" else widths[0] + 0.7 * widths[1] + 1 if node.op == "^" else sum(widths) + 1.5


class MathML(Typesetter):
    """Gives the content of a `<math>` element. Symbols and units come from declarations, so nothing is escaped."""

    def pieces(self, node: Node) -> list[str]:
        """The expression in parts between which a line may break."""
        if node.op == "/" and node.args[0] == ONE and len(signed_terms(node.args[1])) > _TERMS_PER_LINE:
            opening, *middle, closing = self.pieces(node.args[1])
            inverse = self.power("<mo>)</mo>", apply("neg", number(1)))
            return [self.row("<mo>(</mo>", opening), *middle, self.row(closing, inverse)]
        if node.op in ("+", "-", "*"):
            first, last = node.args
            head = self._operand_pieces(first, _PRODUCT) if node.op == "*" else self.pieces(first)
            return [*head, *self._after(self.sign(node.op), self._operand_pieces(last, _PRODUCT, whole=True))]
        if _width(node) <= _LINE_WIDTH:
            return [self.expression(node)]
        if node.op == "/":
            below = self._operand_pieces(node.args[1], _POWER, whole=True)
            return [*self._operand_pieces(node.args[0], _PRODUCT), *self._after('<mo stretchy="false">/</mo>', below)]
        if node.op == "neg":
            return self._after("<mo>−</mo>", self._operand_pieces(node.args[0], _PRODUCT))
        if node.op == "^" and node.args[1] == TWO:
            return self._enclosed(node.args[0], "", self.power(_CLOSING, TWO))
        if node.op in ("sqrt", "lg", "ln"):
            return self._enclosed(node.args[0], "<mtext>√</mtext>" if node.op == "sqrt" else f"<mi>{node.op}</mi>")
        return [self.expression(node)]

    def _operand_pieces(self, node: Node, binding: int, whole: bool = False) -> list[str]:
        """A `whole` operand, and one in brackets, is cut only if it is too wide for a line."""
        markup, own = self._set(node)
        if (whole or own < binding or not node.args) and _width(node) <= _LINE_WIDTH:
            return [markup if own >= binding else self.brackets(markup)]
        return self.pieces(node) if own >= binding else self._enclosed(node)

    def _enclosed(self, node: Node, before: str = "", closing: str = _CLOSING) -> list[str]:
        pieces = self.pieces(node)
        pieces[0] = self.row(before, '<mo stretchy="false">(</mo>', pieces[0])
        pieces[-1] = self.row(pieces[-1], closing)
        return pieces

    def _after(self, sign: str, pieces: list[str]) -> list[str]:
        # The empty row gives the sign something on its left, and so its full spacing.
        return [self.row("<mrow></mrow>", sign, pieces[0]), *pieces[1:]]

    def symbol(self, symbol: str) -> str:
        base, _, index = symbol.partition("_")
        if len(base) > 1 and base[0] == "Δ":
            return self.row('<mi mathvariant="normal">Δ</mi>', self.symbol(symbol[1:]))
        if base in ("Û", "Î"):
            markup = f'<mover accent="true"><mi>{"U" if base == "Û" else "I"}</mi><mo stretchy="false">ˆ</mo></mover>'
        elif base == "ü":
            markup = '<mover accent="true"><mi>u</mi><mo stretchy="false">¨</mo></mover>'
        elif base.endswith("′"):
            markup = self.row(f"<mi>{base[:-1]}</mi>", '<mo lspace="0" rspace="0">′</mo>')
        else:
            markup = f"<mi>{base}</mi>"
        if not index:
            return markup
        return f"<msub>{markup}{self.digits(index) if index.isdigit() else f'<mtext>{index}</mtext>'}</msub>"

    def digits(self, text: str) -> str:
        return f"<mn>{text}</mn>"

    def scaled(self, mantissa: str, exponent: int) -> str:
        power = f"<msup><mn>10</mn>{self.digits(str(exponent).replace('-', '−'))}</msup>"
        return self.row(self.digits(mantissa), '<mo lspace="0.1em" rspace="0.1em">·</mo>', power)

    def quantity(self, amount: str, unit: str) -> str:
        return self.row(amount, "" if unit == "°" else '<mspace width="0.2em"></mspace>', f"<mtext>{unit}</mtext>")

    def sign(self, sign: str) -> str:
        return f"<mo>{_SIGNS.get(sign, sign).replace('<', '&lt;').replace('>', '&gt;')}</mo>"

    def row(self, *parts: str) -> str:
        return f"<mrow>{''.join(parts)}</mrow>"

    def negative(self, markup: str) -> str:
        return self.row("<mo>−</mo>", markup)

    def brackets(self, markup: str) -> str:
        return self.row("<mo>(</mo>", markup, "<mo>)</mo>")

    def fraction(self, above: Node, below: Node) -> str:
        return f"<mfrac>{self.expression(above)}{self.expression(below)}</mfrac>"

    def power(self, base: str, exponent: Node) -> str:
        # A stacked fraction is too small to read in an exponent.
        negative = exponent.op == "neg"
        inner = exponent.args[0] if negative else exponent
        if inner.op == "/":
            slash = '<mo lspace="0" rspace="0" stretchy="false">/</mo>'
            markup = self.row(self.operand(inner.args[0], _PRODUCT), slash, self.operand(inner.args[1], _POWER))
            return f"<msup>{base}{self.negative(markup) if negative else markup}</msup>"
        return f"<msup>{base}{self.expression(exponent)}</msup>"

    def function(self, function: str, argument: Node) -> str:
        inner = self.expression(argument)
        if function == "sqrt":
            return f"<msqrt>{inner}</msqrt>"
        if function == "abs":
            return self.row('<mo lspace="0" rspace="0">|</mo>', inner, '<mo lspace="0" rspace="0">|</mo>')
        label = "<msub><mi>log</mi><mn>2</mn></msub>" if function == "log2" else f"<mi>{function}</mi>"
        return self.row(label, '<mo lspace="0" rspace="0.1em">&#x2061;</mo>', self.brackets(inner))
