"""The trial test's tasks. Each is a request of its own, so that none keeps a slow phone's worker busy for long."""

from random import Random
from typing import Any

from hamcore.study.paper import Slip, check_of, drawn, mix
from hamcore.study.practice.drawing import items
from hamcore.study.practice.exercise import Exercise
from website.practice import exercise as markup
from website.views.markup import Html, address, join, tag
from website.words import say

COUNT = 25
Response = dict[str, Any]


def respond(request: dict[str, Any]) -> Response:
    """The request has `lang`, `class` and an `action`. A task is its `item`, `seed`, `check` and `answer`.

    plan  by `seed`, the `tasks` of a new test, none of them drawn yet
    show  `task` as it is drawn now, with its `seed` and `check`; the first time unlike the checks in `others`
    mark  its `outcome`, which is right, wrong, blank or changed, its `review`, and what `counts` for the progress
    """
    lang, name, action = request["lang"], request["class"], request["action"]
    if action == "plan":
        rng = Random(request["seed"])
        slips = rng.sample(mix(items(name), COUNT, rng), COUNT)
        return {"tasks": [{**slip._asdict(), "answer": None} for slip in slips]}
    task = request["task"]
    slip = Slip(task["item"], task["seed"], task["check"])
    if action == "show":
        return _show(slip, request["others"], lang, name)
    return _mark(slip, task["answer"], lang, name)


def _show(slip: Slip, others: list[str], lang: str, name: str) -> Response:
    """Nothing in the response tells the options apart, or names the formula."""
    slip, exercise = drawn(slip, others, lang, name)
    if not exercise:
        gone = tag("p", say(lang, "view.trial.gone"), class_="message message--warning")
        return {"seed": slip.seed, "check": slip.check, "statement": gone, "options": ""}
    options = (
        tag("label", tag("input", type="radio", name="answer", value=position), tag("span", text), class_="option")
        for position, text in enumerate(markup.option_texts(exercise))
    )
    statement = markup.statement(exercise)
    return {"seed": slip.seed, "check": check_of(exercise), "statement": statement, "options": join(options)}


def _mark(slip: Slip, answer: int | None, lang: str, name: str) -> Response:
    exercise = slip.redrawn(lang, name)
    # A test may be handed in before its last tasks have been drawn.
    is_same = exercise and (check_of(exercise) == slip.check or (not slip.check and answer is None))
    if not exercise or not is_same or (answer or 0) >= len(exercise.options):
        note = tag("p", say(lang, "view.trial.changed"), class_="message message--warning")
        return {"outcome": "changed", "title": "", "review": note}
    outcome = "blank" if answer is None else "right" if exercise.choose(answer).right else "wrong"
    response: Response = {"outcome": outcome, "title": exercise.title, "review": _review(exercise, answer, name)}
    # A task left blank says nothing of what the learner can do.
    if answer is not None:
        counts = {"item": slip.item, "task": exercise.identity, "options": len(exercise.options)}
        response["counts"] = counts | {"right": outcome == "right"}
    return response


def _review(exercise: Exercise, answer: int | None, name: str) -> Html:
    href = address("practice/", [*exercise.link, ("class", name), ("repeat", "1")])
    again = say(exercise.lang, "view.trial.practise")
    link = tag("a", again, href=href, class_="button icon icon-school-outline")
    return join(
        markup.statement(exercise),
        tag("div", markup.options(exercise, marked=True, chosen=answer), class_="task__options"),
        markup.feedback(exercise, None if answer is None else exercise.choose(answer)),
        markup.solution(exercise),
        tag("p", link),
    )
