"""The summary of a number, and its bits for the switches."""

from website.calculator.attempt import Attempt
from website.calculator.fields import result
from website.calculator.response import Response
from website.tools.headline import echo_readings, headline

# More digits than this do not fit into the summary bar beside their name.
_WIDEST_BITS = 32


def extend(response: Response, attempt: Attempt) -> None:
    answer = attempt.answer
    binary = str(answer.values.get("binary", "")) if answer else ""
    response["control"] = {"binary": binary}
    if answer is None or answer.needs:
        return
    response["regions"]["result:states"] = result(answer, "states")
    echo_readings(response, answer, "binary", "decimal", "hex")
    keys: list[str] = [key for key in ("decimal", "binary", "hex") if key in answer.derived] or ["states"]
    if len(binary) > _WIDEST_BITS:
        keys = [key for key in keys if key != "binary"] or ["bits"]
    stated = [f"{answer.calculator.label(key, answer.lang)} {answer.show(key)}" for key in keys]
    headline(response, answer, *stated)
