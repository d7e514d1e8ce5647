"""Live plots."""

from hamcore.answer import Answer
from hamcore.solver.formula import Formula
from hamview.markup import Html


def draw(formula: Formula, answer: Answer | None, lang: str) -> Html:
    return Html()
