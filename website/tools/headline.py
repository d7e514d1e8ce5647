"""A workbench tool's own lines in the summary bar, and beside its text fields."""

from hamcore.answer import Answer
from website.calculator.response import Response
from website.calculator.summary import lines
from website.views.markup import Content, join, tag


def headline(response: Response, answer: Answer, main: Content, *details: str) -> None:
    """A warning takes the place of the details, because its field may be out of view."""
    below = [tag("span", detail) for detail in details]
    if answer.warnings:
        below = [tag("span", answer.warnings[0].message, class_="summary__warning icon icon-alert")]
    response["regions"]["summary"] = lines(main, below)


def echo_readings(response: Response, answer: Answer, *keys: str) -> None:
    """Says how each of these fields was read, as a field for a quantity does by itself."""
    response["regions"] |= {f"status:{key}": join("= ", answer.show(key)) for key in keys if key in answer.given}
