"""The circuits, screens and scales of practice tasks. They hold a task's figures, so the worker draws them."""

from hamcore.study.practice.exercise import Picture
from website.practice.pictures import aerials, circuits, instruments, networks
from website.practice.pictures.sheet import Sheet
from website.views.markup import Html, tag
from website.words import say

# Each draws on a sheet and gives its height.
DRAWINGS = {"network": networks.network, **circuits.DRAWINGS, **instruments.DRAWINGS, **aerials.DRAWINGS}


def figure(picture: Picture, lang: str) -> Html:
    sheet = Sheet(picture.values, lang)
    height = DRAWINGS[picture.name](sheet)
    alternative = " ".join([_description(picture.name, sheet), *(f"{label}." for label in sheet.labels)])
    return tag("figure", sheet.svg(round(height), alternative), class_="diagram task__picture")


def reading(picture: Picture, lang: str) -> str:
    """What is to be read from it by counting, if anything."""
    is_read = picture.name in instruments.DRAWINGS or picture.name == "arches"
    return _description(picture.name, Sheet(picture.values, lang)) if is_read else ""


def _description(name: str, sheet: Sheet) -> str:
    return say(sheet.lang, f"view.practice.pictures.{name}").format_map({key: sheet[key] for key in sheet.values})
