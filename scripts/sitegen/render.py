"""The Jinja templates of the page bodies."""

from functools import cache, partial

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from hamcore.words import say
from hamview.markup import Html, address
from hamview.maths import equation, symbol
from sitegen.paths import TEMPLATES
from sitegen.prose import markdown


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(address=address, equation=equation, markdown=markdown, symbol=symbol)
    return environment


def render(template: str, lang: str, **context: object) -> Html:
    """In a template, `say("site.x")` gives words in the page's language."""
    text = _environment().get_template(template).render(lang=lang, say=partial(say, lang), **context)
    return Html("\n".join(line.lstrip() for line in text.splitlines()))
