"""A task as a learner gets it, whatever it was made from."""

from typing import TYPE_CHECKING, NamedTuple

from hamcore.answer import Answer
from hamcore.study.practice.marking import Verdict
from hamcore.study.practice.options import Equation, Option
from hamcore.study.practice.task import Task

if TYPE_CHECKING:
    from hamcore.questions.worked import WorkedQuestion


class Picture(NamedTuple):
    """`name` is one of website/practice/pictures. `values` are what it shows, as text with a decimal point."""

    name: str
    values: dict[str, str]


class Exercise:
    """
    item      a formula's id, or `kind:` and the name of an exam question's pattern
    topic     the item's
    title     the item's name; it gives the way away, so it is shown only with the hint or the solution
    text      the task in a sentence or two
    equation  one that the text refers to, if any
    picture   the circuit or screen that goes with the text, if any
    options   four as a rule, and two or three where no more outcomes exist; exactly one is `right`
    answer    the right answer as people write it
    unit      what a typed answer needs: a unit, "" for a plain number or a word, or None for a number with any prefix
    typed     whether the answer can be typed; if not, it can only be chosen
    working   the solved task, the worked question or a calculator's answer, with all steps
    identity  the same for the same task in every language
    link      the query of `practice/` that shows this task
    """

    item: str
    lang: str
    topic: str
    title: str
    text: str
    equation: Equation | None = None
    picture: Picture | None = None
    options: list[Option]
    answer: str
    unit: str | None = None
    typed: bool = False
    working: "Task | WorkedQuestion | Answer"
    identity: str
    link: list[tuple[str, str]]

    @property
    def right_position(self) -> int:
        return next(position for position, option in enumerate(self.options) if option.right)

    def choose(self, position: int) -> Verdict:
        option = self.options[position]
        return Verdict(option.right, option.text, option.mistake)

    def mark(self, text: str) -> Verdict:
        """For a `typed` task. Raises InputError for text that is no answer yet, such as a number without its unit."""
        raise NotImplementedError
