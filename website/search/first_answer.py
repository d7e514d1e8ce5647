"""The first answer to whatever was typed into the search, as a hit."""

from typing import Any

from hamcore.asking.reply import Reply
from hamcore.messages import InputError
from website.exam.stages import link_to
from website.find.answer import described
from website.views.markup import address
from website.words import say

# So few tokens are values for a calculator; more are a question, whose reading should be seen.
_TERSE = 6


def first_answer(question: str, lang: str) -> dict[str, Any] | None:
    """If nothing was `found`, the title says why."""
    page = address("find/", [("text", question)])
    try:
        reply = Reply(question, lang)
    except InputError as error:
        return _hit(page, str(error), "", found=False, sure=False)
    is_terse = len(reply.question.passage.tokens) <= _TERSE
    if not reply.readings:
        return None if is_terse else _hit(page, reply.doubts[0].message, "", found=False, sure=False)
    first, colon = reply.readings[0], say(lang, "core.colon")
    title = first.shown if isinstance(first.value, float) and not first.beside else first.label + colon + first.shown
    title += f", {say(lang, 'core.void')}" if first.is_void else ""
    title += f" ({say(lang, 'view.find.option-letter', label=first.option.label)})" if first.option else ""
    detail = "; ".join(label + colon + shown for label, shown in first.beside) or described(first)
    calculator = link_to(first.stages[0]) if is_terse and len(first.stages) == 1 else ""
    return _hit(calculator or page, title, detail, found=True, sure=first.sure)


def _hit(link: str, title: str, detail: str, *, found: bool, sure: bool) -> dict[str, Any]:
    return {"address": link.removeprefix("~/"), "title": title, "detail": detail, "found": found, "sure": sure}
