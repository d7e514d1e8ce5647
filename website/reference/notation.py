"""A sheet's line as markup. The sheets write a few things that a declaration never needs."""

import re

from website.reference.outline import Entry, Sheet
from website.views.markup import Html, join, tag
from website.views.maths import equation
from website.words import say

CONNECTIVE = re.compile(r" (if|or|with) ")
# A line multiplies by one of these names where the sheet writes a unit after an expression.
UNITS = {
    "dB": "dB", "dBm": "dBm", "dBW": "dBW", "dBu": "dBu", "ohm": "Ω", "bit_per_s": "bit/s", "m_per_s": "m/s",
    "Ws_per_K": "Ws/K", "As_per_Vm": "As/Vm", "Vs_per_Am": "Vs/Am", "H_per_m": "H/m", "cm2_per_V": "cm²/V",
    "cm2_per_root_W": "cm²/√W",
}  # fmt: skip
_UNIT_SYMBOLS = {name: f"[{unit}]" for name, unit in UNITS.items()}
_UNIT_FACTOR = re.compile(r"<mo>·</mo><mi>\[([^]]+)]</mi>")
_NEXT_SIDE = re.compile(r"(?=<math[^>]*><mrow><mrow></mrow><mo>[=≈])")


def _chain(text: str, symbols: dict[str, str], sheet: Sheet, lang: str) -> Html:
    markup: str = equation(text, lang, symbols | _UNIT_SYMBOLS)
    if sheet.writes_log10:
        markup = markup.replace("<mi>lg</mi>", "<msub><mi>log</mi><mn>10</mn></msub>")
    markup = _UNIT_FACTOR.sub(r'<mspace width="0.25em"></mspace><mtext>\1</mtext>', markup)
    # A long chain breaks before an equals sign rather than inside a product.
    return tag("span", Html(_NEXT_SIDE.sub('</span><span class="equation">', markup)), class_="equation")


def typeset(line: str, entry: Entry, sheet: Sheet, lang: str) -> Html:
    main, *rest = CONNECTIVE.split(line)
    conditions = [
        tag(
            "span", tag("small", say(lang, f"site.sheets.connectives.{word}")), _chain(text, entry.symbols, sheet, lang)
        )
        for word, text in zip(rest[::2], rest[1::2], strict=True)
    ]
    return join(_chain(main, entry.symbols, sheet, lang), conditions)
