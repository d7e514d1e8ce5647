"""The drawn chip resistor."""


from hamview.response import Response
from hamview.attempt import Attempt
from hamview.markup import join
from hamview.tools.headline import headline


def extend(response: Response, attempt: Attempt) -> None:
    answer = attempt.answer
    if answer and not answer.needs:
        code, ohms = answer.show("code"), answer.show("R")
        response["regions"]["marking"] = join(code)
        headline(response, answer, f"{code} = {ohms}" if "code" in answer.given else f"{ohms} = {code}")
