"""The table of a value with every prefix."""

from typing import Any

from hamcore.answer import Answer
from hamcore.quantities.showing import raised
from hamcore.tools.bench.prefixes import Row
from hamcore.tools.bench.voice import Voice
from hamview.attempt import Attempt
from hamview.fields import result
from hamview.markup import Html, tag
from hamview.tools.headline import headline


def _row(answer: Answer, row: Row) -> Html:
    return tag(
        "tr",
        tag("th", Voice(answer).say(f"names.{row.prefix or 'none'}"), scope="row"),
        tag("td", f"10{raised(row.exponent)}"),
        tag("td", row.shown),
        class_="is-marked" if row.shown == answer.values["prefixed"] else None,
    )


def extend(response: dict[str, Any], attempt: Attempt) -> None:
    answer = attempt.answer
    if answer and answer.details:
        response["regions"] |= {f"result:{key}": result(answer, key) for key in ("prefixed", "power_of_ten")}
        heads = [tag("th", Voice(answer).say(code), scope="col") for code in ("prefix", "factor", "value")]
        body = tag("tbody", (_row(answer, row) for row in answer.details))
        response["regions"]["steps"] = tag("table", tag("thead", tag("tr", heads)), body, class_="data bench-table")
        headline(response, answer, answer.show("prefixed"), f"= {answer.show('power_of_ten')}")
