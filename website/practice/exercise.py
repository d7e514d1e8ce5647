"""An Exercise as markup, for practice, the trial test and worksheets. Headings are left to the caller."""

from hamcore.study.practice.exercise import Exercise
from hamcore.study.practice.marking import Verdict
from hamcore.study.practice.task import Task
from website.calculator.steps import steps
from website.practice.task import choices
from website.views.markup import Html, join, tag
from website.words import say


def statement(exercise: Exercise) -> Html:
    """The text and the picture. Nothing in it names the formula."""
    return tag("p", exercise.text, class_="task__text")


def options(exercise: Exercise, *, marked: bool = False, chosen: int | None = None) -> Html:
    """Buttons with `data-option`, for an element of the class `task__options`. `chosen` counts only if `marked`."""
    return choices(exercise.options, exercise.lang, marked=marked, chosen=chosen if marked else None)


def option_texts(exercise: Exercise) -> list[Html]:
    """Each option's content alone, for radio buttons or a printed list."""
    return [join(option.text) for option in exercise.options]


def feedback(exercise: Exercise, verdict: Verdict | None, *, finished: bool = True) -> Html:
    """What is said about an answer, or about none. Unless `finished`, a wrong one is not told the right one."""
    lang = exercise.lang
    it_is = say(lang, "practice.answer.it-is", result=exercise.answer)
    if verdict is None:
        return tag("p", tag("strong", it_is), class_="message")
    if verdict.right:
        text = say(lang, "practice.answer.right", result=exercise.answer)
        return tag("p", tag("strong", text), class_="message message--good")
    mistake = verdict.mistake
    sentences = [
        say(lang, f"view.practice.mistakes.{mistake.code}") if mistake else "",
        say(lang, "practice.answer.shifted") if mistake and mistake.shifted else "",
        it_is if finished else say(lang, "practice.answer.try-again"),
    ]
    return tag(
        "p",
        tag("strong", say(lang, "practice.answer.wrong", answer=verdict.shown)),
        [f" {sentence}" for sentence in sentences if sentence],
        class_="message message--error",
        data_mistake=mistake.code if mistake else None,
    )


def solution(exercise: Exercise) -> Html:
    """The whole working."""
    working = exercise.working
    if isinstance(working, Task):
        return steps(working.answer)
    return join(tag("p", working.why), (steps(stage.answer) for stage in working.stages if stage.answer.steps))
