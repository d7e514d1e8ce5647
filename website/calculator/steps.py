"""The worked steps of an answer, complete without Python running."""

from functools import lru_cache

from hamcore.algebra.tree import Node, Relation, name
from hamcore.algebra.typeset import MathML, PlainText
from hamcore.algebra.unfold import unfold
from hamcore.answer import Answer, Step
from hamcore.working.figures import figures
from hamcore.working.keystrokes import EXPONENT_KEY, keystrokes, needs_degrees, opens_function
from website.calculator.operations import Symbols, operations
from website.views.markup import Html, join, tag
from website.views.maths import chain, side
from website.words import say


def steps(answer: Answer) -> Html:
    if not answer.steps:
        return no_steps(answer.lang)
    symbols = tuple(answer.calculator.symbols.items())
    return tag("ol", (_step(answer, step, symbols) for step in answer.steps), class_="steps")


def no_steps(lang: str) -> Html:
    return tag("p", say(lang, "view.form.no-steps"), class_="quiet")


def _step(answer: Answer, step: Step, symbols: Symbols) -> Html:
    lang = answer.lang
    void = step.key in answer.void
    result = join(
        tag("s" if void else "strong", step.result, class_="step__result"),
        tag("span", say(lang, "core.void"), class_="void-mark") if void else None,
    )
    title = tag("p", answer.calculator.label(step.key, lang), class_="step__title") if step.key else None
    if step.working is None:
        return tag("li", title, tag("p", step.text, [" → ", result] if step.result else None, class_="step__text"))
    relations, solution, _, general = step.working
    letters = _in_letters(step.key, relations, solution, symbols, lang, general)
    return tag("li", title, letters, None if general else _in_figures(answer, step, result, symbols))


@lru_cache(maxsize=128)
def _in_letters(
    key: str, relations: tuple[Relation, ...], solution: Node, symbols: Symbols, lang: str, general: bool
) -> Html:
    """The relations and their rearrangement, which stay the same from one keystroke to the next."""
    letters, lines = MathML(lang, dict(symbols)), unfold(relations, key, solution)
    used = [chain(letters, left, right) for left, right, _ in relations]
    if not lines:
        return tag("div", used or chain(letters, name(key), solution), class_="step__letters")
    if general:
        return join(tag("div", used, class_="step__letters"), operations(lines, letters))
    solved = tag("span", side(letters, name(key), "⇒"), side(letters, solution, "="), class_="equation")
    fold = _fold(say(lang, "working.unfold"), operations(lines, letters), "rearranging")
    return join(tag("div", used, solved, class_="step__letters"), fold)


def _in_figures(answer: Answer, step: Step, result: Html, symbols: Symbols) -> Html:
    lang = answer.lang
    conversions, substituted, calculated, sign = figures(step, answer.calculator.variables, answer.stated_units)
    setter, plain = MathML(lang, answer.calculator.symbols), PlainText(lang)
    converted = [_conversion(each, symbols, lang) for each in conversions]
    # One value that is taken over as it is leaves nothing to work out.
    is_taken_over = calculated is not None and not substituted.args
    calculation = tag(
        "span",
        side(setter, name(step.key)),
        None if is_taken_over else side(setter, substituted, "="),
        side(setter, calculated, "=") if calculated and sign else None,
        tag("span", f"{sign or '='} ", result, class_="step__outcome"),
        class_="equation",
    )
    return join(
        tag("div", converted, class_="step__conversions") if conversions else None,
        tag("div", calculation, class_="step__figures"),
        _keys(keystrokes(substituted, lang), plain.expression(calculated._replace(name="")), lang)
        if calculated and not is_taken_over
        else None,
    )


@lru_cache(maxsize=64)
def _conversion(equal: tuple[Node, ...], symbols: Symbols, lang: str) -> Html:
    """Most values stay as they are while one is typed, and several steps use the same."""
    return chain(MathML(lang, dict(symbols)), *equal)


def _keys(keys: list[str], display: str, lang: str) -> Html:
    # Keys are our own signs and digits, so nothing needs escaping, and this runs for each keystroke.
    row = Html(" ".join(key if key[0].isdigit() and key != "10ˣ" else f"<kbd>{key}</kbd>" for key in keys))
    notes = _notes(EXPONENT_KEY in keys, opens_function(keys), needs_degrees(keys), lang)
    sequence = tag("p", row, " ", tag("samp", display), class_="keystrokes")
    return _fold(say(lang, "working.keys.title"), join(sequence, notes), "keys")


@lru_cache(maxsize=32)
def _notes(exponent: bool, brackets: bool, degrees: bool, lang: str) -> Html:
    wanted = {"exponent": exponent, "brackets": brackets, "degrees": degrees}
    notes = " ".join(say(lang, f"working.keys.{note}") for note, applies in wanted.items() if applies)
    return tag("p", notes, class_="keystrokes__notes") if notes else Html()


def _fold(title: str, content: Html, name: str) -> Html:
    return tag("details", tag("summary", title), content, class_=f"step__fold step__fold--{name}")
