"""What a tool adds to a calculator's response."""

from collections.abc import Callable

from website.calculator.attempt import Attempt
from website.calculator.response import Response
from website.tools import plain
from website.tools.folders import module_of


def extend(response: Response, attempt: Attempt) -> None:
    """A tool's own view.py has a function of this name and type."""
    view = module_of(attempt.calculator, "view")
    own: Callable[[Response, Attempt], None] = view.extend if view else plain.extend
    own(response, attempt)
