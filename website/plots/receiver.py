"""The wanted, the oscillator and the image frequency on a spectrum; one row for each answer."""

import math
from typing import NamedTuple

from hamcore.quantities.kinds import FREQUENCY
from hamcore.quantities.showing import best_unit, show_number
from website.plots import axes
from website.plots.model import Axis, Curve, Mark, Note, Plot, PlotInput, Undrawable, moderate

_KEYS = ("f_rx", "f_osc", "f_image")
_ROLES = ("main", "plain", "unwanted")
# Lines as shares of their row. Where they stand close together, each label needs a height of its own.
_HEIGHTS, _CRAMPED_HEIGHTS, _IF_HEIGHT = (0.36, 0.58, 0.36), (0.36, 0.6, 0.14), 0.08


class _Case(NamedTuple):
    wanted: float
    oscillator: float
    image: float


def spectrum(inputs: PlotInput) -> Plot:
    lang, symbols, known = inputs.lang, inputs.symbols, _cases(inputs)
    cases = known or [_Case(10, 11, 12)]
    lowest, highest = min(map(min, cases)), max(map(max, cases))
    margin = (highest - lowest) * (0.4 if len(cases) == 1 else 0.18) or highest / 100
    x = axes.linear(max(0, lowest - margin), highest + margin, "frequency", FREQUENCY, lang)
    unit = best_unit(x.high, FREQUENCY.ladder)
    curves, notes, marks = [], [], []
    for floor, case in enumerate(reversed(cases)):
        first, middle, last = sorted(map(x.share, case))
        cramped = min(middle - first, last - middle) < 0.15
        heights = _CRAMPED_HEIGHTS if cramped else _HEIGHTS
        curves.append(Curve(((x.low, floor), (x.high, floor)), "plain"))
        for key, role, frequency, height in zip(_KEYS, _ROLES, case, heights, strict=True):
            curves.append(Curve(((frequency, floor), (frequency, floor + height)), role))
            value = f" = {show_number(frequency / unit.factor, lang, 9)}" if known else ""
            notes.append(Note(frequency, floor + height + 0.03, "n", symbols[key], value, role))
        marks.append(Mark(case.wanted, floor + heights[0]))
        # An image that is folded at 0 Hz does not lie one IF from the oscillator.
        mirrored = math.isclose(case.wanted + case.image, 2 * case.oscillator)
        for end in () if cramped or not mirrored else (case.wanted, case.image):
            curves.append(Curve(((case.oscillator, floor + _IF_HEIGHT), (end, floor + _IF_HEIGHT)), "guide"))
            notes.append(Note((case.oscillator + end) / 2, floor + _IF_HEIGHT, "n", symbols["f_if"]))
        if known and case.oscillator != case.wanted:
            side = "above" if case.oscillator > case.wanted else "below"
            notes.append(Note(x.low, floor + 0.97, "se", text=inputs.say(f"spectrum.{side}")))
    key_of_lines = tuple((role, inputs.say(f"spectrum.{key}")) for key, role in zip(_KEYS, _ROLES, strict=True))
    plot = Plot(x, Axis(0, len(cases)), tuple(curves), tuple(notes), key=key_of_lines, tall=True)
    if not known:
        return plot._replace(x=axes.bare(x, "frequency", lang), hint=inputs.hint)
    return plot._replace(marks=tuple(marks), readings=inputs.readings("f_image"))


def _cases(inputs: PlotInput) -> list[_Case]:
    if inputs.answer is None or not all(key in inputs.numbers for key in _KEYS):
        return []
    alternatives = inputs.answer.alternatives
    columns = [
        [value for value in alternatives.get(key, [inputs.numbers[key]]) if isinstance(value, float)] for key in _KEYS
    ]
    count = max(map(len, columns))
    if count > 2:
        raise Undrawable
    return [_Case(*(column[row] and moderate(column[row]) for column in columns)) for row in (0, -1)[:count]]
