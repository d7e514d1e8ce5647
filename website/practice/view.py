"""The practice page's answer to each thing that a learner does."""

from random import Random
from typing import Any

from hamcore.json_files import Unreadable
from hamcore.messages import InputError
from hamcore.study.practice.generate import generate
from hamcore.study.practice.link import Link, read_link, write_link
from hamcore.study.practice.marking import expected_unit, mark
from hamcore.study.practice.options import options
from hamcore.study.practice.progress import Progress
from hamcore.study.practice.schedule import next_formula
from hamcore.study.practice.task import Task
from website.practice import task as practice_task
from website.practice.progress import opened_progress, overview
from website.views.markup import join, tag
from website.words import say

Response = dict[str, Any]


def respond(request: dict[str, Any]) -> Response:
    """The request has `lang`, `progress` (the stored text, or None) and an `action`:

    open      the task in `query`, or else a new one from its scope, by `seed` and unlike the formula `previous`
    answer    marks `text`, or the `option` at a position, or with neither gives up; `helped` if the hint was open
    import    reads the bytes of `file`
    overview  only shows the progress

    The response has `regions`. It has `progress` if there is a new text to store, and `unreadable`, a message,
    if the stored one must be left alone.
    """
    lang, action = request["lang"], request["action"]
    progress, response = opened_progress(request)
    response["regions"] = {}
    if action == "open":
        response |= _open(read_link(request["query"], lang), progress, request)
    elif action == "answer":
        task = read_link(request["query"], lang).task
        assert task, "the page sends the query that `open` gave it"
        response |= _answer(task, progress, request)
    elif action == "import":
        response |= _import(bytes(request["file"]), lang)
    response["regions"]["overview"] = overview(progress, lang)
    return response


def _open(link: Link, progress: Progress, request: dict[str, Any]) -> Response:
    lang, rng = request["lang"], Random(request.get("seed"))
    scope, task, problems = link
    if task is None and (formulas := scope.formulas):
        task = generate(next_formula(formulas, progress, rng, request.get("previous", "")), rng, lang, scope.sheet)
    if task is None:
        problems.append(say(lang, "view.practice.task.none"))
    regions = {"problems": join(tag("p", text, class_="message message--warning") for text in problems)}
    response = {"regions": regions, "scope": scope._asdict(), "query": write_link(task, scope), "task": None}
    if task:
        unit = expected_unit(task)
        regions |= {
            "task": practice_task.question(task),
            "options": practice_task.choices(options(task), lang),
            "hint": practice_task.hint(task),
            "solution": practice_task.solution(task),
        }
        response["task"] = {
            "formula": task.formula.id,
            "link": write_link(task),
            "only": say(lang, "view.practice.task.only", title=task.formula.words(lang)["title"]),
            "unit": (unit.symbol or say(lang, "practice.answer.number"))
            if unit
            else say(lang, "practice.answer.with-unit"),
        }
    return response


def _answer(task: Task, progress: Progress, request: dict[str, Any]) -> Response:
    """`outcome` is right, wrong, shown or unread. A wrong typed answer leaves the task open."""
    offered, chosen = options(task), request.get("option")
    if "text" in request:
        try:
            verdict = mark(task, request["text"])
        except InputError as error:
            message = tag("p", str(error), class_="message message--warning")
            return {"outcome": "unread", "finished": False, "regions": {"feedback": message}}
        right, finished = verdict.right, verdict.right
        feedback = practice_task.feedback(task, right, verdict.shown, verdict.mistake, finished=finished)
    elif chosen is not None:
        option = offered[chosen]
        right, finished = option.right, True
        feedback = practice_task.feedback(task, right, option.text, option.mistake, finished=True)
    else:
        right, finished, feedback = False, True, practice_task.revealed(task)
    progress.record(
        task.formula.id, task.identity, right=right, helped=request.get("helped", False), typed="text" in request
    )
    regions = {"feedback": feedback}
    if finished:
        regions["options"] = practice_task.choices(offered, task.lang, marked=True, chosen=chosen)
    outcome = "right" if right else "wrong" if "text" in request or chosen is not None else "shown"
    return {"outcome": outcome, "finished": finished, "regions": regions, "progress": progress.text}


def _import(data: bytes, lang: str) -> Response:
    try:
        progress = Progress.from_file(data)
    except Unreadable as error:
        return {"refused": say(lang, f"view.practice.file.{error.code}")}
    return {"imported": progress.text, "question": say(lang, "view.practice.file.confirm", count=progress.answers)}
