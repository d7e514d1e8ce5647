"""The `calculator` block: checks what its author has given, and embeds the form of the calculator's own page."""

from difflib import get_close_matches
from functools import cache

from hamcore import catalog
from hamcore.calculator import Calculator, Choice
from website.calculator.attempt import Attempt
from website.calculator.page import CalculatorPage, embedded, local_example
from website.formulas.page import pages as formula_pages
from website.tools.page import pages as tool_pages
from website.views.markup import Html


@cache
def _pages(section: str, lang: str) -> dict[str, CalculatorPage]:
    pages = formula_pages(lang) if section == "formulas" else tool_pages(lang)
    return {page.path: page for page in pages if isinstance(page, CalculatorPage)}


def live_calculator(name: str, given: dict[str, str] | None, lang: str, number: int, caption: Html) -> Html:
    """`number` counts the calculators of one page. Without `given` it shows its own example."""
    known = {each.id: each for each in catalog.calculators()}
    if name not in known:
        meant = "".join(f"; did you mean '{each}'?" for each in get_close_matches(name, known, 1))
        raise ValueError(f"there is no calculator '{name}'{meant}")
    calculator = known[name]
    page = _pages(calculator.section, lang)[f"{calculator.section}/{name}/"]
    if given is None:
        return embedded(page, calculator, local_example(calculator, lang), number, caption)
    calculator = _fitted(calculator, given, lang)
    markup = embedded(page, calculator, local_example(calculator, lang, given), number, caption)
    if absent := [key for key in given if f'name="{key}"' not in markup]:
        raise ValueError(f"its form has no field for {', '.join(absent)}")
    return markup


def _fitted(calculator: Calculator, given: dict[str, str], lang: str) -> Calculator:
    """The calculator with as many parts as are given. Fails unless the values have a result that is not in doubt."""
    attempt = Attempt(calculator, list(given.items()), lang)
    fields, answer = attempt.calculator.fields, attempt.answer
    for key, text in given.items():
        if (field := fields.get(key)) is None:
            hint = "" if text else ". A value with a comma needs quotes"
            raise ValueError(f"it has no key '{key}'; it has {', '.join(fields)}{hint}")
        if isinstance(field, Choice) and text not in field.options:
            raise ValueError(f"{key} must be one of {', '.join(field.options)}")
    if attempt.errors:
        raise ValueError("; ".join(f"{key or 'given'}: {error}" for key, error in attempt.errors.items()))
    if attempt.superseded:
        raise ValueError(f"{', '.join(attempt.superseded)} does not agree with the other values")
    if answer is None or not answer.derived:
        raise ValueError("the given values are too few for a result")
    for warning in answer.to_dict()["warnings"]:
        if warning["code"] == "ambiguous-separator":
            raise ValueError(warning["message"])
    return attempt.calculator
