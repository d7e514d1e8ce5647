"""Formulas with a second calculation that stands by itself, such as the time axis of an oscilloscope."""

from hamcore.answer import Answer
from hamcore.entries import Entries
from hamcore.solver.formula import Formula


class SidelineFormula(Formula):
    """Whoever gives only keys of the `sideline`, and gets a result from them, is not asked for the goal's."""

    sideline: frozenset[str]

    def solve(self, entries: Entries) -> Answer:
        answer = super().solve(entries)
        if entries.numbers.keys() <= self.sideline and self.sideline & set(answer.derived):
            answer.missing, answer.needs = [], ""
        return answer
