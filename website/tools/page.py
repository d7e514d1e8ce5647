"""One page for each tool. Its folder may have a page.html, and a page.py with `context(lang)` for that template."""

from collections.abc import Callable, Iterator
from functools import cache

from hamcore.tools import TOOL_GROUPS, tools_of
from website.calculator.page import calculator_page
from website.rendering.page import Page
from website.rendering.paths import WEBSITE
from website.tables import table
from website.tools.folders import module_of


@cache
def pages(lang: str) -> tuple[Page, ...]:
    """Made once, although the written pages take their embedded calculators from them."""
    return tuple(_pages(lang))


def _pages(lang: str) -> Iterator[Page]:
    for group in TOOL_GROUPS:
        for tool in tools_of(group):
            template = f"tools/{tool.words_file}/page.html"
            own = module_of(tool, "page")
            context: Callable[[str], dict[str, object]] = own.context if own else lambda _: {}
            yield calculator_page(
                tool,
                lang,
                template if (WEBSITE / template).exists() else "tools/page.html",
                group,
                tool.order,
                **{"tables": [table(name, lang) for name in tool.tables], **context(lang)},
            )
