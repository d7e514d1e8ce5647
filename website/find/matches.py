"""The finder's answer to a list of values: how they were read, and a card for each route that fits them."""

from hamcore.algebra.typeset import MathML
from hamcore.answer import Answer
from hamcore.form import Form
from hamcore.messages import Notice
from hamcore.quantities.readings import Reading
from hamcore.study.finder import Finding, Way
from hamcore.study.given import as_understood
from hamcore.study.plans import Calculation, Placing
from website.calculator.fields import as_taken
from website.calculator.summary import ranked
from website.views.markup import Content, Html, address, join, tag
from website.views.maths import chain, symbol
from website.words import say

_MOST_FURTHER_RESULTS = 3
_MOST_EQUATIONS = 3


def pieces(finding: Finding, lang: str) -> Html:
    """How the values were read."""
    return join(_pieces(finding, lang), map(_notice, finding.given.notices))


def matches(finding: Finding, lang: str) -> Html:
    return join(_unfinished(finding, lang), _hits(finding, lang))


def status(finding: Finding, sought: str, lang: str) -> Html | None:
    text = _status(finding, sought, lang)
    return tag("p", text, class_="finder__status") if text else None


def spoken(finding: Finding, sought: str, lang: str) -> str:
    first = _status(finding, sought, lang) or _first_in_words(finding, lang)
    return " ".join([first, *(notice.message for notice in finding.given.notices)])


def _status(finding: Finding, sought: str, lang: str) -> str:
    if not finding.given.pieces:
        return say(lang, "view.find.start")
    if finding.hits:
        return ""
    if sought or finding.given.asked:
        return say(lang, "view.find.none-sought")
    return say(lang, "view.find.too-few" if finding.unfinished else "view.find.none")


def _first_in_words(finding: Finding, lang: str) -> str:
    step = finding.hits[0][0].steps[-1]
    calculator, result = step.answer.calculator, step.answer.show(step.key)
    return say(
        lang,
        "view.find.spoken",
        count=len(finding.hits),
        title=_title(calculator, lang),
        label=calculator.label(step.key, lang),
        result=f"{result}, {say(lang, 'core.void')}" if step.is_void else result,
    )


def _title(calculator: Form, lang: str) -> str:
    return str(calculator.words(lang)["title"])


def _link(placing: Placing) -> str:
    return address(f"{placing.formula.section}/{placing.formula.id}/", placing.query)


def _pieces(finding: Finding, lang: str) -> Content:
    pieces = [[" ", tag("span", piece.shown, data_piece=True)] for piece in finding.given.pieces]
    return tag("p", say(lang, "view.find.read-as"), pieces, class_="finder__pieces") if pieces else None


def _notice(notice: Notice) -> Html:
    tone = "error" if notice.voids else "warning"
    return tag("p", notice.message, class_=f"message message--{tone}", data_warning=notice.code)


def _section(lang: str, heading: str, advice: str, content: Html) -> Html:
    return join(
        tag("h2", say(lang, f"view.find.{heading}")),
        tag("p", say(lang, f"view.find.{advice}"), class_="finder__advice"),
        content,
    )


def _hits(finding: Finding, lang: str) -> Content:
    cards = [_card(readings, lang, first=place == 0) for place, readings in enumerate(finding.hits)]
    return _section(lang, "hits", "advice", tag("ol", cards, class_="hits")) if cards else None


def _unfinished(finding: Finding, lang: str) -> Content:
    items = [
        tag(
            "li",
            tag("a", tag("strong", _title(placing.formula, lang)), tag("small", answer.needs), href=_link(placing)),
        )
        for placing, answer in finding.unfinished
    ]
    links = tag("ul", items, class_="link-list link-list--columns", data_unfinished=True)
    return _section(lang, "unfinished", "unfinished-advice", links) if items else None


def _card(readings: list[Way], lang: str, *, first: bool) -> Html:
    best, *others = readings
    title = " → ".join(_title(step.answer.calculator, lang) for step in best.steps)
    more = tag(
        "details",
        tag("summary", say(lang, "view.find.readings", count=len(others))),
        (_reading(way, lang, brief=True) for way in others),
        class_="study-details hit__others",
        open=first,
    )
    return tag(
        "li",
        tag("h3", tag("a", title, href=_link(best.steps[0].plan.placing))),
        _reading(best, lang, brief=False),
        more if others else None,
        class_="hit",
        data_hit=" ".join(best.calculators),
    )


