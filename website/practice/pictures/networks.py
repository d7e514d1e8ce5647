"""Any circuit of series and parallel groups, from a text such as `R1=1 kΩ + (R2=2 kΩ || C)`."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from website.plots.drawing import WIDTH
from website.practice.pictures.sheet import Sheet
from website.words import say

_ROW, _WIDEST_COLUMN, _MARGIN, _TOP, _LEAD = 50, 120, 18, 36, 7
# Where parts stand closer than this, every other label goes below.
_LABEL_WIDTH = 46


class Group(NamedTuple):
    """`sign` is + or ||; for a single part it is that part's text, and there are no members."""

    sign: str
    members: tuple["Group", ...] = ()

    @property
    def size(self) -> tuple[int, int]:
        """Columns and rows."""
        if not self.members:
            return 1, 1
        columns, rows = zip(*(member.size for member in self.members), strict=True)
        return (sum(columns), max(rows)) if self.sign == "+" else (max(columns), sum(rows))


def _parse(tokens: Iterator[str]) -> Group:
    """Within one pair of brackets all signs are the same."""
    sign, members = "", []
    for token in tokens:
        if token == ")":
            break
        if token in ("+", "||"):
            sign = token
        else:
            members.append(_parse(tokens) if token == "(" else Group(token))
    return Group(sign, tuple(members)) if sign else members[0]


def network(sheet: Sheet) -> float:
    tokens = [each.strip() for each in re.split(r"([()+]|\|\|)", sheet.values["wiring"])]
    group = _parse(filter(None, tokens))
    columns, rows = group.size
    width = min(_WIDEST_COLUMN * columns, WIDTH - 2 * _MARGIN)
    left, right = (WIDTH - width) / 2, (WIDTH + width) / 2
    _draw(sheet, group, left, right, _TOP)
    for inner, outer in ((left, left - 12), (right, right + 12)):
        sheet.line((inner, _TOP), (outer, _TOP))
        sheet.terminals((outer, _TOP))
    if "across" in sheet:
        sheet.note("", f"+{sheet['across']}", left - 12, _TOP - 16)
        sheet.note("", "0 V", right + 12, _TOP - 16)
    sheet.labels = [_spoken(sheet, group)]
    return _TOP + (rows - 1) * _ROW + 28


def _draw(sheet: Sheet, group: Group, left: float, right: float, y: float, *, below: bool = False) -> None:
    if not group.members:
        name, _, value = group.sign.partition("=")
        x, _ = sheet.part(name[0], (left, y), (right, y))
        symbol = f"{name[0]}_{name[1:]}" if name[1:] else ""
        sheet.note(symbol, sheet.written(value), x, y + 19 if below else y - (19 if name[0] == "R" else 23))
    elif group.sign == "+":
        step = (right - left) / group.size[0]
        for place, member in enumerate(group.members):
            _draw(sheet, member, left, left + step * member.size[0], y, below=step < _LABEL_WIDTH and place % 2 == 1)
            left += step * member.size[0]
    else:
        levels = [
            y + _ROW * sum(member.size[1] for member in group.members[:place]) for place in range(len(group.members))
        ]
        for member, level in zip(group.members, levels, strict=True):
            _draw(sheet, member, left + _LEAD, right - _LEAD, level)
        for end, rail in ((left, left + _LEAD), (right, right - _LEAD)):
            sheet.line((end, y), (rail, y), (rail, levels[-1]))
            sheet.dots(*((rail, level) for level in levels[:-1]))


def _spoken(sheet: Sheet, group: Group) -> str:
    if not group.members:
        name, _, value = group.sign.partition("=")
        kind = say(sheet.lang, f"view.practice.parts.{name[0]}")
        return " ".join(filter(None, (kind, name if name[1:] else "", sheet.written(value))))
    between = say(sheet.lang, f"view.practice.parts.{'series' if group.sign == '+' else 'parallel'}")
    texts = (f"({_spoken(sheet, each)})" if each.members else _spoken(sheet, each) for each in group.members)
    return f" {between} ".join(texts)
