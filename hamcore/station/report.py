"""A station's sheet as plain text, for the command line."""

import textwrap
from collections.abc import Iterable

from hamcore.station.lines import COLUMNS, Remark, column_title
from hamcore.station.sheet import Section, Sheet
from hamcore.tools.rules.inquiry import MET, NOTE

_LINE_WIDTH = 110


def report(sheet: Sheet) -> str:
    verdict = " · ".join([sheet.verdict_text(sheet.verdict), *sheet.details])
    head = [_printable(sheet.title), sheet.subtitle, verdict, *_remarks(sheet.remarks)]
    sections = [_section(sheet, index, section) for index, section in enumerate(sheet.sections)]
    method = [textwrap.fill(text, _LINE_WIDTH) for text in (sheet.say("no-filing"), *sheet.method)]
    return "\n\n".join("\n".join(filter(None, block)) for block in (head, *sections, method))


def _section(sheet: Sheet, index: int, section: Section) -> list[str]:
    table = [["", *(column_title(key, sheet.station.method, sheet.lang) for key in COLUMNS), ""]]
    remarks = []
    for position, line in enumerate(section.lines):
        verdict = sheet.verdict_text(line.verdict) + f" ← {sheet.say('worst')}" * ((index, position) == sheet.worst)
        band = _printable(line.band)
        table.append([band, *([cell.text for cell in line.cells] or ["–"] * len(COLUMNS)), verdict])
        if any(cell.detail for cell in line.cells):
            table.append(["", *(cell.detail for cell in line.cells), ""])
        remarks += _remarks(line.remarks, band and f"{band}: ")
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    rows = ["  ".join(text.ljust(width) for text, width in zip(row, widths, strict=True)).rstrip() for row in table]
    return [_printable(section.title), " · ".join(section.facts), *rows, *remarks, *_remarks(section.remarks)]


def _remarks(remarks: Iterable[Remark], band: str = "") -> list[str]:
    marked = (f"{'-' if each.state in (MET, NOTE) else '!'} {band}{each.text}" for each in remarks)
    return [textwrap.fill(text, _LINE_WIDTH, subsequent_indent="  ") for text in marked]


def _printable(name: str) -> str:
    """A name from someone's file must not steer the terminal."""
    return "".join(letter if letter.isprintable() else " " for letter in name)
