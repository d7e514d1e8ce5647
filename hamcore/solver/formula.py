"""A formula: a declaration that the solver answers."""

from hamcore.answer import Answer
from hamcore.calculator import Calculator
from hamcore.entries import Entries
from hamcore.solver.declaration import Declaration
from hamcore.solver.solve import solve_formula


class Formula(Declaration, Calculator):
    """Takes the arguments of `Declaration`."""

    def solve(self, entries: Entries) -> Answer:
        return solve_formula(self, entries)
