"""What a tool adds to a calculator's response."""

from collections.abc import Callable

from website.calculator.attempt import Attempt
from website.calculator.response import Response
from website.tools.facts import fact, facts
from website.tools.folders import module_of


def extend(response: Response, attempt: Attempt) -> None:
    """A tool's own view.py has a function of this name and type. Without one, values that lack a field are listed."""
    answer, view = attempt.answer, module_of(attempt.calculator, "view")
    if view:
        own: Callable[[Response, Attempt], None] = view.extend
        own(response, attempt)
    elif answer:
        without_field = [key for key in answer.derived if key not in attempt.calculator.fields]
        response["regions"]["facts"] = facts(fact(answer, key) for key in without_field)
