"""The app's icons, drawn from the tile, ring and wave of docs/logo.svg."""

import io
import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

from PIL import Image, ImageDraw

from sitegen.cache import cached, digest
from sitegen.paths import DOCS

_LOGO = DOCS / "logo.svg"
_OVERSAMPLING = 4
_DOTS_PER_CURVE = 400


class Icon(NamedTuple):
    path: str
    data: bytes
    size: int
    purpose: str


def icons() -> list[Icon]:
    """Phones cut their own shape out of a maskable or Apple icon, so those fill the square and keep a margin."""
    drawn = []
    for purpose, size, zoom in [("any", 192, 1), ("any", 512, 1), ("maskable", 512, 0.8), ("apple", 180, 0.9)]:
        inputs: list[bytes | str] = [_LOGO.read_bytes(), Path(__file__).read_bytes()]
        data = cached(f"icon-{purpose}-{size}", inputs, partial(_draw, size, zoom, rounded=purpose == "any"))
        drawn.append(Icon(f"assets/icon-{purpose}-{size}.{digest(data)}.png", data, size, purpose))
    return drawn


def _draw(size: int, zoom: float, rounded: bool) -> bytes:
    tile, ring, wave = (shape.attrib for shape in ElementTree.parse(_LOGO).getroot())
    side, width = size * _OVERSAMPLING, float(tile["width"])
    scale = zoom * side / width
    image = Image.new("RGB", (side, side), tile["fill"])
    pen = ImageDraw.Draw(image)

    def disc(centre: complex, radius: float, colour: str) -> None:
        placed = (centre - width * (0.5 + 0.5j)) * scale + side * (0.5 + 0.5j)
        pen.circle((placed.real, placed.imag), radius * scale, colour)

    middle, half_stroke = complex(float(ring["cx"]), float(ring["cy"])), float(ring["stroke-width"]) / 2
    disc(middle, float(ring["r"]) + half_stroke, ring["stroke"])
    disc(middle, float(ring["r"]) - half_stroke, tile["fill"])
    for point in _points(wave["d"]):
        disc(point, float(wave["stroke-width"]) / 2, wave["stroke"])
    if rounded:
        outline = Image.new("L", image.size)
        ImageDraw.Draw(outline).rounded_rectangle((0, 0, side, side), float(tile["rx"]) * scale, 255)
        image.putalpha(outline)
    data = io.BytesIO()
    image.reduce(_OVERSAMPLING).save(data, "PNG", optimize=True)
    return data.getvalue()


def _points(path: str) -> Iterator[complex]:
    """Along an SVG path of a move and relative cubic curves."""
    start = direction = 0j
    for command, arguments in re.findall(r"([A-Za-z])([^A-Za-z]*)", path):
        numbers = [float(number) for number in re.findall(r"-?[\d.]+", arguments)]
        pairs = [complex(x, y) for x, y in zip(numbers[::2], numbers[1::2], strict=True)]
        if command not in "Mcs":
            raise ValueError(f"the icons cannot follow the command {command} of {_LOGO.name}")
        if command == "M":
            (start,) = pairs
            continue
        first, second, end = pairs if command == "c" else [direction, *pairs]
        for step in range(_DOTS_PER_CURVE + 1):
            t = step / _DOTS_PER_CURVE
            yield start + 3 * (1 - t) ** 2 * t * first + 3 * (1 - t) * t**2 * second + t**3 * end
        start, direction = start + end, end - second
