"""The home page: search, the finder and every topic."""

from hamcore.words import say
from sitegen.menu import Group
from sitegen.page import Page
from sitegen.render import render


def home_page(lang: str, menu: dict[str, list[Group]]) -> Page:
    body = render("home.html", lang, menu=menu)
    return Page(lang, "", say(lang, "site.home.title"), say(lang, "site.home.description"), body)
