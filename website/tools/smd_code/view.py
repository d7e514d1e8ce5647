"""The drawn chip resistor."""

from website.calculator.attempt import Attempt
from website.calculator.response import Response
from website.tools.headline import headline
from website.views.markup import join


def extend(response: Response, attempt: Attempt) -> None:
    answer = attempt.answer
    if answer and not answer.needs:
        code, ohms = answer.show("code"), answer.show("R")
        response["regions"]["marking"] = join(code)
        headline(response, answer, f"{code} = {ohms}" if "code" in answer.given else f"{ohms} = {code}")
