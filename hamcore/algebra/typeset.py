"""Expressions as plain text and as MathML, from one walk of the tree."""

import math
import re
from abc import ABC, abstractmethod
from collections.abc import Mapping
from functools import lru_cache

from hamcore.algebra.build import signed_terms
from hamcore.algebra.evaluate import literal_value
from hamcore.algebra.tree import ONE, TWO, Node, apply, number
from hamcore.quantities.showing import engineering, raised, show_number

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_SIGNS = {"+": "+", "-": "−", "±": "±", "*": "·", "<=": "≤", ">=": "≥"}
_STANDARD_SYMBOLS = {"pi": "π", "c0": "c_0", "k_B": "k", "mu0": "μ_0", "eps0": "ε_0"}
# A phone's line holds about this many terms; a longer sum is set so that it can wrap.
_TERMS_PER_LINE = 3


@lru_cache(maxsize=256)
def default_symbol(key: str) -> str:
    """`R1` is R with the index 1; `U_max` already is a symbol."""
    return _STANDARD_SYMBOLS.get(key) or re.sub(r"^([A-Za-z])(\d+)$", r"\1_\2", key)


class Typesetter(ABC):
    """With `numbers`, names are replaced by their values, in coherent units and with powers of ten."""

    def __init__(
        self, lang: str, symbols: Mapping[str, str] | None = None, numbers: Mapping[str, float] | None = None
    ) -> None:
        self.lang, self.symbols, self.numbers = lang, symbols or {}, numbers

    def expression(self, node: Node) -> str:
        return self._set(node)[0]

    def _set(self, node: Node) -> tuple[str, int]:
        """The node's markup, and how tightly it binds."""
        if node.op == "name":
            if self.numbers is not None and node.name in self.numbers:
                return self._number(self.numbers[node.name])
            return self.symbol(self.symbols.get(node.name) or default_symbol(node.name)), _ATOM
        if node.op == "number":
            if self.numbers is not None or not node.name:
                return self._number(literal_value(node))
            return self.quantity(show_number(node.value, self.lang, 12), node.name), _PRODUCT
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
            case "exp":
                return self.power(self.symbol("e"), first), _POWER
        return self.function(node.op, first), _ATOM if node.op == "abs" else _POWER

    def operand(self, node: Node, binding: int) -> str:
        markup, own = self._set(node)
        return markup if own >= binding else self.brackets(markup)

    def _number(self, value: float) -> tuple[str, int]:
        size = abs(value)
        if size == 0 or math.isinf(size) or 0.01 <= size < 1e4:
            markup, binding = self.digits(show_number(size, self.lang, 12)), _ATOM
        else:
            mantissa, exponent = engineering(size, 12)
            markup, binding = self.scaled(show_number(mantissa, self.lang, 12), exponent), _PRODUCT
        return (self.negative(markup), _SUM) if value < 0 else (markup, binding)

    @abstractmethod
    def symbol(self, symbol: str) -> str: ...
    @abstractmethod
    def digits(self, text: str) -> str: ...
    @abstractmethod
    def scaled(self, mantissa: str, exponent: int) -> str: ...
    @abstractmethod
    def quantity(self, digits: str, unit: str) -> str: ...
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

    def quantity(self, digits: str, unit: str) -> str:
        return f"{digits} {unit}"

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
            bracketed = node.op == "*" and self._set(first)[1] < _PRODUCT
            head = [self.operand(first, _PRODUCT)] if bracketed else self.pieces(first)
            return [*head, self.row("<mrow></mrow>", self.sign(node.op), self.operand(last, _PRODUCT))]
        return [self.expression(node)]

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

    def quantity(self, digits: str, unit: str) -> str:
        return self.row(self.digits(digits), f'<mspace width="0.2em"></mspace><mtext>{unit}</mtext>')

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
