"""The tasks on one formula."""

from hamcore.study.practice.exercise import Exercise
from hamcore.study.practice.link import write_link
from hamcore.study.practice.marking import Verdict, expected_unit, mark
from hamcore.study.practice.options import options
from hamcore.study.practice.task import Task


class Calculation(Exercise):
    working: Task

    def __init__(self, task: Task) -> None:
        formula, unit = task.formula, expected_unit(task)
        self.item, self.lang, self.topic, self.working = formula.id, task.lang, formula.topic, task
        self.title, self.identity, self.link = formula.words(task.lang)["title"], task.identity, write_link(task)
        self.options, self.typed, self.unit = options(task), True, unit and unit.symbol
        plain = task.answer.show(task.unknown)
        self.answer = f"{task.answer.show(task.unknown, task.level.symbol)} = {plain}" if task.level else plain
        stated = [f"{formula.label(key, task.lang)}: {task.answer.show(key)}" for key in task.given]
        self.text = "; ".join([*stated, f"{formula.label(task.unknown, task.lang)}: ?"])

    def mark(self, text: str) -> Verdict:
        return mark(self.working, text)
