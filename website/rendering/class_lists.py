"""The attribute by which a list's entries follow the class."""

from collections.abc import Iterable

from hamcore.study.classes import CLASSES, classes_needing
from website.views.markup import Html


def class_attribute(paths: Iterable[str]) -> Html:
    """`data-classes` for an entry that leads to these pages. It is nothing unless they are all formulas."""
    places = [path.split("/") for path in paths]
    if any(place[0] != "formulas" for place in places):
        return Html("")
    needing = {name for place in places for name in classes_needing(place[1])}
    return Html(f' data-classes="{" ".join(name for name in CLASSES if name in needing)}"')
