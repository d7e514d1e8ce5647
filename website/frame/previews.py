"""The picture that a chat or a forum shows with a link, one for each language."""

from html import escape
from typing import NamedTuple

from resvg_py import svg_to_bytes

from website.rendering.cache import digest
from website.rendering.paths import LOGO, NODE_MODULES
from website.words import say

# No visitor's browser asks for these pictures, so the offline store leaves this folder out.
FOLDER = "assets/previews/"
WIDTH, HEIGHT = 1200, 630
_LOCALES = {"de": "de_DE", "fr": "fr_FR", "en": "en_GB"}
_FONTS = [str(NODE_MODULES / f"dejavu-fonts-ttf/ttf/{name}.ttf") for name in ("DejaVuSans", "DejaVuSans-Bold")]


class Preview(NamedTuple):
    path: str
    data: bytes
    locale: str
    width: int = WIDTH
    height: int = HEIGHT


def preview(lang: str) -> Preview:
    """Some apps cut out the middle square, so everything lies within that."""
    drawing = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}"'
        ' font-family="DejaVu Sans" text-anchor="middle">'
        f'<rect width="{WIDTH}" height="{HEIGHT}" fill="#0b3c49"/>'
        f'<svg x="460" y="60" width="280" height="280">{LOGO.read_text("utf-8")}</svg>'
        '<text x="600" y="440" font-size="104" font-weight="bold" fill="#fff">hamcore</text>'
        f'<text x="600" y="520" font-size="38" fill="#ffc857">{escape(say(lang, "site.home.title"))}</text></svg>'
    )
    data = svg_to_bytes(drawing, width=WIDTH, height=HEIGHT, skip_system_fonts=True, font_files=_FONTS)
    return Preview(f"{FOLDER}{lang}.{digest(data)}.png", data, _LOCALES[lang])
