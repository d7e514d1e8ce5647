"""A worksheet and its solutions. Each task is a request of its own, as in the trial test."""

from random import Random
from typing import Any

from hamcore.study.paper import Slip, check_of, digest, drawn, mix
from hamcore.study.practice.drawing import Item, items
from hamcore.study.practice.exercise import Exercise
from website.practice import exercise as markup
from website.views.markup import Html, join, tag
from website.words import say
from website.worksheet.link import read_link, written

_LETTERS = "ABCD"
_CODE_DIGITS = 4
Response = dict[str, Any]


def respond(request: dict[str, Any]) -> Response:
    """The request has `lang` and an `action`. A slip is a task's item, seed and check.

    plan  the settings and the `slips` in `query`, or else new ones by `seed`
    task  the `task` and `solution` of `slip`, for `class` and with `options` or not; a new one unlike the `others`
    name  the link's text for the drawn `slips`, and the `code` of their `checks`, which both sheets bear
    """
    lang, action = request["lang"], request["action"]
    if action == "plan":
        return _plan(request["query"], Random(request["seed"]), lang)
    if action == "task":
        return _task(Slip(*request["slip"]), request, lang)
    tasks = written([Slip(*slip) for slip in request["slips"]])
    code = digest(request["checks"], _CODE_DIGITS).upper()
    return {"tasks": tasks, "code": say(lang, "view.worksheet.code", code=code)}


def _pool(class_name: str, topic: str) -> list[Item]:
    """A class has its catalogue's mix. Otherwise formulas take part too, although no question is counted for them."""
    pool = items(class_name, topic)
    return pool if class_name and not topic else [item._replace(weight=item.weight or 1) for item in pool]


def _plan(query: list[tuple[str, str]], rng: Random, lang: str) -> Response:
    class_name, topic, size, slips, problems = read_link(query, lang)
    if not slips:
        pool = _pool(class_name, topic)
        slips = mix(pool, size, rng) if pool else []
        problems += [] if pool else [say(lang, "view.worksheet.none")]
    return {"settings": {"class": class_name, "topic": topic, "count": size}, "slips": slips, "problems": problems}


def _task(slip: Slip, request: dict[str, Any], lang: str) -> Response:
    slip, exercise = drawn(slip, request["others"], lang, request["class"])
    if not exercise:
        gone = _warning(lang, "gone")
        return {"slip": slip, "check": "", "task": gone, "solution": gone}
    check, has_options = check_of(exercise), request["options"] or not exercise.typed
    # On paper too, since these solutions do not fit a sheet that was printed before.
    changed = _warning(lang, "changed") if check != slip.check else None
    return {
        "slip": slip,
        "check": check,
        "task": join(changed, markup.statement(exercise), _options(exercise) if has_options else _blank(lang)),
        "solution": join(changed, _answer(exercise, has_options), markup.solution(exercise)),
    }


def _warning(lang: str, key: str) -> Html:
    return tag("p", say(lang, f"view.worksheet.{key}"), class_="message message--warning")


def _options(exercise: Exercise) -> Html:
    texts = markup.option_texts(exercise)
    options = (
        tag("li", tag("b", letter), " ", tag("span", text)) for letter, text in zip(_LETTERS, texts, strict=False)
    )
    return tag("ul", options, class_="paper__options")


def _blank(lang: str) -> Html:
    return tag("p", say(lang, "view.worksheet.result"), class_="paper__blank")


def _answer(exercise: Exercise, has_options: bool) -> Html:
    position = exercise.right_position
    answer = [tag("b", _LETTERS[position]), " ", markup.option_texts(exercise)[position]] if has_options else None
    title = tag("small", exercise.title)
    return tag("p", tag("strong", answer or exercise.answer), " ", title, class_="paper__answer")
