"""What the practice page shows beside a task on request: its hint, and its solution with the ways on from there."""

from hamcore.algebra.tree import names
from hamcore.algebra.typeset import default_symbol
from hamcore.quantities.showing import show_number
from hamcore.solver.parts import PartsFormula
from hamcore.study.practice.exercise import Exercise
from hamcore.study.practice.formula_exercises import Calculation, OnAFormula
from hamcore.study.practice.kinds.exercise import KindExercise
from hamcore.study.practice.options import Equation
from hamcore.study.practice.quizzes import Quiz
from hamcore.study.practice.statement import stated, stated_keys
from hamcore.study.practice.task import Task
from hamcore.tables.constants import CONSTANTS
from website.practice.exercise import equation, solution
from website.views.markup import Content, Html, address, join, tag
from website.views.maths import symbol
from website.words import say


def hint(exercise: Exercise) -> Html:
    """It begins with the name that the task keeps back."""
    lang, content = exercise.lang, list[Content]()
    if isinstance(exercise, Calculation):
        content = [_equations(exercise.working), _values(exercise.working)]
    elif isinstance(exercise, Quiz):
        content = [tag("p", say(lang, f"view.practice.hints.{exercise.type}"))]
    elif isinstance(exercise, KindExercise):
        sheet = tag("a", say(lang, "view.practice.hints.sheet"), href=address("sheets/bnetza/"))
        content = [
            tag("p", exercise.working.why),
            tag("p", exercise.working.sheet, " ", sheet, class_="question__sheet"),
        ]
    return join(tag("h2", exercise.title, class_="task__title"), content)


def _equations(task: Task) -> Html:
    relations = dict.fromkeys(each for step in task.answer.steps if step.working for each in step.working.relations)
    used = names(*(expression for _, expression in task.chain))
    constants = [
        tag("span", symbol(default_symbol(key)), f" = {show_number(task.inputs[key], task.lang, 5)} {constant.unit}")
        for key, constant in CONSTANTS.items()
        if key in used
    ]
    equations = [equation(Equation(relation, task.formula.symbols), task.lang) for relation in relations]
    return tag("div", equations, constants, class_="equations equations--further")


def _values(task: Task) -> Html:
    """Which symbol stands for which of the task's values."""
    keys = [*stated_keys(task), *(key for key in task.looked_up if key in task.inputs)]
    rows = [_row(task, key, stated(task, key), data_given=key) for key in keys]
    return tag("dl", rows, _row(task, task.unknown, "?", data_sought=task.unknown), class_="task__values")


def _row(task: Task, key: str, value: str, **attributes: str) -> Html:
    formula = task.formula
    sign = [symbol(formula.symbols[key]), " = "] if key in formula.symbols else None
    return tag("div", tag("dt", formula.label(key, task.lang)), tag("dd", sign, tag("strong", value)), **attributes)


def whole_solution(exercise: Exercise) -> Html:
    heading = say(exercise.lang, "view.practice.task.solution", title=exercise.title)
    return join(tag("h2", heading), solution(exercise), tag("p", _further(exercise)))


def _further(exercise: Exercise) -> Html:
    lang = exercise.lang
    if isinstance(exercise, KindExercise):
        label = say(lang, "view.practice.task.question", number=exercise.number)
        return tag("a", label, href=address(f"exam/{exercise.number}/"), class_="button")
    assert isinstance(exercise, OnAFormula)
    formula, task, query = exercise.formula, exercise.working, []
    if isinstance(task, Task):
        query = list(task.given.items())
        if isinstance(formula, PartsFormula) and task.unknown in formula.parts:
            query.append((task.unknown, ""))
    return tag(
        "a",
        say(lang, "view.practice.task.calculator"),
        href=address(f"{formula.section}/{formula.id}/", query),
        class_="button icon icon-calculator-variant-outline",
    )
