"""What the plain page shows of an answer. A tool's own view may start from this."""

import re

from website.calculator.attempt import Attempt
from website.calculator.response import Response
from website.tools.facts import fact, facts
from website.views.markup import Html

_TAG_OR_INDEX = re.compile(r"<[^>]*>|(?<=[^\W_])_([^\W_]+)")
_BEFORE_A_UNIT = re.compile(r"(?<=[0-9]) (?=%|[^\W\d]{1,3}\b)(?![^<]*>)")


def with_indices(markup: str) -> Html:
    """U_BE in a sentence gets a real index."""
    return Html(_TAG_OR_INDEX.sub(lambda found: f"<sub>{found[1]}</sub>" if found[1] else found[0], markup))


def extend(response: Response, attempt: Attempt) -> None:
    answer, regions = attempt.answer, response["regions"]
    if answer:
        without_field = [key for key in answer.derived if key not in attempt.calculator.fields]
        regions["facts"] = with_indices(facts(fact(answer, key) for key in without_field))
        regions["steps"] = with_indices(_BEFORE_A_UNIT.sub("\u00a0", regions["steps"]))
