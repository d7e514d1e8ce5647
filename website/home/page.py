"""The home page: one box, then learning, the station and the formulas."""

from website.rendering.menu import Group
from website.rendering.page import Page
from website.rendering.render import render
from website.words import say

_ENTRANCES = {"learn": "icon icon-school-outline", "station": "icon icon-antenna"}
# What an operator in the field wants with one tap.
_SHORTCUTS = {
    "tools/band-check/": "band",
    "formulas/safety-distance/": "distance",
    "formulas/swr/": "swr",
    "formulas/power-level/": "level",
    "formulas/antenna-length/": "antenna",
}


def home_page(lang: str, menu: dict[str, list[Group]]) -> Page:
    body = render("home/page.html", lang, menu=menu, entrances=_ENTRANCES, shortcuts=_SHORTCUTS)
    return Page(lang, "", say(lang, "site.home.title"), say(lang, "site.home.description"), body)
