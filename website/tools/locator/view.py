"""Distance and bearing in the summary, and a compass with both paths."""

import math

from hamcore.answer import Answer
from website.calculator.attempt import Attempt
from website.calculator.response import Response
from website.calculator.summary import lines, sentence
from website.tools.facts import fact, facts
from website.tools.headline import headline
from website.views.markup import Html, tag
from website.words import say

_X, _Y, _RADIUS = 164, 98, 76


def _pointer(bearing: float, style: str) -> Html:
    tip = _Y - _RADIUS + 3
    shaft = tag("path", d=f"M{_X} {_Y}V{tip + 10}", class_=style)
    head = tag("path", d=f"M{_X} {tip}l4 11h-8z", class_="solid")
    return tag(
        "g", shaft, head, transform=f"rotate({bearing:.1f} {_X} {_Y})", class_="accent" if style == "bold" else None
    )


def _compass(answer: Answer) -> Html:
    lang = answer.lang
    caption = say(lang, "view.locator.caption", short=answer.show("bearing"), long=answer.show("bearing_long"))
    ticks = "".join(
        f"M{_X + _RADIUS * math.sin(angle):.1f} {_Y - _RADIUS * math.cos(angle):.1f}"
        f"l{-6 * math.sin(angle):.1f} {6 * math.cos(angle):.1f}"
        for angle in (math.radians(degrees) for degrees in range(0, 360, 30))
    )
    places = {"north": (0, -1), "east": (1, 0), "south": (0, 1), "west": (-1, 0)}
    points = [
        tag(
            "text",
            say(lang, f"view.locator.{name}"),
            x=_X + across * (_RADIUS + 28),
            y=_Y + 4 + down * (_RADIUS + 11),
            text_anchor="middle",
        )
        for name, (across, down) in places.items()
    ]
    drawing = tag(
        "svg",
        tag("g", tag("circle", cx=_X, cy=_Y, r=_RADIUS), tag("path", d=ticks), class_="faint"),
        points,
        _pointer(answer.numbers["bearing_long"], "dashed"),
        _pointer(answer.numbers["bearing"], "bold"),
        tag("circle", cx=_X, cy=_Y, r=3, class_="hollow"),
        viewBox=f"0 0 {2 * _X} {2 * _Y}",
        aria_hidden="true",
    )
    return tag("figure", drawing, tag("figcaption", caption), class_="diagram compass")


def extend(response: Response, attempt: Attempt) -> None:
    answer, lang, regions = attempt.answer, attempt.lang, response["regions"]
    if answer is None:
        return
    regions["facts"] = facts(fact(answer, key) for key in ("square1", "square2"))
    if answer.needs:
        square = next((answer.show(key) for key in ("square1", "square2") if key in answer.values), None)
        regions["summary"] = lines(square, answer.needs) if square else sentence(answer.needs)
        return
    long_path = (
        [say(lang, "view.locator.long", value=answer.show("bearing_long"))] if "bearing" in answer.values else []
    )
    if "d" in answer.values:
        main = " · ".join(answer.show(key) for key in ("d", "bearing") if key in answer.values)
        headline(response, answer, main, *long_path)
    else:
        headline(response, answer, long_path)
    if long_path:
        regions["drawing"] = _compass(answer)
