"""The steps behind one figure of the sheet: the decisive ones first, and what they rest on in a fold."""

from copy import copy

from hamcore.answer import Answer, Step
from hamcore.quantities import kinds
from hamcore.quantities.showing import show
from hamcore.station.lines import column_title
from hamcore.station.sheet import Sheet
from hamcore.station.together import Together
from website.calculator.steps import steps
from website.views.markup import Html, address, join, tag
from website.words import say

# A step in words does not name the values that it rests on, so these do.
_POWER = ("f_low", "a_100", "a_cable", "g_i")
_FIELD = (*_POWER, "E_limit", "d_near")
# For each figure its decisive steps, and those before them.
_STEPS = {
    "P_ant": (("f_low", "a_100", "a_cable", "a_total", "P_ant"), ()),
    "P_erp": (("P_erp",), ("f_low",)),
    "P_eirp": (("P_erp", "P_eirp"), ("f_low",)),
    "allowed": (("allowed", "P_limit", "P_licence"), ()),
    "notify": (("notify",), ("P_eirp",)),
    "d_keep": (("d", "E_strict", "d_keep"), _FIELD),
    "load": (("E", "E_peak", "load", "complies"), _FIELD),
    "P_tx_max": (("P_licence", "P_exposure", "P_tx_max", "complies"), _FIELD),
}
_SUMMED = ("d_keep", "load", "P_tx_max")


def working(sheet: Sheet, index: int, position: int, key: str) -> Html:
    row, lang = sheet.sections[index].assessed.rows[position], sheet.lang
    assert row.answer
    together = sheet.together[index][position] if sheet.together else None
    is_assessed = sheet.station.method or key in ("P_ant", "P_erp", "P_eirp")
    topic = "together" if key in _SUMMED else key
    told = [tag("p", each.text) for each in sheet.remarks if not is_assessed or each.code == topic]
    if not is_assessed:
        content = join(told)
    elif together and key in _SUMMED:
        # A sum is made of each antenna's own distance. Its own verdict would mislead here.
        alone = row.answer.steps_to((*_FIELD, "d", "d_keep"))
        figure = sheet.sections[index].lines[position].cell(key)
        outcome = column_title(key, sheet.station.method, lang) + say(lang, "core.colon") + figure.text
        terms = _sum(together, key, row.answer) if together.is_certain or figure.value else None
        content = join(terms, tag("p", tag("strong", outcome)), told, _fold("alone", row.answer, alone))
    else:
        decisive, before = _STEPS[key]
        found = row.answer.steps_to((*decisive, *before))
        content = join(
            _listed(row.answer, [step for step in found if step.key in decisive]),
            told,
            _fold("before", row.answer, [step for step in found if step.key not in decisive]),
        )
    given = (*row.given, ("together", "true")) if together else row.given
    return tag(
        "div",
        tag("h5", column_title(key, sheet.station.method, lang)),
        content,
        tag("a", say(lang, "view.station.in-calculator"), href=address("tools/station/", given), class_="button"),
        class_="band-line__working",
    )


def _listed(answer: Answer, some: list[Step]) -> Html:
    shortened = copy(answer)
    shortened.steps = some
    return steps(shortened) if some else Html()


def _fold(title: str, answer: Answer, some: list[Step]) -> Html:
    summary = tag("summary", tag("span", say(answer.lang, f"view.station.{title}")))
    return tag("details", summary, _listed(answer, some), class_="fold") if some else Html()


def _sum(together: Together, key: str, answer: Answer) -> Html:
    lang, summed = answer.lang, together.widest if key == "d_keep" else together.tightest

    def word(code: str, **slots: object) -> str:
        return say(lang, f"view.station.together.{code}", **slots)

    def metres(value: float) -> str:
        return show(value, kinds.LENGTH, lang)

    terms = [term for term in summed.terms if term.reach]
    told = [word("term", number=term.number, band=term.band, distance=metres(term.reach)) for term in terms]
    distance, load = metres(summed.distance), show(summed.load, kinds.SHARE, lang)
    told.append(word("sum", terms=" + ".join(metres(term.reach) for term in terms), distance=distance))
    if together.distance is None or together.is_rough:
        told.append(word("no-distance"))
    if summed.load:
        nearest = summed.nearest
        told.append(word("load", number=nearest.number, distance=distance, place=metres(nearest.place), load=load))
    if key == "P_tx_max":
        most = show(answer.numbers["P_tx"] / summed.load**2, kinds.POWER, lang)
        told.append(word("power", power=answer.show("P_tx"), load=load, most=most))
    return tag("ul", (tag("li", text) for text in told), class_="band-line__sum")
