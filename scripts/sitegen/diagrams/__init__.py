"""Diagrams."""

from hamcore.solver.formula import Formula
from hamview.markup import Html


def diagram(formula: Formula, lang: str) -> Html:
    return Html()
