"""How a question was understood: its values marked in the text, and the roles that each could have instead."""

import re
from collections.abc import Iterator

from hamcore.asking.alternatives import other_roles, other_targets
from hamcore.asking.reading.stated import Stated
from hamcore.asking.readings import Placed, Reading
from hamcore.asking.reply import IGNORED, Corrections, Reply
from hamcore.form import Form
from website.views.markup import Content, Html, join, tag
from website.views.maths import symbol
from website.words import say

_ROLE = re.compile(r"(\d{1,2}):(-|[a-z-]{1,40}\.\w{1,20})", re.ASCII)


def corrections_from(roles: str) -> dict[int, str]:
    """From `0:transformer.U_p 2:-`; whatever else a link may hold is passed over."""
    return {int(found[1]): found[2] for found in map(_ROLE.fullmatch, roles.split()[:30]) if found}


def understanding(reply: Reply, reading: Reading | None, corrections: Corrections) -> Html:
    lang = reply.lang
    placed = {each.value.index: each for each in reversed(reading.placed)} if reading else {}
    values = [
        value
        for value in reply.question.values
        if value.index in placed or value.index in corrections.roles or (value.weight > 1 and not value.is_implied)
    ]
    if not values:
        return Html()
    rows = (
        [_value_row(reply, reading, value, placed.get(value.index), corrections) for value in values] if reading else []
    )
    reset = tag("button", say(lang, "view.find.reset"), type="button", class_="button", data_reset=True)
    return join(
        tag("h2", say(lang, "view.find.understood")),
        tag("p", _marked(reply, values, placed), class_="ask__text", lang=reply.question.passage.languages[0]),
        tag("p", say(lang, "view.find.correct"), class_="finder__advice") if reading else None,
        tag("dl", rows, _sought_row(reply, reading), class_="ask__roles") if reading else None,
        reset if corrections.roles or corrections.sought else None,
    )


def _marked(reply: Reply, values: list[Stated], placed: dict[int, Placed]) -> Iterator[Content]:
    passage, sought = reply.question.passage, reply.question.sought[0]
    marks: list[tuple[tuple[int, int], Content, str]] = [
        (value.span, _sign(placed[value.index]), "used") if value.index in placed else (value.span, None, "unused")
        for value in values
    ]
    if sought.span:
        marks.append((sought.span, "?", "sought"))
    done = 0
    for (first, last), sign, use in sorted(marks, key=lambda mark: (mark[0], mark[2] != "used")):
        start, end = passage.tokens[first].start, passage.tokens[last].end
        if start >= done:
            yield passage.text[done:start]
            yield tag("mark", passage.text[start:end], tag("sup", sign) if sign else None, data_use=use)
            done = end
    yield passage.text[done:]


def _sign(placed: Placed) -> Content:
    sign = placed.calculator.symbols.get(placed.key)
    return symbol(sign) if sign else None


def _value_row(reply: Reply, reading: Reading, value: Stated, placed: Placed | None, corrections: Corrections) -> Html:
    lang, written = reply.lang, reply.question.passage.written(*value.span)
    unneeded = say(lang, "view.find.not-needed")
    role = _label(placed.calculator, placed.key, lang) if placed else unneeded
    chips = [
        _chip(_label(each.calculator, each.key, lang, reading), data_role=f"{value.index}:{each.name}")
        for each in other_roles(reply, reading, value)
    ]
    # Saying so also settles the doubt about a value that was left over.
    if corrections.roles.get(value.index) != IGNORED:
        chips.append(
            _chip(unneeded if placed else say(lang, "view.find.confirm-unneeded"), data_role=f"{value.index}:{IGNORED}")
        )
    return _row(written, role, chips, data_value_index=value.index)


def _sought_row(reply: Reply, reading: Reading) -> Html:
    lang = reply.lang
    chips = [
        _chip(_label(form, key, lang, reading), data_want=f"{form.id}.{key}")
        for form, key in other_targets(reply, reading)
    ]
    return _row(say(lang, "view.find.sought"), reading.label, chips, data_sought=True)


def _row(name: str, role: str, chips: list[Html], **attributes: object) -> Html:
    return tag("div", tag("dt", tag("strong", name), " → ", role), tag("dd", chips), **attributes)


def _chip(label: str, **attributes: object) -> Html:
    return tag("button", label, type="button", class_="chip", **attributes)


def _label(form: Form, key: str, lang: str, beside: Reading | None = None) -> str:
    """With the calculator's title, where that is not one of the reading `beside` it."""
    label = form.label(key, lang) if key else say(lang, "view.find.count")
    is_foreign = beside and all(stage.answer.calculator.id != form.id for stage in beside.stages)
    return f"{label} ({form.words(lang)['title']})" if is_foreign else label
