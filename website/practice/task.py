"""A practice task as markup: its question, options, hint and solution, and what is said about an answer."""

from hamcore.algebra.tree import names
from hamcore.algebra.typeset import MathML, default_symbol
from hamcore.calculator import OPTIONS
from hamcore.quantities.showing import show, show_number
from hamcore.solver.parts import PartsFormula
from hamcore.study.practice.mistakes import Mistake
from hamcore.study.practice.options import Option
from hamcore.study.practice.task import Task
from hamcore.tables.constants import CONSTANTS
from website.calculator.steps import steps
from website.views.markup import Content, Html, address, join, tag
from website.views.maths import side, symbol
from website.words import say

_ALL_DIGITS = 12


def question(task: Task) -> Html:
    formula, lang = task.formula, task.lang
    defaults = [key for key in task.answer.assumed if key in task.used]
    given = [key for key in task.given if key not in OPTIONS or key in task.used]
    rows = [_row(task, key, _stated(task, key), data_given=key) for key in (*given, *defaults)]
    note = say(lang, "view.practice.task.from-table")
    rows += [_row(task, key, _stated(task, key), note, data_given=key) for key in task.looked_up if key in task.inputs]
    return join(
        tag("h2", formula.words(lang)["title"], class_="task__title", tabindex="-1"),
        tag("p", say(lang, "view.practice.task.given"), class_="task__caption"),
        tag("dl", rows, class_="task__values"),
        tag("p", say(lang, "view.practice.task.sought"), class_="task__caption"),
        tag("dl", _row(task, task.unknown, "?", data_sought=task.unknown), class_="task__values task__values--sought"),
        (tag("p", notice.message, class_="message message--warning") for notice in task.answer.warnings),
    )


def _row(task: Task, key: str, value: str, note: str = "", **attributes: str) -> Html:
    formula = task.formula
    label: Content = [formula.label(key, task.lang), tag("small", f" ({note})") if note else None]
    sign = [symbol(formula.symbols[key]), " = "] if key in formula.symbols else None
    return tag("div", tag("dt", label), tag("dd", sign, tag("strong", value)), **attributes)


def _stated(task: Task, key: str) -> str:
    """With every digit that the answer is calculated from."""
    if key not in task.formula.variables:
        return task.formula.option_labels(key, task.lang)[task.entries.choices[key]]
    reading, kind = task.entries.readings.get(key), task.formula.variables[key].kind
    if reading and not kind.unit and any(divider in reading.portable for divider in "/:"):
        return reading.portable
    unit = task.unit_of(key) if reading else None
    return show(task.answer.numbers[key], kind, task.lang, _ALL_DIGITS, unit.symbol if unit else None)


def choices(options: list[Option], lang: str, *, marked: bool = False, chosen: int | None = None) -> Html:
    """Until they are `marked`, nothing in the markup tells the options apart."""
    buttons = []
    for position, option in enumerate(options):
        mark = "right" if marked and option.right else "wrong" if position == chosen else None
        icon = {"right": " icon icon-check", "wrong": " icon icon-close", None: ""}[mark]
        spoken = (
            tag("span", f" ({say(lang, f'practice.answer.{mark}-option')})", class_="visually-hidden") if mark else None
        )
        attributes = {"data_option": position, "data_mark": mark, "disabled": marked}
        buttons.append(tag("button", option.text, spoken, type="button", class_=f"option{icon}", **attributes))
    return join(buttons)


def hint(task: Task) -> Html:
    letters = MathML(task.lang, task.formula.symbols)
    relations = dict.fromkeys(each for step in task.answer.steps if step.working for each in step.working.relations)
    used = names(*(expression for _, expression in task.chain))
    constants = [
        tag("span", symbol(default_symbol(key)), f" = {show_number(task.inputs[key], task.lang, 5)} {constant.unit}")
        for key, constant in CONSTANTS.items()
        if key in used
    ]
    equations = [
        tag("span", side(letters, left), side(letters, right, "="), class_="equation") for left, right, _ in relations
    ]
    return tag("div", equations, constants, class_="equations equations--further")


def solution(task: Task) -> Html:
    formula = task.formula
    query = list(task.given.items())
    if isinstance(formula, PartsFormula) and task.unknown in formula.parts:
        query.append((task.unknown, ""))
    link = tag(
        "a",
        say(task.lang, "view.practice.task.calculator"),
        href=address(f"{formula.section}/{formula.id}/", query),
        class_="button icon icon-calculator-variant-outline",
    )
    return join(tag("h2", say(task.lang, "view.practice.task.solution")), steps(task.answer), tag("p", link))


def _result(task: Task) -> str:
    plain = task.answer.show(task.unknown)
    return f"{task.answer.show(task.unknown, task.level.symbol)} = {plain}" if task.level else plain


def feedback(task: Task, right: bool, answer: str, mistake: Mistake | None, *, finished: bool) -> Html:
    lang = task.lang
    if right:
        text = say(lang, "practice.answer.right", result=_result(task))
        return tag("p", tag("strong", text), class_="message message--good")
    sentences = [
        say(lang, f"view.practice.mistakes.{mistake.code}") if mistake else "",
        say(lang, "practice.answer.shifted") if mistake and mistake.shifted else "",
        say(lang, "practice.answer.it-is", result=_result(task))
        if finished
        else say(lang, "practice.answer.try-again"),
    ]
    return tag(
        "p",
        tag("strong", say(lang, "practice.answer.wrong", answer=answer)),
        [f" {sentence}" for sentence in sentences if sentence],
        class_="message message--error",
        data_mistake=mistake.code if mistake else None,
    )


def revealed(task: Task) -> Html:
    return tag("p", tag("strong", say(task.lang, "practice.answer.it-is", result=_result(task))), class_="message")
