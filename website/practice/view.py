"""The practice page's answer to each thing that a learner does."""

from random import Random
from typing import Any

from hamcore.json_files import Unreadable
from hamcore.messages import InputError
from hamcore.study.classes import CLASSES
from hamcore.study.practice.choosing import linked_exercise, next_exercise
from hamcore.study.practice.exercise import Exercise
from hamcore.study.practice.link import Link, read_link, with_scope
from hamcore.study.practice.progress import Progress
from website.practice import exercise as markup
from website.practice.answering import marked
from website.practice.hint import hint, whole_solution
from website.practice.progress import opened_progress, overview
from website.views.markup import join, tag
from website.words import say

Response = dict[str, Any]


def respond(request: dict[str, Any]) -> Response:
    """The request has `lang`, what `askWithProgress` adds, and an `action`:

    open      the task in `query`, or else a new one from its scope, by `seed` and unlike the item `previous`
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
        response |= _answer(linked_exercise(task, lang), progress, request)
    elif action == "import":
        response |= _import(bytes(request["file"]), lang)
    response["regions"]["overview"] = overview(progress, lang, CLASSES.get(request.get("shown_class", "")))
    return response


def _open(link: Link, progress: Progress, request: dict[str, Any]) -> Response:
    lang, (scope, linked, problems), exercise = request["lang"], link, None
    try:
        exercise = linked and linked_exercise(linked, lang)
    except InputError as error:
        problems.append(say(lang, "practice.link.refused", reason=error))
    exercise = exercise or next_exercise(
        scope, progress, Random(request.get("seed")), lang, request.get("previous", "")
    )
    if exercise is None:
        problems.append(say(lang, "view.practice.task.none"))
    regions = {"problems": join(tag("p", text, class_="message message--warning") for text in problems)}
    query = with_scope(exercise.link if exercise else [], scope)
    only = next(([key, value] for key in ("formula", "kind") if (value := getattr(scope, key))), None)
    response = {"regions": regions, "scope": scope._asdict(), "query": query, "task": None}
    if only:
        response["only"] = {"pair": only, "label": say(lang, f"view.practice.task.only-{only[0]}")}
    if exercise:
        regions |= {
            "task": markup.statement(exercise),
            "options": markup.options(exercise),
            "hint": hint(exercise),
            "solution": whole_solution(exercise),
        }
        unit = exercise.unit
        response["task"] = {
            "item": exercise.item,
            "link": exercise.link,
            "typed": exercise.typed,
            "unit": unit or say(lang, f"practice.answer.{'with-unit' if unit is None else 'number'}"),
        }
    return response


def _answer(exercise: Exercise, progress: Progress, request: dict[str, Any]) -> Response:
    response = marked(exercise, request)
    if response["outcome"] == "unread":
        return response
    right, helped, typed = response["outcome"] == "right", request.get("helped", False), "text" in request
    progress.record(
        exercise.item, exercise.identity, right=right, helped=helped, typed=typed, options=len(exercise.options)
    )
    if response["finished"]:
        response["regions"]["options"] = markup.options(exercise, marked=True, chosen=request.get("option"))
    return response | {"progress": progress.text}


def _import(data: bytes, lang: str) -> Response:
    try:
        progress = Progress.from_file(data)
    except Unreadable as error:
        return {"refused": say(lang, f"view.practice.file.{error.code}")}
    return {"imported": progress.text, "question": say(lang, "view.practice.file.confirm", count=progress.answers)}
