"""Marks the answer to a task in a written page."""

from typing import Any

from hamcore import catalog
from hamcore.solver.formula import Formula
from hamcore.study.practice.formula_exercises import Calculation
from hamcore.study.practice.task import Task
from website.practice.answering import marked
from website.practice.exercise import options, solution
from website.written_tasks import conversion
from website.written_tasks.conversion import Conversion


def stated_exercise(name: str, given: dict[str, str], find: str, lang: str) -> Calculation | Conversion:
    if name == conversion.ID:
        return Conversion(given.get("value", ""), find, lang)
    formula = catalog.get(name, lang)
    if not isinstance(formula, Formula):
        raise ValueError(f"{name} is a tool; a task needs a formula, or '{conversion.ID}'")
    return Calculation(Task(formula, given, find, lang))


def respond(request: dict[str, Any]) -> dict[str, Any]:
    """The request has `task`, and the rest is as `marked` has it. `answer` is there if the progress is to count it."""
    name, given, find = request["task"]
    exercise = stated_exercise(name, given, find, request["lang"])
    response = marked(exercise, request)
    outcome, regions = response["outcome"], response["regions"]
    if outcome == "unread":
        return response
    if response["finished"]:
        regions["working"] = exercise.solution() if isinstance(exercise, Conversion) else solution(exercise)
    if request.get("choice"):
        regions["options"] = options(exercise, marked=True, chosen=request.get("option"))
    if outcome != "shown" and isinstance(exercise, Calculation):
        # The formula stands above the task and its numbers never change, so a right answer shows no mastery.
        counted = {"right": outcome == "right", "typed": "text" in request, "helped": True}
        response["answer"] = {"item": exercise.item, "task": exercise.identity, **counted}
    return response
