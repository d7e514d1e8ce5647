"""The table of a value with every prefix."""

from hamcore.answer import Answer
from hamcore.quantities.showing import raised
from hamcore.tools.tool_messages import ToolMessages
from hamcore.tools.workshop.prefixes import TOOL, Row
from website.calculator.attempt import Attempt
from website.calculator.fields import result
from website.calculator.response import Response
from website.tools.headline import headline
from website.views.markup import Html, tag


def _row(answer: Answer, row: Row) -> Html:
    return tag(
        "tr",
        tag("th", ToolMessages(answer).say(f"names.{row.prefix or 'none'}"), scope="row"),
        tag("td", f"10{raised(row.exponent)}"),
        tag("td", row.shown),
        class_="is-marked" if row.shown == answer.values["prefixed"] else None,
    )


def extend(response: Response, attempt: Attempt) -> None:
    answer = attempt.answer
    if answer and (rows := TOOL.details(answer)):
        response["regions"] |= {f"result:{key}": result(answer, key) for key in ("prefixed", "power_of_ten")}
        heads = [tag("th", ToolMessages(answer).say(code), scope="col") for code in ("prefix", "factor", "value")]
        body = tag("tbody", (_row(answer, row) for row in rows))
        response["regions"]["steps"] = tag("table", tag("thead", tag("tr", heads)), body, class_="data tool-table")
        headline(response, answer, answer.show("prefixed"), f"= {answer.show('power_of_ten')}")
