"""The home page: search, the finder and every topic."""

from website.rendering.menu import Group
from website.rendering.page import Page
from website.rendering.render import render
from website.words import say

# What an operator in the field wants with one tap.
_SHORTCUTS = {
    "station/": "station",
    "tools/band-check/": "band",
    "formulas/safety-distance/": "distance",
    "formulas/swr/": "swr",
    "formulas/power-level/": "level",
    "formulas/antenna-length/": "antenna",
}


def home_page(lang: str, menu: dict[str, list[Group]]) -> Page:
    body = render("home/page.html", lang, menu=menu, shortcuts=_SHORTCUTS)
    return Page(lang, "", say(lang, "site.home.title"), say(lang, "site.home.description"), body)
