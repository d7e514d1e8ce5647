"""How to install the app, and the page that stands in for a language that is not stored."""

from hamcore.words import LANGUAGES
from website.rendering.page import Page, language_root
from website.rendering.render import render
from website.words import say

MISSING_LANGUAGE_PATH = "offline/missing/"


def pages(lang: str) -> list[Page]:
    roots = {other: language_root(other) for other in LANGUAGES if other != lang}
    return [
        Page(
            lang,
            "offline/",
            say(lang, "site.offline.install.title"),
            say(lang, "site.offline.install.lead"),
            render("offline/install.html", lang),
            keywords=say(lang, "site.offline.install.search"),
        ),
        Page(
            lang,
            MISSING_LANGUAGE_PATH,
            say(lang, "site.offline.missing.title"),
            say(lang, "site.offline.missing.text"),
            render("offline/missing.html", lang, roots=roots),
            listed=False,
        ),
    ]
