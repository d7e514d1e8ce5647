"""An Exercise as markup, for practice, the trial test and worksheets. Headings are left to the caller."""

from hamcore.algebra.typeset import MathML
from hamcore.answer import Answer
from hamcore.study.practice.exercise import Exercise
from hamcore.study.practice.marking import Verdict
from hamcore.study.practice.options import Equation, Option
from hamcore.study.practice.task import Task
from website.calculator.steps import steps
from website.exam.stages import stages, told_steps
from website.practice.pictures import figure, reading
from website.views.markup import Html, join, tag
from website.views.maths import chain
from website.views.typography import with_units_attached
from website.words import say

# Longer options than this do not fit side by side on a phone.
_SHORT_OPTION = 18


def statement(exercise: Exercise) -> Html:
    """The text and the picture. Nothing in it names the formula."""
    lang, shown = exercise.lang, exercise.equation
    return join(
        tag("p", with_units_attached(exercise.text), class_="task__text"),
        tag("div", equation(shown, lang), class_="equations task__equation") if shown else None,
        figure(exercise.picture, lang) if exercise.picture else None,
    )


def equation(shown: Equation, lang: str) -> Html:
    return chain(MathML(lang, shown.symbols), *shown.relation[:2])


def options(exercise: Exercise, *, marked: bool = False, chosen: int | None = None) -> Html:
    """Buttons with `data-option`, for an element of the class `task__options`.

    Until they are `marked`, nothing in the markup tells them apart, and `chosen` does not count.
    """
    buttons = []
    for position, (option, content) in enumerate(zip(exercise.options, option_texts(exercise), strict=True)):
        mark = None if not marked else "right" if option.right else "wrong" if position == chosen else None
        icon = {"right": " icon icon-check", "wrong": " icon icon-close", None: ""}[mark]
        said = mark and say(exercise.lang, f"practice.answer.{mark}-option")
        spoken = tag("span", f" ({said})", class_="visually-hidden") if said else None
        attributes = {"data_option": position, "data_mark": mark, "disabled": marked}
        buttons.append(tag("button", content, spoken, type="button", class_=f"option{icon}", **attributes))
    return join(buttons)


def option_texts(exercise: Exercise) -> list[Html]:
    """Each option's content alone, for radio buttons or a printed list."""
    is_long = any(len(option.text) > _SHORT_OPTION for option in exercise.options)
    return [_option_text(option, exercise.lang, is_long) for option in exercise.options]


def _option_text(option: Option, lang: str, is_long: bool) -> Html:
    if not option.lines and not is_long:
        return join(option.text)
    lines = [line if isinstance(line, str) else equation(line, lang) for line in option.lines or [option.text]]
    # MathML does not count towards the name of a button or a label.
    spoken = {"role": "img", "aria_label": option.text} if any(isinstance(line, Html) for line in lines) else {}
    return tag(
        "span", ([tag("span", line), " "] for line in lines), class_="option__lines", data_long=is_long, **spoken
    )


def feedback(exercise: Exercise, verdict: Verdict | None, *, finished: bool = True) -> Html:
    """What is said about an answer, or about none. Unless `finished`, a wrong one is not told the right one."""
    lang = exercise.lang
    it_is = _with_result(exercise, "it-is" if exercise.typed else "right-is")
    if verdict is None:
        return tag("p", tag("strong", it_is), class_="message")
    if verdict.right:
        return tag("p", tag("strong", _with_result(exercise, "right")), class_="message message--good")
    mistake = verdict.mistake
    sentences = [
        say(lang, f"view.practice.mistakes.{mistake.code}") if mistake else "",
        say(lang, "practice.answer.shifted") if mistake and mistake.shifted else "",
        it_is if finished else say(lang, "practice.answer.try-again"),
    ]
    return tag(
        "p",
        tag(
            "strong",
            say(lang, f"practice.answer.{'wrong' if exercise.typed else 'wrong-choice'}", answer=verdict.shown),
        ),
        [[" ", sentence] for sentence in sentences if sentence],
        class_="message message--error",
        data_mistake=mistake.code if mistake else None,
    )


def _with_result(exercise: Exercise, name: str) -> Html:
    """A sentence with the right answer in it, typeset if that is an equation."""
    before, _, after = say(exercise.lang, f"practice.answer.{name}").partition("{result}")
    lines = () if exercise.typed else exercise.options[exercise.right_position].lines
    equations = [[equation(line, exercise.lang), " "] for line in lines if isinstance(line, Equation)]
    return join(before, equations or exercise.answer, after)


def solution(exercise: Exercise) -> Html:
    """The whole working."""
    working, lang = exercise.working, exercise.lang
    if isinstance(working, Task):
        return steps(working.answer)
    if isinstance(working, Answer):
        return told_steps(working) or steps(working)
    read = exercise.picture and reading(exercise.picture, lang)
    return tag(
        "div", tag("p", working.why), tag("p", read) if read else None, stages(working.stages), class_="question"
    )
