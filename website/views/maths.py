"""Equations as `<math>` elements, cut where a phone's line may break."""

from collections.abc import Mapping
from functools import lru_cache

from hamcore.algebra.parse import parse_chain
from hamcore.algebra.tree import Node
from hamcore.algebra.typeset import MathML
from website.views.markup import Html, join, tag


def math(content: str, *, display: bool = False) -> Html:
    return Html(f'<math displaystyle="true">{content}</math>' if display else f"<math>{content}</math>")


@lru_cache(maxsize=64)
def symbol(text: str) -> Html:
    """A symbol such as `R_G`."""
    return math(MathML("en").symbol(text))


def side(setter: MathML, node: Node, sign: str = "", *, display: bool = True) -> Html:
    """One side of an equation, after its `sign`."""
    first, *rest = setter.pieces(node)
    # The empty row gives the sign something on its left, and so its full spacing.
    pieces = [setter.row("<mrow></mrow>", setter.sign(sign), first) if sign else first, *rest]
    return join(math(piece, display=display) for piece in pieces)


def chain(setter: MathML, first: Node, *equal: Node) -> Html:
    """`first = … = …`."""
    return tag("span", side(setter, first), (side(setter, node, "=") for node in equal), class_="equation")


def equation(text: str, lang: str, symbols: Mapping[str, str] | None = None, *, display: bool = True) -> Html:
    """An expression, or a chain such as `a = b = c`, in the notation of the declarations."""
    setter = MathML(lang, symbols)
    nodes, signs = parse_chain(text)
    sides = [side(setter, node, sign, display=display) for node, sign in zip(nodes, ["", *signs], strict=True)]
    return tag("span", sides, class_="equation" if display else "inline-math")
