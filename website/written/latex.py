"""The LaTeX that pymdownx.arithmatex has marked, as MathML that browsers set well without a script."""

import re
from html import unescape
from xml.etree.ElementTree import Element, tostring

from latex2mathml.converter import convert_to_element

from website.views.markup import tag
from website.views.maths import math

_MARKED = re.compile(r'<(span|div) class="arithmatex">\s*\\[(\[](.*?)\\[)\]]\s*</\1>', re.DOTALL)
# What latex2mathml gets wrong, with another way to say it.
_RESPELLED = {r"\{aligned}": "{align*}", r"\\mathrm\{(\w)}": r"\\text{\1}", r"\^(\\circ\b|\{\\circ})": r"\\text{°}"}
_ENVIRONMENTS = re.compile(r"align\*?|array|cases|split|(small|[pbBvV])?matrix\*?")
_CHILDREN = {"mfrac": 2, "mroot": 2, "msub": 2, "msup": 2, "msubsup": 3}
_RELATIONS = set("=≈≤≥<>⇒")


def with_maths(html: str) -> str:
    return _MARKED.sub(lambda found: _typeset(unescape(found[2]).strip(), display=found[1] == "div"), html)


def _typeset(latex: str, *, display: bool) -> str:
    try:
        row = _converted(latex, display=display)
    except Exception as error:  # The library's errors have no common base, and no text.
        raise ValueError(f"cannot typeset '{latex}': {str(error) or type(error).__name__}") from error
    # A <math> element never wraps, so each side is one. The empty row gives a sign its full spacing.
    sides = [""]
    for child in row:
        if child.tag == "mo" and child.text in _RELATIONS and sides[-1]:
            sides.append("<mrow></mrow>")
        sides[-1] += tostring(child, "unicode", short_empty_elements=False)
    pieces = [math(f"<mrow>{side}</mrow>", display=display) for side in sides]
    equation = tag("span", pieces, class_="equation" if display else "inline-math")
    return tag("div", equation, class_="display-math") if display else equation


def _converted(latex: str, *, display: bool) -> Element:
    """The library passes most mistakes on as they are, and a reader would take the result for the formula."""
    braces = re.sub(r"\\.", "", latex)
    if braces.count("{") != braces.count("}"):
        raise ValueError("its braces do not match")
    for wrong, right in _RESPELLED.items():
        latex = re.sub(wrong, right, latex)
    for environment in re.findall(r"\\begin\{(.*?)}", latex):
        if not _ENVIRONMENTS.fullmatch(environment):
            raise ValueError(f"the environment {environment} is unknown")
    row: Element = convert_to_element(latex, display="block" if display else "inline")[0]
    for element in row.iter():
        if element.tag == "mi" and re.match(r"\\.|&$", element.text or ""):
            raise ValueError(f"{element.text} is unknown here")
        if len(element) != _CHILDREN.get(element.tag, len(element)):
            raise ValueError("an argument is missing")
        element.text = element.text and unescape(element.text)
        if element.tag == "mo" and element.text == "|":
            element.attrib |= {"lspace": "0", "rspace": "0"}
        if element.tag == "mi" and re.fullmatch("[Α-Ω]", element.text or ""):
            element.set("mathvariant", "normal")
    for inner in [each for each in row.iter() if each.tag in ("mrow", "mtd")]:
        _space(inner)
    return row


def _space(row: Element) -> None:
    """As TeX does: nothing around the comma of 2{,}15 or after a sign, and a thin space around a function's name."""
    children: list[Element] = []
    for child, following in zip(row, [*row[1:], None], strict=False):
        if child.tag == "mrow" and [each.text for each in child] == [","]:
            child[0].tag = "mn"
        if child.text in ("−", "+", "±") and children and children[-1].text in _RELATIONS:
            child.set("form", "prefix")
        name = child[0] if child.tag in ("msub", "msup") else child
        is_function = name.tag == "mi" and len(name.text or "") > 1
        if is_function and children and children[-1].tag not in ("mo", "mspace"):
            children.append(Element("mspace", width="0.167em"))
        children.append(child)
        if is_function and following is not None and following.tag != "mo":
            children.append(Element("mspace", width="0.167em"))
    row[:] = children
