"""Screens and scales from which a task's figures are read."""

import math
from collections.abc import Callable

from website.practice.pictures.sheet import Sheet
from website.sketching.board import Point, polar

_COLUMNS, _ROWS, _DIVISION, _LEFT, _TOP = 10, 8, 26, 34, 4
_RIGHT, _BOTTOM = _LEFT + _COLUMNS * _DIVISION, _TOP + _ROWS * _DIVISION
_TRACE = "bold accent"
# A curve: divisions above the middle line, for divisions from the left.
Curve = Callable[[float], float]


def _at(across: float, up: float) -> Point:
    return _LEFT + across * _DIVISION, _TOP + (_ROWS / 2 - up) * _DIVISION


def _grid(sheet: Sheet, upwards: str = "", sideways: str = "", zero: float = 0) -> float:
    for column in range(_COLUMNS + 1):
        sheet.line(_at(column, -4), _at(column, 4), style="faint")
    for row in range(-4, 5):
        sheet.line(_at(0, row), _at(_COLUMNS, row), style="faint")
    sheet.line(_at(0, zero), _at(_COLUMNS, zero))
    for arrow, key, x, anchor in (("↕", upwards, _LEFT, "start"), ("↔", sideways, _RIGHT, "end")):
        if key:
            sheet.note("", f"{arrow} {sheet[key]}/div", x, _BOTTOM + 14, anchor)
    return _BOTTOM + (24 if upwards or sideways else 4)


def _trace(sheet: Sheet, curve: Curve, style: str = _TRACE) -> None:
    sheet.line(*(_at(step / 12, curve(step / 12)) for step in range(12 * _COLUMNS + 1)), style=style)


def _wave(peak: float, period: float, start: float) -> Curve:
    return lambda x: peak * math.sin(math.tau * (x - start) / period)


def _sine(sheet: Sheet) -> float:
    """With a crest on a line of the grid, so that the divisions can be counted."""
    height, period = _grid(sheet, "U_div", "t_div"), sheet.number("n_x")
    _trace(sheet, _wave(sheet.number("n_y") / 2, period, 1 - period / 4))
    return height


def _point(sheet: Sheet) -> float:
    height, wave, x = _grid(sheet), _wave(3, 8, 0), 8 * sheet.number("n") / sheet.number("n_T")
    _trace(sheet, wave)
    sheet.circle(_at(x, wave(x)), 4.5, "solid")
    sheet.note("", "X", *_at(x + 0.45, wave(x) + 0.45))
    sheet.note("", "0°", _LEFT - 6, _at(0, 0)[1], "end")
    return height


def _two_sines(sheet: Sheet) -> float:
    height = _grid(sheet)
    _trace(sheet, _wave(3, sheet.number("n_T"), 1))
    _trace(sheet, _wave(3, sheet.number("n_T"), 1 + sheet.number("n")), "bold dashed")
    return height


def _pulse(sheet: Sheet) -> float:
    height, rising, falling = _grid(sheet, "", "t_div", -2), sheet.number("n1"), sheet.number("n2")
    corners = [(0, -2), (rising - 0.5, -2), (rising + 0.5, 2), (falling - 0.5, 2), (falling + 0.5, -2), (_COLUMNS, -2)]
    sheet.line(*(_at(*corner) for corner in corners), style=_TRACE)
    return height


def _modulated(sheet: Sheet, envelope: Curve) -> float:
    height = _grid(sheet, "U_div")
    sheet.line(*(_at(step / 8, envelope(step / 8) * (-1) ** step) for step in range(8 * _COLUMNS + 1)), style="measure")
    _trace(sheet, envelope)
    _trace(sheet, lambda x: -envelope(x))
    return height


def _envelope(sheet: Sheet) -> float:
    crest, trough = sheet.number("n_max"), sheet.number("n_min")
    swing = _wave((crest - trough) / 2, 4, 0)
    return _modulated(sheet, lambda x: (crest + trough) / 2 + swing(x))


def _two_tone(sheet: Sheet) -> float:
    beat = _wave(sheet.number("n_y") / 2, 8, 1)
    return _modulated(sheet, lambda x: abs(beat(x)))


def _ripple(sheet: Sheet) -> float:
    height, period = _grid(sheet, "U_div", "t_div", -4), sheet.number("n_x")
    low, swing = sheet.number("base") - 4, sheet.number("n_y")
    sheet.note("", "0 V", _LEFT - 4, _BOTTOM, "end")

    def charge(x: float) -> float:
        """It rises for a quarter of the period."""
        phase = x / period % 1
        return low + swing * (math.sin(math.tau * phase) if phase < 0.25 else (1 - phase) / 0.75)

    _trace(sheet, charge)
    return height


def _filter(sheet: Sheet) -> float:
    height, depth, half = (
        _grid(sheet, "a_div", "f_div", 4),
        sheet.number("a") / sheet.number("a_div"),
        sheet.number("n_x") / 2,
    )
    sheet.note("", "0 dB", _LEFT - 3, _TOP + 4, "end")
    _trace(sheet, lambda x: 4 - min(_ROWS, depth * (abs(x - _COLUMNS / 2) / half) ** 4))
    return height


def _meter(sheet: Sheet) -> float:
    pivot, radius = (164, 216), 186

    def at(share: float, distance: float) -> Point:
        return polar(pivot, radius + distance, 135 - 90 * share)

    sheet.arc(pivot, radius, 45, 135)
    for full, tick, labelled, side in ((100, 5, 20, 1), (30, 1, 5, -1)):
        for value in range(0, full + 1, tick):
            sheet.line(at(value / full, 0), at(value / full, side * (5 if value % labelled else 10)))
            if not value % labelled:
                sheet.note("", str(value), *at(value / full, side * 21))
    share = sheet.number("reading") / sheet.number("full")
    sheet.line(at(share, -90), at(share, 9), style="measure bold")
    return 156


def _s_meter(sheet: Sheet) -> float:
    def x_of(decibels: float) -> float:
        """From S9."""
        return 200 + decibels * (3.4 if decibels < 0 else 1.8)

    marks = {6 * (unit - 9): str(unit) if unit % 2 else "" for unit in range(1, 10)} | {
        n: f"+{n}" for n in (20, 40, 60)
    }
    for decibels, text in marks.items():
        sheet.line((x_of(decibels), 24), (x_of(decibels), 32))
        sheet.note("", text, x_of(decibels), 13)
    sheet.note("", "S", 18, 13)
    sheet.box(16, 32, x_of(60), 50)
    over = sheet.number("over") if sheet["over"] else 6 * (sheet.number("strength") - 9)
    sheet.box(16, 32, x_of(over), 50, "accent solid")
    return 58


def _counter(sheet: Sheet) -> float:
    sheet.box(40, 26, 288, 64)
    for place, sign in enumerate(sheet.written("145.837264")):
        sheet.marking(sign, 60 + 18 * place, 45)
    sheet.note("", "MHz", 242, 47, "start")
    x = 60 + 18 * (3 + sheet.number("n"))
    sheet.arrow((x, 2), (x, 23))
    return 70


DRAWINGS = {
    "sine": _sine,
    "point": _point,
    "two-sines": _two_sines,
    "pulse": _pulse,
    "envelope": _envelope,
    "two-tone": _two_tone,
    "ripple": _ripple,
    "filter": _filter,
    "meter": _meter,
    "s-meter": _s_meter,
    "counter": _counter,
}
