"""What the pages of formulas and tools share: the form, with its example already worked out."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from types import MappingProxyType
from typing import Any

from hamcore import catalog
from hamcore.calculator import Calculator, Choice, Variable
from hamcore.quantities.numerals import decimal_mark
from hamcore.solver.formula import Formula
from website.calculator.carry import carry_targets
from website.calculator.exam_numbers import numbers_using
from website.calculator.question_links import questions_on
from website.calculator.view import respond
from website.rendering.page import Page
from website.rendering.policy import GUARD_SCRIPT
from website.rendering.render import render
from website.views.markup import Html, address
from website.words import say

_NAMES_IDS = re.compile(r'( (?:id|for|aria-describedby|aria-labelledby)=")([^"]*)')


@dataclass(frozen=True)
class CalculatorPage(Page):
    """It keeps what it was rendered from, so that a written page can embed the same form."""

    template: str = ""
    context: Mapping[str, object] = MappingProxyType({})


class _Example(dict[str, str]):
    """A tool's template may ask for a key that its own example has and an author's has not."""

    def __missing__(self, key: str) -> str:
        return ""


def local_example(calculator: Calculator, lang: str, given: Mapping[str, str] | None = None) -> dict[str, str]:
    """The example, or what is `given` in its place, with the language's decimal mark."""
    return {
        key: text
        if isinstance(calculator.fields[key], Choice) or (given and "," in text)
        else text.replace(".", decimal_mark(lang))
        for key, text in (given or calculator.example).items()
    }


def form_field(calculator: Calculator, key: str, lang: str) -> dict[str, Any]:
    """What the template `form.html` needs to know about one key."""
    field = calculator.fields[key]
    about: dict[str, Any] = {"key": key, "label": calculator.label(key, lang), "variable": None, "options": None}
    about["groups"] = None
    about["is_setting"] = key in calculator.settings or (isinstance(calculator, Formula) and isinstance(field, Choice))
    if isinstance(field, Choice):
        about |= {"options": calculator.option_labels(key, lang), "default": field.default}
        if field.beyond_exam:
            headings = calculator.words(lang)["groups"]
            about["groups"] = {headings["exam"]: field.examined, headings["beyond"]: field.beyond_exam}
    if isinstance(field, Variable):
        presets = [(path and say(lang, path), text.replace(".", decimal_mark(lang))) for path, text in field.presets]
        about |= {"variable": field, "symbol": calculator.symbols[key], "presets": presets}
    return about


def _form_context(calculator: Calculator, lang: str, example: dict[str, str]) -> dict[str, Any]:
    worked = respond({"id": calculator.id, "lang": lang, "entries": list(example.items())})
    if "error" in worked["states"].values():
        raise ValueError(f"the example of {calculator.id} is refused: {worked['spoken']}")
    return {
        "calculator": calculator,
        "words": calculator.words(lang),
        "fields": {key: form_field(calculator, key, lang) for key in calculator.fields},
        "example": _Example(example),
        "worked": worked,
        "guard_script": GUARD_SCRIPT,
        "carry": carry_targets(calculator, lang),
    }


def calculator_page(
    calculator: Calculator, lang: str, template: str, group: str, order: int, **context: object
) -> Page:
    form = _form_context(calculator, lang, local_example(calculator, lang))
    words, fields = form["words"], form["fields"]
    body = render(
        template,
        lang,
        embedding=None,
        questions=questions_on(calculator.id, lang),
        exam_numbers=numbers_using(calculator.id, lang),
        related=[catalog.get(other) for other in calculator.related],
        **form,
        **context,
    )
    return CalculatorPage(
        lang,
        f"{calculator.section}/{calculator.id}/",
        words["title"],
        words["purpose"],
        body,
        group,
        order,
        keywords=words["search"],
        text=" ".join([calculator.id, *(about["label"] for about in fields.values())]),
        template=template,
        context=context,
    )


def embedded(page: CalculatorPage, calculator: Calculator, example: dict[str, str], number: int, caption: Html) -> Html:
    """The form and the working of a page, with ids that carry its `number` among the calculators of another page."""
    form = _form_context(calculator, page.lang, example)
    is_own_example = example == local_example(calculator, page.lang)
    embedding = {
        "number": number,
        "caption": caption,
        "link": address(page.path, form["worked"]["query"]),
        "note": form["words"]["example"] if is_own_example else "",
        "keeps_values": not is_own_example,
    }
    markup = str(render(page.template, page.lang, embedding=embedding, **form, **page.context))
    markup = re.sub(r"<h2>(.*?)</h2>", r'<p class="embedded__heading">\1</p>', markup)
    # After the first word: styles go by an id's beginning, and parts.js by its end.
    return Html(_NAMES_IDS.sub(lambda ids: ids[1] + re.sub(r"(?<!\S)\w+", rf"\g<0>-{number}", ids[2]), markup))
