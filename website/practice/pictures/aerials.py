"""Wire antennas and a beam's pattern."""

import math

from website.practice.pictures.sheet import Sheet
from website.sketching.board import polar

_LEFT, _MIDDLE, _RIGHT = 14, 164, 314


def _dipole(sheet: Sheet, y: float) -> None:
    for end, feed in ((_LEFT, _MIDDLE - 5), (_RIGHT, _MIDDLE + 5)):
        sheet.line((end, y), (feed, y), (feed, y + 22))
        sheet.terminals((feed, y + 22))


def _traps(sheet: Sheet) -> float:
    """`labels` name the pairs from the middle outwards."""
    _dipole(sheet, 36)
    labels = sheet["labels"].split() or [""]
    for place, label in enumerate(labels):
        for side in (-1, 1):
            x = _MIDDLE + side * 150 * (place + 1.2) / (len(labels) + 1.2)
            sheet.box(x - 14, 26, x + 14, 46, "hollow")
            sheet.sign("LC", x, 36)
            sheet.note("", label, x, 14)
    return 66


def _arches(sheet: Sheet) -> float:
    _dipole(sheet, 50)
    half_wave = (_RIGHT - _LEFT) / sheet.number("arches")
    sheet.graph(lambda x: 50 - 38 * abs(math.sin(math.pi * (x - _LEFT) / half_wave)), _LEFT, _RIGHT, 2.5, "bold accent")
    sheet.span((_LEFT, 86), (_RIGHT, 86))
    sheet.note("", sheet["l"], _MIDDLE, 98)
    return 108


def _lobe(sheet: Sheet) -> float:
    centre, radius, half = (_MIDDLE, 172), 160, sheet.number("half")
    for angle in range(0, 181, 10):
        sheet.line(centre, polar(centre, radius, angle), style="faint")
    for share in (0.5, 0.7, 1):
        sheet.arc(centre, radius * share, 0, 180, "faint")
        sheet.note("", sheet.written(str(share)), _MIDDLE + radius * share - 3, 184)
    outline = (polar(centre, radius * 0.7 ** (off / half) ** 2, 90 + off) for off in range(-90, 91, 2))
    sheet.polygon(centre, *outline, style="bold accent")
    return 194


DRAWINGS = {"traps": _traps, "arches": _arches, "lobe": _lobe}
