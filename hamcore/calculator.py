"""What formulas and tools have in common: keys that take input, and a way to answer it."""

from abc import ABC, abstractmethod
from collections.abc import Mapping

from hamcore.answer import Answer
from hamcore.entries import Entries
from hamcore.fields import OPTIONS, Choice, Field, Text, Variable
from hamcore.form import Form

__all__ = ["OPTIONS", "Calculator", "Choice", "Field", "Text", "Variable"]


class Calculator(Form, ABC):
    @abstractmethod
    def solve(self, entries: Entries) -> Answer: ...

    def fitted_to(self, given: Mapping[str, object], lang: str) -> "Calculator":
        """The calculator with as many fields as `given` asks for; only one of n parts changes."""
        return self
