"""The home page: search, the finder and every topic."""

from hamcore.words import say
from sitegen.menu import Group
from sitegen.page import Page
from sitegen.render import render

# What an operator in the field wants with one tap.
_SHORTCUTS = {
    "tools/band-check/": "band",
    "formulas/safety-distance/": "distance",
    "formulas/swr/": "swr",
    "formulas/power-level/": "level",
    "formulas/antenna-length/": "antenna",
}


def home_page(lang: str, menu: dict[str, list[Group]]) -> Page:
    body = render("home.html", lang, menu=menu, shortcuts=_SHORTCUTS)
    return Page(lang, "", say(lang, "site.home.title"), say(lang, "site.home.description"), body)
