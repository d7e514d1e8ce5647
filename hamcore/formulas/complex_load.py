"""A line's load that may have a reactance."""

from copy import copy

from hamcore.answer import Answer
from hamcore.entries import Entries
from hamcore.solver.declaration import Condition
from hamcore.solver.formula import Formula
from hamcore.solver.solve import solve_formula

_REFLECTION = ("gamma = sqrt(((R - Z)**2 + X**2)/((R + Z)**2 + X**2))", "s = (1 + gamma)/(1 - gamma)")
# All loads with one SWR lie on a circle through R_low and R_high. Here R occurs once, so it can be solved for.
_CIRCLE = "abs(R - (R_high + R_low)/2) = sqrt(((R_high - R_low)/2)**2 - X**2)"
_OFF_THE_CIRCLE = Condition("too-reactive", "abs(X) > (R_high - R_low)/2", "X")


class ComplexLoadFormula(Formula):
    """Declared for a resistive load, as the sheets have it. A reactance `X` brings in the longer relations."""

    def solve(self, entries: Entries) -> Answer:
        if not entries.numbers.get("X"):
            return super().solve(entries)
        reactive = copy(self)
        reactive.relations = _REFLECTION
        if "R" not in entries.numbers:
            reactive.further, reactive.refuse = (*self.further, _CIRCLE), (*self.refuse, _OFF_THE_CIRCLE)
        return solve_formula(reactive, entries)
