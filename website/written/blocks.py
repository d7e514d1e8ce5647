"""Fills in the blocks that extension.py has marked."""

import json
import re
from collections.abc import Sequence
from html import unescape
from itertools import count

from website.diagrams.picture import picture
from website.guide.card import card
from website.guide.displays import displays
from website.guide.examples import EXAMPLES
from website.guide.shortcuts import shortcuts
from website.rendering.page import Page
from website.rendering.render import render
from website.tables import table
from website.tools.s_meter.table import s_meter_table
from website.views.markup import Html
from website.written.calculator import live_calculator
from website.written.extension import BLOCK_TAG, BLOCKS
from website.written.text import without_code
from website.written_tasks.block import task_block

_BLOCK = re.compile(rf"<{BLOCK_TAG} ([^>]*)>(.*?)</{BLOCK_TAG}>", re.DOTALL)
# pymdownx.blocks leaves as text whatever it cannot take for a block.
_LEFT_AS_TEXT = re.compile(r"(?:^|<p>|<li>) *(/{3,}(?![^\s<\w])[^\n<]*)", re.MULTILINE)


def with_blocks(html: str, lang: str, chapters: Sequence[Page]) -> str:
    if left := _LEFT_AS_TEXT.search(without_code(html)):
        raise ValueError(
            f"'{unescape(left[1]).strip()}' is not understood as a block. Check its name, and that its options are "
            "known, valid YAML and indented by four spaces on the very next line."
        )
    calculators, tasks = count(1), count(1)

    def filled(block: re.Match[str]) -> str:
        about = {name: unescape(text) for name, text in re.findall(r'(\w+)="([^"]*)"', block[1])}
        name, _, argument = about["block"].partition(" ")
        try:
            if "closed" not in about or f"<{BLOCK_TAG}" in block[2]:
                raise ValueError("it must end with a line '///'")
            caption = Html(block[2].strip())
            if not BLOCKS[name]:
                return _static(name, argument, caption, lang, chapters)
            if re.match(r"(<p>)?given\b", caption):
                raise ValueError("'given' must be indented by four spaces, on the very next line")
            given, settings = _options(about["options"])
            if name == "calculator":
                return live_calculator(argument, given, lang, next(calculators), caption)
            if name == "task":
                return task_block(argument, given or {}, settings, lang, next(tasks), caption)
            return picture(argument, given or {}, lang, caption)
        except ValueError as error:
            raise ValueError(f"in the block '{name}{f' | {argument}' if argument else ''}': {error}") from error

    return _BLOCK.sub(filled, html)


def _options(text: str) -> tuple[dict[str, str] | None, dict[str, str]]:
    """`given`, and the others."""
    settings = json.loads(text)
    given = settings.pop("given", None)
    if given is not None and not (isinstance(given, dict) and all(isinstance(each, str) for each in given.values())):
        raise ValueError("'given' must name a text for each key, as in {L: 2.2 µH, C: 56 pF}")
    if several := [name for name, value in settings.items() if not isinstance(value, str)]:
        raise ValueError(f"'{several[0]}' must be one word")
    return given, settings


def _static(name: str, argument: str, caption: Html, lang: str, chapters: Sequence[Page]) -> Html:
    match name, argument, bool(caption):
        case "worked-example", _, _:
            if argument not in EXAMPLES:
                raise ValueError("website/guide/examples.py has no such example")
            return card(argument, lang, caption)
        case "displays", "", _:
            return displays(lang, caption)
        case "table", _, False:
            return table(argument, lang)
        case "s-meter-table", "", False:
            return s_meter_table(lang)
        case "shortcuts", "", False:
            return shortcuts(lang)
        case "chapters", "", False:
            return render("written/chapters.html", lang, chapters=chapters)
    raise ValueError("it takes no text" if caption and name != "displays" else "it takes nothing after its name")
