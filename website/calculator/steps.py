"""The worked steps of an answer."""

from functools import lru_cache

from hamcore.algebra.tree import Node, Relation, name
from hamcore.algebra.typeset import MathML
from hamcore.answer import Answer, Step, Working
from website.views.markup import Html, join, tag
from website.views.maths import side
from website.words import say


def steps(answer: Answer) -> Html:
    if not answer.steps:
        return no_steps(answer.lang)
    symbols = tuple(answer.calculator.symbols.items())
    return tag("ol", (_step(answer, step, symbols) for step in answer.steps), class_="steps")


def no_steps(lang: str) -> Html:
    return tag("p", say(lang, "view.form.no-steps"), class_="quiet")


def _step(answer: Answer, step: Step, symbols: tuple[tuple[str, str], ...]) -> Html:
    lang = answer.lang
    void = step.key in answer.void
    result = join(
        tag("s" if void else "strong", step.result, class_="step__result"),
        tag("span", say(lang, "core.void"), class_="void-mark") if void else None,
    )
    title = tag("p", answer.calculator.label(step.key, lang), class_="step__title") if step.key else None
    if step.working is None:
        return tag("li", title, tag("p", step.text, [" → ", result] if step.result else None, class_="step__text"))
    relations, solution, numbers, general = step.working
    if general:
        return tag("li", title, _in_letters(step.key, relations, solution, symbols, lang))
    figures = MathML(lang, dict(symbols), numbers)
    calculation = tag(
        "span",
        side(MathML(lang, dict(symbols)), name(step.key)),
        side(figures, solution, "="),
        tag("span", "= ", result, class_="step__outcome"),
        class_="equation",
    )
    return tag("li", title, _in_letters(step.key, relations, solution, symbols, lang), tag("div", calculation))


@lru_cache(maxsize=128)
def _in_letters(
    key: str, relations: tuple[Relation, ...], solution: Node, symbols: tuple[tuple[str, str], ...], lang: str
) -> Html:
    """The relations and their rearrangement, which stay the same from one keystroke to the next."""
    letters = MathML(lang, dict(symbols))

    def equation(left: Node, right: Node, arrow: str = "") -> Html:
        return tag("span", side(letters, left, arrow), side(letters, right, "="), class_="equation")

    used = [equation(left, right) for left, right, _ in relations]
    if Working(relations, solution, {}).rearranges(key):
        used.append(equation(name(key), solution, "⇒"))
    return tag("div", used, class_="step__letters")
