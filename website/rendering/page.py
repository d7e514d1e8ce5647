"""One page in one language."""

from dataclasses import dataclass

DEFAULT_LANGUAGE = "de"


def language_root(lang: str) -> str:
    return "" if lang == DEFAULT_LANGUAGE else f"{lang}/"


@dataclass(frozen=True)
class Page:
    """
    path      below the language's root, the same in every language: `formulas/swr/`
    body      HTML with the page's h1; links within the language begin with `~/`, those from the site's root `~root/`
    group     the menu group that lists it, if any; `order` is its place there
    keywords  comma-separated words that search ranks highest; `text` it ranks lowest
    listed    whether search and the sitemap know the page
    translated  false for a page that the other languages do not have
    """

    lang: str
    path: str
    title: str
    description: str
    body: str
    group: str = ""
    order: int = 0
    keywords: str = ""
    text: str = ""
    listed: bool = True
    translated: bool = True

    @property
    def url(self) -> str:
        return language_root(self.lang) + self.path

    @property
    def starts_python(self) -> bool:
        """Whether it waits for an answer, or is the home page, where the installed app opens."""
        return 'data-state="loading"' in self.body or (self.listed and not self.path)
