"""The summary of the calculator `station`: the gravest thing first, and a distance only where there is one."""

from hamcore.answer import Answer
from website.calculator.attempt import Attempt
from website.calculator.response import Response
from website.calculator.summary import lines, sentence
from website.tools import plain
from website.words import say


def extend(response: Response, attempt: Attempt) -> None:
    plain.extend(response, attempt)
    answer = attempt.answer
    if answer and answer.needs:
        response["regions"]["summary"] = sentence(answer.needs)
    elif answer:
        main, detail, tone = _verdict(answer)
        response["regions"]["summary"] = lines(main, detail, tone)
        response["spoken"] = " ".join([f"{main}. {detail}.", *(notice.message for notice in answer.warnings)])


def _verdict(answer: Answer) -> tuple[str, str, str]:
    """The main line, the second line and the tone."""
    values = answer.values

    def word(name: str, **slots: object) -> str:
        return say(answer.lang, f"view.station.{name}", **slots)

    keep = "keep-more" if values["together"] == "true" else "keep"
    distance = word(keep, distance=answer.show("d_keep")) if "d_keep" in values else word("no-distance")
    if values["complies"] is False:
        return say(answer.lang, "station.sheet.verdicts.too-close"), distance, "bad"
    if values["allowed"] is False:
        return say(answer.lang, "station.sheet.verdicts.not-allowed"), answer.show("reasons"), "bad"
    if answer.warnings:
        return distance, answer.warnings[0].message, "warning"
    return (distance, word("due"), "warning") if values["notify"] else (distance, word("not-due"), "")
