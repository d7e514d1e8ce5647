"""The `task` block: checks what its author has stated, and makes the form."""

import json
import re
from collections.abc import Collection

from hamcore.quantities.showing import DIGITS, show, show_number
from hamcore.quantities.unit_finding import find_unit
from hamcore.study.practice.task import Task
from website.diagrams.picture import picture
from website.practice.exercise import options
from website.rendering.render import render
from website.views.markup import Html, tag
from website.words import say
from website.written_tasks.view import stated_exercise

_SLOT = re.compile(r"\{(\w+)(?::([^\s{}]+))?}")
_ALL_DIGITS = 12


def task_block(name: str, given: dict[str, str], settings: dict[str, str], lang: str, number: int, text: Html) -> Html:
    """`settings` are `find`, `answer` and `picture`; `number` counts the tasks of one page."""
    question, _, explanation = text.partition("<hr />")
    find, answer, drawing = settings.get("find"), settings.get("answer", "typed"), settings.get("picture")
    if not (given and find and question.strip()):
        raise ValueError("it needs 'given', 'find' and the question as its text")
    if answer not in ("typed", "choice"):
        raise ValueError("'answer' must be typed or choice")
    written = stated_exercise(name, given, find, "en").working
    if unknown := given.keys() - written.given.keys():
        raise ValueError(f"it has no use for {', '.join(sorted(unknown))}")
    exercise = stated_exercise(name, written.given, find, lang)
    task, unit = exercise.working, exercise.unit
    if doubts := written.answer.warnings:
        raise ValueError(doubts[0].message)
    if answer == "choice" and not exercise.options:
        raise ValueError("the answer to a change of prefix is typed")
    # A screen shows its values itself.
    if drawing != "screen" and (untold := [key for key in given if f"{{{key}}}" not in question]):
        raise ValueError(f"the question must state {', '.join(f'{{{key}}}' for key in untold)}")
    return render(
        "written_tasks/task.html",
        lang,
        number=number,
        stated=json.dumps([name, task.given, find], ensure_ascii=False),
        question=_filled(question, task, task.given),
        explanation=_filled(explanation, task, {*task.given, *task.used}),
        picture=picture(drawing, given, lang) if drawing else "",
        options=options(exercise) if answer == "choice" else "",
        unit=unit or say(lang, f"practice.answer.{'with-unit' if unit is None else 'number'}"),
    )


def _filled(text: str, task: Task, keys: Collection[str]) -> Html:
    def value(slot: re.Match[str]) -> str:
        if slot[1] not in keys:
            raise ValueError(f"{slot[0]} is none of {', '.join(sorted(keys))}")
        return tag("strong", _shown(task, slot[1], slot[2]), class_="written-task__value")

    return Html(_SLOT.sub(value, text))


def _shown(task: Task, key: str, symbol: str | None) -> str:
    """With a `symbol`, the bare number in that unit. A given value keeps its unit, and all its digits."""
    if key not in task.formula.variables:
        return task.formula.option_labels(key, task.lang)[task.given[key]]
    kind, number = task.formula.variables[key].kind, task.answer.numbers[key]
    digits = _ALL_DIGITS if key in task.given else DIGITS
    if symbol:
        if not (unit := find_unit(symbol, kind)[0]):
            raise ValueError(f"{symbol} is no unit of {key}")
        return show_number(unit.from_base(number), task.lang, digits)
    if key not in task.given:
        return task.answer.show(key)
    stated = task.unit_of(key)
    return show(number, kind, task.lang, digits, stated.symbol if stated else None)
