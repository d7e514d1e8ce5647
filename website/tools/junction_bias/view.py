"""The part's symbol with its voltages, and the verdict."""

from hamcore.tools.tool_messages import ToolMessages
from hamcore.tools.workshop.junction_bias import TERMINALS
from website.calculator.attempt import Attempt
from website.calculator.response import Response
from website.plots.lettering import lettering
from website.tools import plain
from website.tools.headline import headline
from website.tools.sketch import path, sketch, text
from website.views.markup import Html
from website.words import say

_TRANSISTOR = "M136 60a26 26 0 0 0 52 0a26 26 0 0 0-52 0M116 60h36m0-15v30m0-21l22-14V12M152 66l22 14v28"
_OUTLINES = {"diode": "M104 60h120M150 46v28l28-14zM178 46v28", "npn": _TRANSISTOR, "pnp": _TRANSISTOR}
_EMITTER_ARROWS = {"npn": "M174 80l-11-2.5 4.2-6.5z", "pnp": "M154 67.3l11 2.5-4.2 6.5z"}
# In the direction of conventional current.
_CURRENTS = {"diode": "M138 88h52l-7-3v6l7-3", "npn": "M204 36v48l-3-7h6l-3 7", "pnp": "M204 84V36l-3 7h6l-3-7"}
_PLACES = {
    "U_A": (140, 34, "end"), "U_K": (188, 34, "start"),
    "U_B": (110, 60, "end"), "U_C": (182, 14, "start"), "U_E": (182, 104, "start"),
}  # fmt: skip


def _picture(attempt: Attempt, part: str, conducts: bool) -> Html:
    readings, labels = attempt.entries.readings, []
    for key in TERMINALS[part]:
        labels.append(text(lettering(key, f" = {readings[key].shown}" if key in readings else ""), *_PLACES[key]))
    return sketch(
        say(attempt.lang, f"view.junction-bias.{part}"),
        120,
        path(_OUTLINES[part]),
        path(_EMITTER_ARROWS[part], "solid") if part in _EMITTER_ARROWS else None,
        path(_CURRENTS[part], "accent solid bold") if conducts else None,
        labels,
    )


def extend(response: Response, attempt: Attempt) -> None:
    plain.extend(response, attempt)
    answer, part = attempt.answer, attempt.entries.choices.get("part")
    if part is None:
        return
    conducts = bool(answer and answer.values.get("conducts"))
    response["regions"]["picture"] = _picture(attempt, part, conducts)
    if answer and not answer.needs:
        code = f"verdicts.{'diode' if part == 'diode' else 'transistor'}-{'on' if conducts else 'off'}"
        headline(response, answer, ToolMessages(answer).say(code), answer.show("state"))
