"""The drawn capacitor."""

from website.calculator.attempt import Attempt
from website.calculator.response import Response
from website.tools import plain
from website.tools.headline import headline
from website.tools.sketch import path, sketch, text
from website.words import say


def extend(response: Response, attempt: Attempt) -> None:
    plain.extend(response, attempt)
    answer = attempt.answer
    if answer is None or answer.needs:
        return
    code, farads = answer.show("code"), answer.show("C")
    half = max(40, 6 * len(code) + 10)
    response["regions"]["picture"] = sketch(
        say(answer.lang, "view.capacitor-code.picture", code=code),
        84,
        path("M144 56v26M184 56v26", "bold"),
        path(f"M{164 - half} 56V14q0-12 12-12H{152 + half}q12 0 12 12v42z", "tinted"),
        text(code, 164, 32, style="sketch__marking"),
    )
    details = [answer.show(key) for key in ("tolerance", "U_max") if key in answer.values]
    headline(response, answer, f"{code} = {farads}" if "code" in answer.given else f"{farads} = {code}", *details)
