"""E6, E12 and E24 side by side."""

from typing import Any

from hamcore.answer import Answer
from hamcore.tools.bench.e_series import deviation, show_deviation
from hamcore.tools.bench.voice import Voice
from hamview.attempt import Attempt
from hamview.markup import Html, join, tag
from hamview.tools.headline import headline


def _other_neighbour(answer: Answer, series: str) -> Html:
    below, above = answer.details[series]
    if below == above:
        return Html()
    side, other = ("above", above) if answer.values[series] == below else ("below", below)
    return join(
        tag("small", Voice(answer).say(side)),
        tag("span", answer.calculator.variables[series].show(other, answer.lang)),
        tag("span", show_deviation(deviation(other, answer.numbers["value"]), answer.lang)),
    )


def extend(response: dict[str, Any], attempt: Attempt) -> None:
    answer = attempt.answer
    if answer and answer.details:
        response["regions"] |= {f"other:{series}": _other_neighbour(answer, series) for series in answer.details}
        stated = {series: f"{series} → {answer.show(series)}" for series in answer.details}
        headline(response, answer, stated.pop("E12"), *stated.values())
