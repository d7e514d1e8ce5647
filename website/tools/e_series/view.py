"""E6, E12 and E24 side by side."""

from hamcore.answer import Answer
from hamcore.tools.tool_messages import ToolMessages
from hamcore.tools.workshop.e_series import TOOL, deviation, show_deviation
from website.calculator.attempt import Attempt
from website.calculator.response import Response
from website.tools.headline import headline
from website.views.markup import Html, join, tag


def _other_neighbour(answer: Answer, series: str, below: float, above: float) -> Html:
    if below == above:
        return Html()
    side, other = ("above", above) if answer.values[series] == below else ("below", below)
    return join(
        tag("small", ToolMessages(answer).say(side)),
        tag("span", answer.calculator.variables[series].show(other, answer.lang)),
        tag("span", show_deviation(deviation(other, answer.numbers["value"]), answer.lang)),
    )


def extend(response: Response, attempt: Attempt) -> None:
    answer = attempt.answer
    if answer and (neighbours := TOOL.details(answer)):
        response["regions"] |= {
            f"other:{series}": _other_neighbour(answer, series, *pair) for series, pair in neighbours.items()
        }
        stated = {series: f"{series} → {answer.show(series)}" for series in neighbours}
        headline(response, answer, stated.pop("E12"), *stated.values())
