"""Like questions share a pattern: one way to the answer, and one explanation with their figures in it."""

from collections.abc import Callable
from typing import Any, Concatenate, Generic, NamedTuple, ParamSpec

from hamcore.formulas import TOPICS
from hamcore.questions.way import Way
from hamcore.stages.found import Found
from hamcore.words import entry

Figures = ParamSpec("Figures")
Results = Found | tuple[Found, ...]
# The topics of the formulas, and those that only questions have.
OTHER_TOPICS = ("numbers", "rules", "operating")
QUESTION_TOPICS = (OTHER_TOPICS[0], *TOPICS, *OTHER_TOPICS[1:])


class Question(NamedTuple):
    """`picture` names the sentence in the words' table `pictures` that says how its drawing is read, if it has one."""

    number: str
    pattern: "Pattern[...]"
    figures: dict[str, object]
    picture: str


class Pattern(Generic[Figures]):
    """Its words are the table named as its function, with - for _, in the file named as its module."""

    def __init__(self, work: Callable[Concatenate[Way, Figures], Results], topic: str) -> None:
        assert topic in QUESTION_TOPICS, f"there is no topic {topic}"
        self.work, self.topic, self.id = work, topic, work.__name__.replace("_", "-")
        self._words_path = f"questions/{work.__module__.rpartition('.')[2]}.{self.id}"

    def words(self, lang: str) -> dict[str, Any]:
        words: dict[str, Any] = entry(lang, self._words_path)
        return words

    def __call__(self, number: str, picture: str = "", /, *_: Figures.args, **figures: Figures.kwargs) -> Question:
        return Question(number, self, dict(figures), picture)


def pattern(topic: str) -> Callable[[Callable[Concatenate[Way, Figures], Results]], Pattern[Figures]]:
    return lambda work: Pattern(work, topic)
