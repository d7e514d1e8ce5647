"""A question's answer where it is sure, and else its readings with the reasons for doubt."""

from hamcore.asking.readings import Reading
from hamcore.asking.reply import Reply
from hamcore.words import listed
from website.views.markup import Content, Html, join, tag
from website.views.maths import symbol
from website.words import say


def answer(reply: Reply, chosen: Reading | None) -> Html:
    lang = reply.lang
    doubts = [
        tag("p", doubt.message, class_="message message--warning", data_doubt=doubt.code) for doubt in reply.doubts
    ]
    if chosen is None:
        return join(doubts)
    others = [_choice(rank, each, each is chosen) for rank, each in enumerate(reply.readings)]
    if chosen.sure:
        fold = tag(
            "details",
            tag("summary", say(lang, "view.find.other-readings", count=len(others) - 1)),
            tag("div", others[1:], class_="readings"),
            class_="study-details",
        )
        card = tag(
            "section",
            _outcome(chosen),
            class_="ask__answer",
            data_answer="sure",
            aria_label=say(lang, "view.find.answer"),
        )
        return join(card, _remarks(chosen), fold if others[1:] else None)
    return join(
        tag("h2", say(lang, "view.find.not-sure"), class_="ask__heading"),
        tag("div", others, class_="readings", data_answer="readings"),
        doubts if chosen is reply.readings[0] else None,
        _remarks(chosen),
    )


def _choice(rank: int, reading: Reading, is_chosen: bool) -> Html:
    return tag(
        "button",
        _outcome(reading),
        type="button",
        class_="readings__choice",
        aria_pressed=str(is_chosen).lower(),
        data_reading=rank,
    )


def _outcome(reading: Reading) -> Html:
    lang, colon = reading.lang, say(reading.lang, "core.colon")
    value = [tag("s", reading.shown), " ", tag("span", say(lang, "core.void"), class_="void-mark")]
    sign = [symbol(reading.symbol), " = "] if reading.symbol else None
    option = reading.option and say(lang, "view.find.option", label=reading.option.label, text=reading.option.text)
    is_number = isinstance(reading.value, float)
    return join(
        tag(
            "strong",
            sign,
            value if reading.is_void else reading.shown,
            data_found=reading.key,
            data_value=reading.value if is_number else None,
        ),
        tag("span", option, class_="ask__option", data_option=reading.option.label) if reading.option else None,
        tag("small", described(reading)),
        (tag("small", label, colon, shown) for label, shown in reading.beside),
    )


def described(reading: Reading) -> str:
    """What the result is, and by which calculators."""
    titles = [stage.answer.calculator.words(reading.lang)["title"] for stage in reading.stages]
    way = " → ".join(dict.fromkeys(titles))
    return way if way == reading.label else f"{reading.label} · {way}"


def _remarks(reading: Reading) -> Content:
    lang = reading.lang
    assumed = [f"{stage.answer.calculator.label(key, lang)} {stage.answer.show(key)}" for stage, key in reading.assumed]
    warnings = [
        tag(
            "p", each.message, class_=f"message message--{'error' if each.voids else 'warning'}", data_warning=each.code
        )
        for each in reading.warnings
    ]
    note = say(lang, "view.find.assumed", values=listed(lang, assumed))
    return [warnings, tag("p", note, class_="finder__advice ask__assumed") if assumed else None]


def in_words(reply: Reply, chosen: Reading | None) -> str:
    doubts = " ".join(doubt.message for doubt in reply.doubts)
    if chosen is None:
        return doubts
    shown = f"{chosen.shown}, {say(reply.lang, 'core.void')}" if chosen.is_void else chosen.shown
    path = "view.find.spoken-answer" if chosen.sure else "view.find.spoken-reading"
    return f"{say(reply.lang, path, label=chosen.label, result=shown)} {doubts}".strip()