def _reading(way: Way, lang: str, *, brief: bool) -> Html:
    unused = say(lang, "view.find.unused", values="; ".join(piece.shown for piece in way.unused))
    numbers = range(1, len(way.steps) + 1) if len(way.steps) > 1 else [0]
    return tag(
        "div",
        tag("p", unused, class_="message message--warning", data_warning="unused") if way.unused else None,
        (_calculation(step, number, brief) for step, number in zip(way.steps, numbers, strict=True)),
        class_="reading",
    )


def _calculation(step: Calculation, number: int, brief: bool) -> Html:
    """`number` is its place in a route, or 0."""
    answer, lang = step.answer, step.answer.lang
    title = _title(answer.calculator, lang)
    link = tag(
        "a",
        say(lang, "view.find.open"),
        tag("span", f": {title}, {answer.calculator.label(step.key, lang)}", class_="visually-hidden"),
        href=_link(step.plan.placing),
        class_="button icon icon-arrow-right",
    )
    outcome = tag(
        "p",
        tag("span", _stated(answer, step.key), class_="reading__result", data_found=step.key),
        tag("small", answer.calculator.label(step.key, lang)),
    )
    return join(
        tag("p", say(lang, "view.find.step", number=number, title=title), class_="reading__step") if number else None,
        tag("div", outcome, link, class_="reading__head"),
        None if brief else _equation(step),
        tag("ul", _roles(step), class_="reading__roles"),
        None if brief or number == 1 else _further(step),
        map(_notice, answer.warnings),
    )


def _stated(answer: Answer, key: str) -> Html:
    value = answer.show(key)
    void = [tag("s", value), " ", tag("span", say(answer.lang, "core.void"), class_="void-mark")]
    return join(symbol(answer.calculator.symbols[key]), " = ", void if key in answer.void else value)


def _equation(step: Calculation) -> Content:
    """The last relations on the way to the result, as the sheet has them."""
    needed = [each.working for each in step.answer.steps if each.key == step.key or each.key in step.plan.path]
    relations = list(dict.fromkeys(relation for working in needed if working for relation in working.relations))
    letters = MathML(step.answer.lang, step.answer.calculator.symbols)
    equations = [chain(letters, left, right) for left, right, _ in relations[-_MOST_EQUATIONS:]]
    return tag("div", equations, class_="reading__formula") if equations else None


def _roles(step: Calculation) -> list[Html]:
    answer, placing, lang = step.answer, step.plan.placing, step.answer.lang
    symbols, items = answer.calculator.symbols, []
    for key in [key for key in answer.calculator.fields if key in placing.roles]:
        reading = placing.roles[key].reading
        note = "carried" if not placing.pieces[key].text else "" if key in step.plan.path else "idle"
        value = [symbol(symbols[key]), " = ", _as_taken(answer, key, reading)] if reading else answer.show(key)
        items.append(_role(answer, key, value, note and say(lang, f"view.find.{note}"), data_role=key))
    return items + [
        _role(answer, key, _stated(answer, key), say(lang, "core.assumed"), data_assumed=key) for key in answer.assumed
    ]


def _as_taken(answer: Answer, key: str, reading: Reading) -> str:
    taken = as_taken(reading, answer.calculator.variables[key], answer.lang)
    return as_understood(reading) if taken == reading.shown else taken


def _role(answer: Answer, key: str, value: Content, note: str, **attributes: object) -> Html:
    meaning = tag("span", answer.calculator.label(key, answer.lang), [", ", tag("em", note)] if note else None)
    return tag("li", tag("span", value), " ", meaning, **attributes)


def _further(step: Calculation) -> Content:
    answer = step.answer
    variables = answer.calculator.variables
    keys = [key for key in ranked(answer) if key != step.key and key in variables]
    keys.sort(key=lambda key: variables[key].kind.name != variables[step.key].kind.name)
    results = [[" ", tag("span", _stated(answer, key))] for key in keys[:_MOST_FURTHER_RESULTS]]
    return tag("p", say(answer.lang, "view.find.also"), results, class_="reading__further") if keys else None
