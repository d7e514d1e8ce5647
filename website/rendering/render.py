"""The Jinja templates of the page bodies."""

from functools import cache, partial

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from hamcore.study.classes import CLASSES, classes_needing
from hamcore.study.questions import CREDIT
from website.rendering.class_lists import class_attribute
from website.rendering.paths import WEBSITE
from website.rendering.prose import markdown
from website.views.markup import Html, address
from website.views.maths import equation, symbol
from website.words import say


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(WEBSITE),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(address=address, equation=equation, markdown=markdown, symbol=symbol)
    environment.globals["exam_credit"] = CREDIT
    environment.globals.update(licence_classes=list(CLASSES.values()), classes_needing=classes_needing)
    environment.globals["class_attribute"] = class_attribute
    return environment


def render(template: str, lang: str, **context: object) -> Html:
    """In a template, `say("site.x")` gives words in the page's language."""
    text = _environment().get_template(template).render(lang=lang, say=partial(say, lang), **context)
    return Html("\n".join(line.lstrip() for line in text.splitlines()))
