"""The groups of pages, for the menu and the home page."""

from collections.abc import Iterable
from typing import NamedTuple

from hamcore.catalog import TOOL_GROUPS, TOPICS
from website.rendering.page import Page
from website.words import entry

SECTIONS = {
    "entrances": ("entrances",),
    "formulas": TOPICS,
    "tools": tuple(TOOL_GROUPS),
    "reading": ("study", "first-steps", "guide", "reference", "pages"),
}


class Group(NamedTuple):
    id: str
    title: str
    summary: str
    pages: list[Page]


def menu(pages: Iterable[Page], lang: str) -> dict[str, list[Group]]:
    """The groups that have pages, by section."""
    ordered = sorted((page for page in pages if page.lang == lang), key=lambda page: page.order)
    sections = {}
    for section, ids in SECTIONS.items():
        words = {group: entry(lang, group if group in TOPICS else f"site.groups.{group}") for group in ids}
        groups = [
            Group(group, words[group]["title"], words[group]["summary"], [p for p in ordered if p.group == group])
            for group in ids
        ]
        sections[section] = [group for group in groups if group.pages]
    return sections
