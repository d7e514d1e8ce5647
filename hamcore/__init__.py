"""The formulas and tools of the amateur radio exams, solved in any direction with worked steps."""

from hamcore.answer import Answer
from hamcore.catalog import solve
from hamcore.messages import InputError

__all__ = ["Answer", "InputError", "solve"]
