"""What follows from a learner's answer, on the practice page and in a written page alike."""

from typing import Any

from hamcore.messages import InputError
from hamcore.study.practice.exercise import Exercise
from website.practice.exercise import feedback
from website.views.markup import tag


def marked(exercise: Exercise, request: dict[str, Any]) -> dict[str, Any]:
    """The request has a `text`, the position of an `option`, or neither to ask for the solution.

    The response's `outcome` is right, wrong, shown or unread. A wrong typed answer leaves the task open.
    """
    typed, chosen = "text" in request, request.get("option")
    try:
        verdict = exercise.mark(request["text"]) if typed else None if chosen is None else exercise.choose(chosen)
    except InputError as error:
        message = tag("p", str(error), class_="message message--warning")
        return {"outcome": "unread", "finished": False, "regions": {"feedback": message}}
    outcome = "shown" if verdict is None else "right" if verdict.right else "wrong"
    finished = outcome == "right" or not typed
    regions = {"feedback": feedback(exercise, verdict, finished=finished)}
    return {"outcome": outcome, "finished": finished, "regions": regions}
