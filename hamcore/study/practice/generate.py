"""A new task for a formula: a scene, a shape, and round values that still lead to the scene's answer."""

import math
from random import Random

from hamcore.messages import InputError
from hamcore.quantities import kinds
from hamcore.quantities.showing import portable_value, rounded, show
from hamcore.solver.formula import Formula
from hamcore.study.practice.scene import Scene, draw_scene
from hamcore.study.practice.shapes import MOST_STEPS, Shape, is_typical, shapes
from hamcore.study.practice.task import Task
from hamcore.study.practice.values import is_count, roundings

_SCENES, _SHAPES_PER_SCENE = 200, 4
# How far rounding the stated values may move the answer from the scene's.
_DRIFT, _DRIFT_DECIBELS = 0.3, 1
# A value from a table is stated in the task, so it must be short enough to be stated in full.
_TABLE_DIGITS = 6


def generate(formula: Formula, rng: Random, lang: str = "en", sheet: str = "") -> Task:
    for _ in range(_SCENES):
        try:
            scene = draw_scene(formula, rng, sheet)
        except InputError:
            continue
        if scene is None:
            continue
        candidates = shapes(scene.formula)
        for shape in rng.choices(candidates, [each.weight for each in candidates], k=_SHAPES_PER_SCENE):
            if task := _task_in(scene, shape):
                stated = {key: _in_language(task, key, text, lang) for key, text in task.given.items()}
                return Task(formula, stated, task.unknown, lang)
    raise RuntimeError(f"found no task for {formula.id}")


def _in_language(task: Task, key: str, text: str, lang: str) -> str:
    return text.replace(".", ",") if lang != "en" and key in task.entries.readings else text


def _task_in(scene: Scene, shape: Shape) -> Task | None:
    formula, values = scene.formula, scene.answer.values
    if not values.keys() >= {*shape.given, shape.unknown}:
        return None
    ways = {key: _ways_to_state(scene, key) for key in shape.given}
    settings = {"sheet": scene.texts["sheet"]} if "sheet" in scene.texts else {}
    cases = {key: str(values[key]) for key in formula.cases if key in values}
    for fineness in range(max(map(len, ways.values()))):
        given = {key: texts[min(fineness, len(texts) - 1)] for key, texts in ways.items()} | settings
        # A choice such as the sideband is stated only where the answer is open without it.
        task = _solved(formula, given, shape) or (_solved(formula, given | cases, shape) if cases else None)
        if task and _stays_with(task, scene):
            return task if _is_sound(task) else None
    return None


def _solved(formula: Formula, given: dict[str, str], shape: Shape) -> Task | None:
    try:
        task = Task(formula, given, shape.unknown)
    except InputError:
        return None
    return None if task.answer.warnings else task


def _ways_to_state(scene: Scene, key: str) -> list[str]:
    formula, answer = scene.formula, scene.answer
    if key in scene.texts or key not in formula.variables:
        return [scene.texts.get(key) or str(answer.values[key])]
    variable, value = formula.variables[key], answer.numbers[key]
    from_table = any(step.key == key and step.working is None for step in answer.steps)
    if key in answer.assumed or (from_table and rounded(value, 3) == rounded(value, 12)):
        return [portable_value(value, variable.kind, "en")]
    return [portable_value(each, variable.kind, "en") for each in roundings(value, variable, formula.symbols[key])]


def _stays_with(task: Task, scene: Scene) -> bool:
    """Whether rounding has left the answer, and each value on the way to it, about as they were."""
    for key, _ in task.chain:
        variable, value, meant = task.formula.variables[key], task.answer.numbers[key], scene.answer.numbers[key]
        if is_count(variable) and meant % 1 == 0:
            close = abs(value - meant) < 0.04
        elif variable.kind.decibels:
            close = abs(value - meant) <= _DRIFT_DECIBELS and value * meant > 0
        else:
            close = abs(value - meant) <= _DRIFT * abs(meant)
        if not close:
            return False
    return True


def _is_sound(task: Task) -> bool:
    numbers, variables = task.answer.numbers, task.formula.variables
    stated = task.entries.numbers
    return (
        # What usually is assumed, such as a cable's loss, is not worked back to through several steps.
        len(task.chain) <= (MOST_STEPS if task.variable.default is None else 1)
        and is_typical(task)
        and not any(variables[key].result_only for key in task.used & variables.keys() - {task.unknown})
        and task.used >= set(task.entries.order) - {"sheet", *task.formula.cases}
        and not task.used & set(task.answer.assumed)
        and all(_matters(task, key) for key in stated if key in _chain_inputs(task))
        and all(rounded(numbers[key], _TABLE_DIGITS) == rounded(numbers[key], 12) for key in task.looked_up)
        and all(_is_readable(task, key) for key in task.used & variables.keys())
        and not _can_be_copied(task)
    )


def _can_be_copied(task: Task) -> bool:
    """An answer that is, or nearly is, one of the stated values teaches nothing."""
    if any(math.isclose(task.value, value) for value in (0, *task.entries.numbers.values())):
        return True
    if not task.variable.kind.unit and math.isclose(task.value, 1, rel_tol=0.01):
        return True
    least = 0 if task.variable.exact or task.variable.kind.decibels else 0.01 if task.is_sum else 0.06
    return task.nearest_stated < least * abs(task.value)


def _chain_inputs(task: Task) -> set[str]:
    for_tables = {key for lookup in task.formula.lookups if lookup.key in task.looked_up for key in lookup.needs}
    return task.inputs.keys() - for_tables


def _matters(task: Task, key: str) -> bool:
    """False for a value that cancels out."""
    return not math.isclose(task.reworked(inputs={key: task.inputs[key] * 1.01 or 0.01}), task.value, rel_tol=1e-11)


def _is_readable(task: Task, key: str) -> bool:
    """A value that is beyond its kind's prefixes is not one that anybody meets."""
    kind = task.formula.variables[key].kind
    return kind in (kinds.ANGULAR_FREQUENCY, kinds.POWER) or "·10" not in show(task.answer.numbers[key], kind, "en")
