"""The formulas and tools of the amateur radio exams, solved in any direction with worked steps."""

from typing import TYPE_CHECKING

from hamcore.answer import Answer
from hamcore.catalog import solve
from hamcore.messages import InputError

if TYPE_CHECKING:
    from hamcore.asking.reply import Reply
    from hamcore.questions.worked import WorkedQuestion

__all__ = ["Answer", "InputError", "ask", "exam", "solve"]


def exam(number: str, lang: str = "en") -> "WorkedQuestion":
    """A question of the German catalogue, worked out. A number that is no calculation raises InputError."""
    # Only now, because most callers and pages never need them.
    from hamcore.questions.worked import work_out

    return work_out(number, lang or "en")


def ask(text: str, lang: str = "en") -> "Reply":
    """The readings of a whole question, the likeliest first. Only a text of over 2,000 characters raises InputError."""
    from hamcore.asking.reply import Reply

    return Reply(str(text), lang or "en")
