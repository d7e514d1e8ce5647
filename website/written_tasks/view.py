"""Marks the answer to a task in a written page."""

from typing import Any

from hamcore import catalog
from hamcore.messages import InputError
from hamcore.solver.formula import Formula
from hamcore.study.practice.marking import mark
from hamcore.study.practice.options import options
from hamcore.study.practice.task import Task
from website.calculator.steps import steps
from website.practice.task import choices, feedback, revealed
from website.views.markup import tag
from website.written_tasks import conversion
from website.written_tasks.conversion import Conversion


def stated_task(name: str, given: dict[str, str], find: str, lang: str) -> Task:
    if name == conversion.ID:
        return Conversion(given.get("value", ""), find, lang)
    formula = catalog.get(name, lang)
    if not isinstance(formula, Formula):
        raise ValueError(f"{name} is a tool; a task needs a formula, or '{conversion.ID}'")
    return Task(formula, given, find, lang)


def respond(request: dict[str, Any]) -> dict[str, Any]:
    """The request has `task`, and a `text`, the position of an `option`, or neither to ask for the solution.

    `outcome` is right, wrong, shown or unread. A wrong typed answer leaves the task open. `answer` is there if
    the learner's progress is to count it.
    """
    lang, chosen = request["lang"], request.get("option")
    name, given, find = request["task"]
    task = stated_task(name, given, find, lang)
    if "text" in request:
        try:
            text = task.in_wanted_unit(request["text"]) if isinstance(task, Conversion) else request["text"]
            verdict = mark(task, text)
        except InputError as error:
            message = tag("p", str(error), class_="message message--warning")
            return {"outcome": "unread", "finished": False, "regions": {"feedback": message}}
        outcome, finished = "right" if verdict.right else "wrong", verdict.right
        said = feedback(task, verdict.right, verdict.shown, verdict.mistake, finished=finished)
    elif chosen is not None:
        option = options(task)[chosen]
        outcome, finished = "right" if option.right else "wrong", True
        said = feedback(task, option.right, option.text, option.mistake, finished=True)
    else:
        outcome, finished, said = "shown", True, revealed(task)
    regions = {"feedback": said}
    if finished:
        regions["working"] = task.working() if isinstance(task, Conversion) else steps(task.answer)
    if request.get("choice"):
        regions["options"] = choices(options(task), lang, marked=True, chosen=chosen)
    response = {"outcome": outcome, "finished": finished, "regions": regions}
    if outcome != "shown" and not isinstance(task, Conversion):
        # The formula stands above the task and its numbers never change, so a right answer shows no mastery.
        counted = {"right": outcome == "right", "typed": chosen is None, "helped": True}
        response["answer"] = {"item": task.formula.id, "task": task.identity, **counted}
    return response
