"""An example worked out: as a card that opens in its calculator, and as single values for running text."""

from functools import cache

from hamcore import catalog
from hamcore.answer import Answer
from hamcore.calculator import Variable
from hamcore.quantities.numerals import decimal_mark
from website.calculator import fields
from website.calculator.attempt import Attempt
from website.calculator.steps import steps
from website.calculator.view import respond
from website.guide.examples import EXAMPLES
from website.rendering.render import render
from website.views.markup import Html, address
from website.words import entry


@cache
def worked(name: str, lang: str) -> tuple[Attempt, Answer]:
    example = EXAMPLES[name]
    typed = [(key, text.replace(".", decimal_mark(lang))) for key, text in example.given.items()]
    attempt = Attempt(catalog.get(example.calculator), typed, lang)
    answer = attempt.answer
    if answer is None or attempt.superseded or not set(example.shows) <= set(answer.derived):
        raise ValueError(f"the example {name} does not give {', '.join(example.shows)}: {attempt.errors}")
    answer.steps = answer.steps_to(example.shows)
    return attempt, answer


def value(name: str, key: str, lang: str) -> str:
    """A given value as it was read, or a derived one."""
    attempt, answer = worked(name, lang)
    reading = attempt.entries.readings.get(key)
    return reading.shown if reading else answer.show(key)


def card(name: str, lang: str, task: Html) -> Html:
    attempt, answer = worked(name, lang)
    calculator, shows = answer.calculator, EXAMPLES[name].shows
    query = respond({"id": calculator.id, "lang": lang, "entries": list(attempt.typed.items())})["query"]
    return render(
        "guide/example.html",
        lang,
        name=name,
        task=task,
        answer=answer,
        labels=entry(lang, "site.guide.labels").get(calculator.id, {}),
        given={key: value(name, key, lang) for key in (*answer.given, *answer.assumed)},
        steps=steps(answer) if answer.steps else "",
        results={key: fields.result(answer, key) for key in shows},
        levels={key: _as_level(answer, key) for key in shows},
        void=any(key in answer.void for key in shows),
        warnings=fields.messages(attempt, list(shows)),
        link=address(f"{calculator.section}/{calculator.id}/", query),
    )


def _as_level(answer: Answer, key: str) -> str:
    field = answer.calculator.fields.get(key)
    if isinstance(field, Variable) and field.beside:
        return field.show(answer.numbers[key], answer.lang, field.beside)
    return ""
