"""One carrier and its harmonics on two screens, a linear and a logarithmic one."""

from typing import NamedTuple

from hamcore import solve
from hamcore.quantities import kinds
from hamcore.quantities.showing import show, show_number
from website.rendering.render import render
from website.views.markup import Html

LEVELS_DBM = (0, -24, -46, -63)
_DIVISIONS = 8


class Screen(NamedTuple):
    """`marks` label every second grid line from the bottom; each of `lines` is a height from 0 to 1 and a label."""

    marks: list[str]
    lines: list[tuple[float, str]]


def screens(lang: str) -> dict[str, Screen]:
    volts = [solve("level-converter", p_dBm=level).numbers["U"] for level in LEVELS_DBM]
    millivolts = [(1e3 * voltage, show(voltage, kinds.VOLTAGE, lang, 3)) for voltage in volts]
    levels = [(float(level), show(level, kinds.DBM, lang)) for level in LEVELS_DBM]
    return {"linear": _screen(0, 30, millivolts, lang), "logarithmic": _screen(-80, 10, levels, lang)}


def _screen(bottom: float, per_division: float, lines: list[tuple[float, str]], lang: str) -> Screen:
    return Screen(
        [show_number(bottom + division * per_division, lang) for division in range(0, _DIVISIONS + 1, 2)],
        [((value - bottom) / (per_division * _DIVISIONS), label) for value, label in lines],
    )


def displays(lang: str, caption: Html) -> Html:
    return render("guide/displays.html", lang, screens=screens(lang), divisions=_DIVISIONS, caption=caption)
