"""The Markdown in the words of calculators and tables. Its `$...$` is in the notation of the declarations."""

import re
from collections.abc import Mapping
from functools import cache
from xml.etree.ElementTree import Element

from markdown import Markdown
from markdown.inlinepatterns import InlineProcessor

from website.views.markup import Html
from website.views.maths import equation

_EXTENSIONS = ["attr_list", "md_in_html", "tables", "toc", "pymdownx.betterem"]


class _Maths(InlineProcessor):
    lang = "en"
    symbols: Mapping[str, str] | None = None

    def handleMatch(self, m: re.Match[str], data: str) -> tuple[Element | str, int, int]:  # type: ignore[override]
        markup = equation(m[2], self.lang, self.symbols, display=m[1] == "$$")
        return self.md.htmlStash.store(markup), m.start(), m.end()


@cache
def _converter() -> tuple[Markdown, _Maths]:
    converter = Markdown(extensions=_EXTENSIONS)
    maths = _Maths(r"(\$\$?)([^$]+)\1", converter)
    converter.inlinePatterns.register(maths, "maths", 189)
    return converter, maths


def markdown(text: str, lang: str, symbols: Mapping[str, str] | None = None) -> Html:
    """`symbols` gives the sheet's symbol for each key that a formula in the text uses."""
    converter, maths = _converter()
    maths.lang, maths.symbols = lang, symbols
    return Html(converter.reset().convert(text))
