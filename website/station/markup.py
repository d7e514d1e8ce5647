"""The sheet as markup. A line is a card on a phone, and a row of a table on paper."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any

from hamcore.station.lines import Cell, Line, Remark, column_title
from hamcore.station.record import MOST_ANTENNAS
from hamcore.station.sheet import Sheet
from hamcore.tools.rules.inquiry import NOTE
from website.calculator.fields import machine_text
from website.calculator.summary import lines, sentence
from website.station.picture import picture
from website.station.working import working
from website.tools.facts import remark, remarks
from website.views.markup import Html, join, tag
from website.words import say

_BEFORE_A_UNIT = re.compile(r"(?<=[0-9]) (?=%|(?:[kmµ]?W|[ckm]?m|m?V/m|dB[id]?|[kMG]?Hz|Ω)\b)|(?<=§) ")
_ICONS = {
    "bad": "icon icon-close-circle",
    "open": "icon icon-help-circle",
    "warning": "icon icon-alert",
    "good": "icon icon-check-circle",
}


def _unbroken(text: str) -> str:
    return _BEFORE_A_UNIT.sub("\u00a0", text)


def summary(sheet: Sheet) -> Html:
    if not sheet.sections:
        return sentence(say(sheet.lang, f"view.station.{'add-antenna' if sheet.station.country else 'begin'}"))
    tone = "warning" if sheet.tone == "open" else sheet.tone
    return lines(sheet.verdict_text(sheet.verdict), next(iter(sheet.details), ""), tone)


def head(sheet: Sheet) -> Html:
    if not sheet.sections:
        return _remarks(sheet.remarks) if sheet.station.country else Html()
    tone, details = sheet.tone, " · ".join(sheet.details)
    verdict = tag("span", tag("strong", sheet.verdict_text(sheet.verdict)), " ", tag("small", _unbroken(details)))
    return join(
        tag("h2", sheet.title, " ", tag("small", sheet.subtitle)),
        tag("p", verdict, class_=f"station-sheet__verdict {_ICONS[tone]}", data_mark=tone, data_verdict=sheet.verdict),
        _remarks(sheet.remarks),
        tag("p", sheet.say("no-filing"), class_="station-sheet__caveat"),
        tag("p", say(sheet.lang, "view.station.tap-a-figure"), class_="fine-print station-sheet__hint"),
    )


def method(sheet: Sheet) -> Html:
    if not sheet.sections or not sheet.method:
        return Html()
    texts = (tag("p", _unbroken(text), class_="fine-print") for text in sheet.method)
    return tag("div", tag("h3", say(sheet.lang, "view.station.method")), texts, class_="station-sheet__method")


def section(sheet: Sheet, index: int, figure: Sequence[Any]) -> Html:
    """`figure` is the position of a line and the key of the figure whose working is open, or nothing."""
    each, lang = sheet.sections[index], sheet.lang
    rows = each.assessed.rows
    cards = []
    for position, line in enumerate(each.lines):
        key = figure[1] if figure and figure[0] == position and line.cells else ""
        steps = working(sheet, index, position, key) if key else Html()
        cards.append(_card(line, (index, position) == sheet.worst, key, steps, sheet.station.method, lang))
    near_fields = tuple(row.number("d_near") for row in rows)
    place = next((row.number("distance") for row in rows if row.answer), None)
    return join(
        tag("h3", each.title),
        tag("p", _unbroken(" · ".join(each.facts)), class_="station-sheet__facts"),
        _remarks(told for told in each.remarks if told.state != NOTE),
        tag("div", cards, class_="station-sheet__lines"),
        tag(
            "div",
            picture(each.title, each.lines, near_fields, place, lang),
            _remarks(told for told in each.remarks if told.state == NOTE),
            class_="station-sheet__about",
        ),
    )


@lru_cache(maxsize=10 * MOST_ANTENNAS)
def _card(line: Line, is_worst: bool, opened: str, steps: Html, method: str, lang: str) -> Html:
    title = tag(
        "header",
        tag("h4", line.band) if line.band else None,
        tag(
            "span",
            say(lang, f"station.sheet.verdicts.{line.verdict}"),
            class_=f"band-line__verdict {_ICONS[line.tone]}",
        ),
        tag("span", say(lang, "station.sheet.worst"), class_="badge badge--law") if is_worst else None,
    )
    cells = [_figure(cell, cell.key == opened, method, lang) for cell in line.cells]
    return tag(
        "article",
        title,
        tag("div", cells, class_="band-line__figures") if cells else None,
        steps,
        _remarks(line.remarks),
        class_="band-line",
        data_band=line.band,
        data_verdict=line.verdict,
        data_mark=line.tone,
        data_worst=is_worst,
    )


def _figure(cell: Cell, is_open: bool, method: str, lang: str) -> Html:
    value = {} if cell.value is None else {"data_result": cell.key, "data_value": machine_text(cell.value)}
    return tag(
        "button",
        tag("span", column_title(cell.key, method, lang)),
        " ",
        tag("strong", cell.text, **value),
        [" ", tag("small", _unbroken(cell.detail))] if cell.detail else None,
        type="button",
        data_figure=cell.key,
        data_mark=cell.tone or None,
        aria_expanded="true" if is_open else "false",
    )


def _remarks(told: Iterable[Remark]) -> Html:
    return _remark_list(tuple(told))


@lru_cache(maxsize=4 * MOST_ANTENNAS)
def _remark_list(told: tuple[Remark, ...]) -> Html:
    return remarks(remark(each.state, _unbroken(each.text), warning=each.code) for each in told)
