"""STIX Two Math, cut down to the signs that our equations use."""

import base64
import io
import logging
from pathlib import Path

from website.rendering.cache import cached
from website.rendering.paths import NODE_MODULES

_SOURCE = NODE_MODULES / "@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2"
_RANGES = [
    (0x20, 0x7E),
    (0x1D434, 0x1D467),  # italic Latin letters
    (0x1D6E4, 0x1D6E4),  # italic Γ
    (0x1D6FC, 0x1D71B),  # italic Greek lower case
]
_SIGNS = "ℎ·±−×≈≤≥≠⇒∞√…′ˆ¨°²½µΩΔΓαβδεηλμπρφωäöüéè\u00a0\u202f\u2061"


def math_font(more_signs: str = "") -> bytes:
    return cached("font", [_SOURCE.read_bytes(), Path(__file__).read_bytes(), more_signs], lambda: _subset(more_signs))


def math_font_url(more_signs: str = "") -> str:
    """For the style sheet. As a file of its own it may come after the first paint, and every equation then moves."""
    return f"data:font/woff2;base64,{base64.b64encode(math_font(more_signs)).decode()}"


def _subset(more_signs: str) -> bytes:
    from fontTools import subset
    from fontTools.ttLib import TTFont

    logging.getLogger("fontTools").setLevel(logging.ERROR)
    font = TTFont(_SOURCE, recalcTimestamp=False)
    subsetter = subset.Subsetter(subset.Options(layout_features=["ssty", "kern"], hinting=False, name_IDs=["*"]))
    subsetter.populate(
        unicodes=[code for low, high in _RANGES for code in range(low, high + 1)], text=_SIGNS + more_signs
    )
    subsetter.subset(font)
    data = io.BytesIO()
    font.save(data)
    return data.getvalue()
