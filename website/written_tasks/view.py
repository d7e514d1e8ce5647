"""Marks the answer to a task in a written page."""

from typing import Any

from hamcore import catalog
from hamcore.messages import InputError
from hamcore.solver.formula import Formula
from hamcore.study.practice.formula_exercises import Calculation
from hamcore.study.practice.task import Task
from website.practice.exercise import feedback, options, solution
from website.views.markup import tag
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
    """The request has `task`, and a `text`, the position of an `option`, or neither to ask for the solution.

    `outcome` is right, wrong, shown or unread. A wrong typed answer leaves the task open. `answer` is there if
    the learner's progress is to count it.
    """
    name, given, find = request["task"]
    exercise, typed, chosen = (
        stated_exercise(name, given, find, request["lang"]),
        "text" in request,
        request.get("option"),
    )
    try:
        verdict = exercise.mark(request["text"]) if typed else None if chosen is None else exercise.choose(chosen)
    except InputError as error:
        message = tag("p", str(error), class_="message message--warning")
        return {"outcome": "unread", "finished": False, "regions": {"feedback": message}}
    outcome = "shown" if verdict is None else "right" if verdict.right else "wrong"
    finished = outcome == "right" or not typed
    regions = {"feedback": feedback(exercise, verdict, finished=finished)}
    if finished:
        regions["working"] = exercise.solution() if isinstance(exercise, Conversion) else solution(exercise)
    if request.get("choice"):
        regions["options"] = options(exercise, marked=True, chosen=chosen)
    response = {"outcome": outcome, "finished": finished, "regions": regions}
    if verdict and isinstance(exercise, Calculation):
        # The formula stands above the task and its numbers never change, so a right answer shows no mastery.
        counted = {"right": verdict.right, "typed": typed, "helped": True}
        response["answer"] = {"item": exercise.item, "task": exercise.identity, **counted}
    return response
