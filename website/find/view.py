"""The answer to a pasted question: what it comes to, how it was understood, and the working."""

from contextlib import suppress
from typing import Any

from hamcore.asking.reply import Corrections, Reply
from hamcore.messages import InputError
from hamcore.study.finder import find
from website.exam.stages import stages
from website.find import matches
from website.find.answer import answer, in_words
from website.find.understanding import corrections_from, understanding
from website.views.markup import join, tag
from website.words import say


def respond(request: dict[str, Any]) -> dict[str, Any]:
    """The request has `lang` and `text`, or from an older link `given`, a list of values.

    `sought` is a kind and `want` a `calculator.key`; `roles` places values; `reading` picks one by its rank.
    """
    lang, sought = request["lang"], request.get("sought", "")
    try:
        # The finder knows the kinds, and says what is wrong with an unknown one.
        find("", sought, lang)
        return _listing(request["given"], sought, lang) if "given" in request else _asking(request["text"], request)
    except InputError as error:
        field = "sought" if error.field == "sought" else "text"
        message = tag("p", str(error), class_="message message--error")
        return {"regions": {f"message:{field}": message}, "invalid": field, "spoken": str(error)}


def _listing(given: str, sought: str, lang: str) -> dict[str, Any]:
    try:
        finding = find(given, sought, lang)
    except InputError:
        return _asking(given, {"lang": lang, "sought": sought})
    regions = {
        "message:text": matches.pieces(finding, lang),
        "answer": join(matches.status(finding, sought, lang), matches.matches(finding, lang)),
    }
    return {"regions": regions, "invalid": None, "spoken": matches.spoken(finding, sought, lang)}


def _asking(text: str, request: dict[str, Any]) -> dict[str, Any]:
    lang, sought = request["lang"], request.get("sought", "")
    if not text.strip():
        start = say(lang, "view.find.start")
        return {"regions": {"answer": tag("p", start, class_="finder__status")}, "invalid": None, "spoken": start}
    corrections = Corrections(corrections_from(request.get("roles", "")), request.get("want") or sought)
    reply = Reply(text, lang, corrections)
    ranks = [str(rank) for rank in range(len(reply.readings))]
    rank = int(request["reading"]) if request.get("reading") in ranks else 0
    chosen = reply.readings[rank] if reply.readings else None
    regions = {"answer": answer(reply, chosen), "understanding": understanding(reply, chosen, corrections)}
    if chosen:
        regions["working"] = join(tag("h2", say(lang, "view.find.open")), stages(chosen.stages))
    else:
        # The finder also knows the calculators that would take these values along with more.
        with suppress(InputError):
            regions["working"] = matches.matches(find(text, sought, lang), lang)
    return {"regions": regions, "invalid": None, "spoken": in_words(reply, chosen)}
