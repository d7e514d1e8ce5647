"""What the pages of formulas and tools share: the form, with its example already worked out."""

from typing import Any

from hamcore import catalog
from hamcore.calculator import Calculator, Choice, Variable
from hamcore.quantities.numerals import decimal_mark
from hamcore.solver.formula import Formula
from website.calculator.carry import carry_targets
from website.calculator.question_links import questions_on
from website.calculator.view import respond
from website.rendering.page import Page
from website.rendering.policy import GUARD_SCRIPT
from website.rendering.render import render
from website.words import say


def local_example(calculator: Calculator, lang: str) -> dict[str, str]:
    """The example with the language's decimal mark."""
    return {
        key: text if isinstance(calculator.fields[key], Choice) else text.replace(".", decimal_mark(lang))
        for key, text in calculator.example.items()
    }


def form_field(calculator: Calculator, key: str, lang: str) -> dict[str, Any]:
    """What the template `form.html` needs to know about one key."""
    field = calculator.fields[key]
    about: dict[str, Any] = {"key": key, "label": calculator.label(key, lang), "variable": None, "options": None}
    about["is_setting"] = key in calculator.settings or (isinstance(calculator, Formula) and isinstance(field, Choice))
    if isinstance(field, Choice):
        about |= {"options": calculator.option_labels(key, lang), "default": field.default}
    if isinstance(field, Variable):
        presets = [(path and say(lang, path), text.replace(".", decimal_mark(lang))) for path, text in field.presets]
        about |= {"variable": field, "symbol": calculator.symbols[key], "presets": presets}
    return about


def calculator_page(
    calculator: Calculator, lang: str, template: str, group: str, order: int, **context: object
) -> Page:
    words, example = calculator.words(lang), local_example(calculator, lang)
    worked = respond({"id": calculator.id, "lang": lang, "entries": list(example.items())})
    if "error" in worked["states"].values():
        raise ValueError(f"the example of {calculator.id} is refused: {worked['spoken']}")
    fields = {key: form_field(calculator, key, lang) for key in calculator.fields}
    body = render(
        template,
        lang,
        calculator=calculator,
        words=words,
        fields=fields,
        example=example,
        worked=worked,
        guard_script=GUARD_SCRIPT,
        carry=carry_targets(calculator, lang),
        questions=questions_on(calculator.id, lang),
        related=[catalog.get(other) for other in calculator.related],
        **context,
    )
    return Page(
        lang,
        f"{calculator.section}/{calculator.id}/",
        words["title"],
        words["purpose"],
        body,
        group,
        order,
        keywords=words["search"],
        text=" ".join([calculator.id, *(field["label"] for field in fields.values())]),
    )
