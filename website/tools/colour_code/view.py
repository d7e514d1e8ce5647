"""What the drawn resistor shows."""

from hamcore.tools.workshop.colour_code import ROLES, TOOL, Resistor, encode
from website.calculator.attempt import Attempt
from website.calculator.response import Response
from website.tools.facts import fact, facts
from website.tools.headline import headline

# Where the drawing starts from when there is no value yet.
PLAIN_RESISTOR = Resistor(1000, 0.05, 100)


def _layouts(resistor: Resistor) -> dict[str, list[str] | None]:
    """For each number of bands the same value, as far as they can say it."""
    marked = resistor._replace(tempco=resistor.tempco or PLAIN_RESISTOR.tempco)
    choices = (marked, marked._replace(tolerance=PLAIN_RESISTOR.tolerance), PLAIN_RESISTOR)
    return {str(count): next(filter(None, (encode(choice, count) for choice in choices))) for count in ROLES}


def extend(response: Response, attempt: Attempt) -> None:
    answer = attempt.answer
    bands, resistor = TOOL.details(answer) or ([], PLAIN_RESISTOR)
    response["control"] = {"resistor": {"bands": bands, "layouts": _layouts(resistor)}}
    if answer and "multiplier" in answer.values:
        response["regions"]["facts"] = facts(fact(answer, key) for key in ("digit", "multiplier"))
        meanings = [answer.show(key) for key in ("multiplier", "tolerance") if key in answer.values]
        digit = f" = {answer.show('digit')}" if "digit" in answer.values else ""
        headline(response, answer, answer.show("bands") + digit, *meanings)
    elif answer and bands:
        value = f"{answer.show('R')} {answer.show('tolerance')}"
        if "bands" in answer.given:
            headline(response, answer, value, f"{answer.show('R_min')} … {answer.show('R_max')}")
        else:
            headline(response, answer, answer.show("bands"), value)
