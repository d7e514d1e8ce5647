"""Each solution as a circuit, with the source on the left."""

from hamcore.quantities.kinds import RESISTANCE
from hamcore.tools.workshop.l_match import TOOL, Circuit, in_words
from website.calculator.attempt import Attempt
from website.calculator.fields import result
from website.calculator.response import Response
from website.calculator.summary import sentence
from website.tools.facts import fact, facts
from website.tools.headline import headline
from website.tools.symbols import SYMBOL_LENGTH, SYMBOLS, UPRIGHT
from website.views.markup import Html, join, tag
from website.words import say

_LEFT, _RIGHT, _TOP = 24, 296, 28
_BOTTOM = _TOP + SYMBOL_LENGTH


def _drawing(circuit: Circuit, lang: str) -> Html:
    shunt_leads = circuit[0].place == "shunt"
    series_x, shunt_x = (190, 92) if shunt_leads else (64, 184)
    level, upright = f"M{_LEFT} {_BOTTOM}H{_RIGHT}M{_LEFT} {_TOP}", f"M{_TOP} {_RIGHT}{SYMBOLS[RESISTANCE]}"
    marks = [tag("circle", cx=_LEFT, cy=y, r=3, class_="hollow") for y in (_TOP, _BOTTOM)]
    for part in circuit:
        if part.place == "series":
            level += f"H{series_x}{SYMBOLS[part.kind]}"
            marks.append(tag("text", part.show(lang), x=series_x + 32, y=_TOP - 14, class_="match__value"))
        else:
            upright += f"M{_TOP} {shunt_x}{SYMBOLS[part.kind]}"
            marks += [tag("circle", cx=shunt_x, cy=y, r=2, class_="solid") for y in (_TOP, _BOTTOM)]
            marks.append(tag("text", part.show(lang), x=shunt_x + 14, y=_TOP + 37, class_="match__value match__beside"))
    return tag(
        "svg",
        tag("path", d=f"{level}H{_RIGHT}"),
        tag("path", d=upright, transform=UPRIGHT),
        marks,
        tag("text", say(lang, "view.l-match.source"), x=_LEFT, y=_BOTTOM + 18),
        tag("text", say(lang, "view.l-match.load"), x=_RIGHT, y=_BOTTOM + 18),
        viewBox=f"0 0 328 {_BOTTOM + 24}",
        role="img",
        aria_label=in_words(circuit, lang),
    )


def _figure(number: int, circuit: Circuit, lang: str) -> Html:
    letters = {part.place: part.letter for part in circuit}
    shape = letters["series"] + letters["shunt"] if len(circuit) == 2 else "single"
    title = say(lang, "view.l-match.solution", number=number, shape=say(lang, f"view.l-match.shapes.{shape}"))
    return tag("figure", tag("figcaption", title), _drawing(circuit, lang), class_="diagram match")


def extend(response: Response, attempt: Attempt) -> None:
    answer, lang, regions = attempt.answer, attempt.lang, response["regions"]
    if answer is None:
        return
    if (circuits := TOOL.details(answer)) is None:
        regions["summary"] = sentence(answer.needs)
        return
    regions["facts"] = facts([fact(answer, "shunt_at")])
    regions["drawing"] = join(
        tag("h2", say(lang, "view.l-match.title")) if circuits else None,
        (_figure(number, circuit, lang) for number, circuit in enumerate(circuits, 1)),
        # The drawings show these values.
        tag("p", (result(answer, key) for key in ("circuits", "series_parts", "shunt_parts")), hidden=True),
    )
    if circuits:
        main = " · ".join(part.show(lang) for part in circuits[0])
        headline(response, answer, main, say(lang, "view.l-match.first", count=len(circuits)))
    else:
        regions["summary"] = sentence(answer.steps[0].text)
