"""A scene: one realistic and consistent value for every variable of a formula, varied from its example."""

import math
from collections.abc import Mapping
from random import Random
from typing import NamedTuple

from hamcore.answer import Answer
from hamcore.calculator import OPTIONS, Choice
from hamcore.entries import Entries
from hamcore.quantities import kinds
from hamcore.quantities.showing import portable, portable_value
from hamcore.solver.formula import Formula
from hamcore.solver.parts import PartsFormula
from hamcore.study.practice.values import level_like, like

# Two values of the example that are this close vary together, as a battery's voltage with and without load does.
_CLOSE = 0.1
# How far a plain ratio (a Q, an SWR, an efficiency) may stray from the example's.
_RATIO_SPREAD = 2.5
_SYSTEM_OHMS = 50


class Scene(NamedTuple):
    """`texts` are the values that were drawn; the others in `answer` follow from them."""

    formula: Formula
    texts: dict[str, str]
    answer: Answer


def draw_scene(formula: Formula, rng: Random, sheet: str = "") -> Scene | None:
    """None if the values that came up are not realistic. Impossible ones raise InputError."""
    example = dict(formula.example)
    if isinstance(formula, PartsFormula) and rng.random() < 0.4:
        example[f"{formula.letter}{len(example) + 1}"] = example[formula.parts[-1]]
        formula = formula.fitted_to(example, "en")
    texts = _varied(formula, example, rng) | ({"sheet": sheet} if sheet and "sheet" in formula.fields else {})
    answer = _solve(formula, texts)
    for key, variable in formula.variables.items():
        if key not in answer.values and not variable.result_only:
            value = like(_size_for(key, formula, answer.numbers), variable, formula.symbols[key], rng)
            texts[key] = portable_value(value, variable.kind, "en")
            answer = _solve(formula, texts)
    return Scene(formula, texts, answer) if _resembles(answer, _solve(formula, example)) else None


def _solve(formula: Formula, texts: Mapping[str, str]) -> Answer:
    return formula.solve(Entries(formula, "en", texts))


def _varied(formula: Formula, example: Mapping[str, str], rng: Random) -> dict[str, str]:
    entries = Entries(formula, "en", example)
    texts, drawn, levels = {}, dict[str, float](), dict[str, tuple[float, float]]()
    for key, text in example.items():
        field = formula.fields[key]
        if isinstance(field, Choice):
            texts[key] = text if key in OPTIONS or rng.random() < 0.4 else rng.choice(field.examined)
            continue
        variable, value, symbol = formula.variables[key], entries.numbers[key], formula.symbols[key]
        presets = [preset for _, preset in variable.presets]
        number, _, unit = text.partition(" ")
        if text in presets:
            texts[key] = rng.choice(presets)
        elif unit.startswith("dB") and not variable.kind.decibels:
            # A second level keeps about its distance from the first.
            usual, varied = levels.get(unit, (0, 0))
            level = varied + level_like(float(number) - usual, rng)
            levels[unit], texts[key] = (float(number), level), portable(level, unit, "en")
        else:
            drawn[key] = like(value, variable, symbol, rng, alone=len(example) == 1)
            for other in drawn:
                gap = value - entries.numbers[other]
                if formula.variables[other].kind is variable.kind and 0 < abs(gap) < _CLOSE * abs(value):
                    drawn[key] = drawn[other] + like(gap, variable, symbol, rng)
            texts[key] = portable_value(drawn[key], variable.kind, "en")
    return texts


def _size_for(key: str, formula: Formula, known: Mapping[str, float]) -> float:
    """The size of a variable that the example leaves open."""
    kind = formula.variables[key].kind
    by_kind = {formula.variables[other].kind: value for other, value in reversed(list(known.items()))}
    if kind in by_kind:
        return by_kind[kind]
    if kind is kinds.VOLTAGE:
        power = by_kind.get(kinds.POWER, 0)
        return math.sqrt(power * _SYSTEM_OHMS) if 0 < power < 1 else 12
    return {kinds.FREQUENCY: 2e3, kinds.POWER: 1e-3}.get(kind, 2)


def _resembles(answer: Answer, example: Answer) -> bool:
    if answer.warnings or answer.alternatives:
        return False
    for key, usual in example.numbers.items():
        kind, value = answer.calculator.variables[key].kind, answer.numbers.get(key, math.nan)
        if (usual and not value and not kind.decibels) or (kind is kinds.DECIBEL and usual > 0 and not value > 0):
            return False
        ratio = kind in (kinds.NUMBER, kinds.SHARE) and key in example.derived and usual
        if ratio and not answer.calculator.variables[key].exact and not _is_near(value, usual):
            return False
    return True


def _is_near(ratio: float, usual: float) -> bool:
    return 1 / _RATIO_SPREAD <= abs(ratio / usual) <= _RATIO_SPREAD
