"""The app's icons, rendered from website/frame/logo.svg."""

from typing import NamedTuple

from resvg_py import svg_to_bytes

from website.rendering.cache import digest
from website.rendering.paths import LOGO

BRAND_COLOUR = "#0b3c49"


class Icon(NamedTuple):
    path: str
    data: bytes
    size: int
    purpose: str


def icons() -> list[Icon]:
    """Phones cut their own shape out of a maskable or Apple icon, so those fill the square and keep a margin."""
    logo = LOGO.read_text("utf-8")
    rendered = []
    for purpose, size, margin in [("any", 192, 0), ("any", 512, 0), ("maskable", 512, 10), ("apple", 180, 5)]:
        drawing = _on_a_square(logo, margin) if margin else logo
        data = svg_to_bytes(drawing, width=size, height=size, skip_system_fonts=True)
        rendered.append(Icon(f"assets/icon-{purpose}-{size}.{digest(data)}.png", data, size, purpose))
    return rendered


def _on_a_square(logo: str, margin_percent: int) -> str:
    side = 100 - 2 * margin_percent
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">'
        f'<rect width="100" height="100" fill="{BRAND_COLOUR}"/>'
        f'<svg x="{margin_percent}" y="{margin_percent}" width="{side}" height="{side}">{logo}</svg></svg>'
    )
