"""A workbench tool's own lines in the summary bar."""

from typing import Any

from hamcore.answer import Answer
from hamview.markup import Content, tag
from hamview.summary import lines


def headline(response: dict[str, Any], answer: Answer, main: Content, *details: str) -> None:
    """A warning takes the place of the details, because its field may be out of view."""
    below = [tag("span", detail) for detail in details]
    if answer.warnings:
        below = [tag("span", answer.warnings[0].message, class_="summary__warning icon icon-alert")]
    response["regions"]["summary"] = lines(main, below)
