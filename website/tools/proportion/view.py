"""Both quantities as bars, which grow by the same factor."""

from hamcore.tools.workshop.proportion import KEYS
from website.calculator.attempt import Attempt
from website.calculator.response import Response
from website.plots.lettering import lettering
from website.tools import plain
from website.tools.sketch import BarPair, bars


def extend(response: Response, attempt: Attempt) -> None:
    plain.extend(response, attempt)
    answer = attempt.answer
    if answer is None or answer.needs:
        return
    readings, numbers = attempt.entries.readings, answer.numbers
    shown = {key: readings[key].shown if key in answer.given else answer.show(key) for key in KEYS}
    pairs = [
        BarPair(
            (lettering(f"{letter}_1"), lettering(f"{letter}_2")),
            (numbers[f"{letter}1"], numbers[f"{letter}2"]),
            (shown[f"{letter}1"], shown[f"{letter}2"]),
        )
        for letter in "ab"
    ]
    response["regions"]["picture"] = bars(pairs)
