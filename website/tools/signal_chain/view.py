"""The level diagram of a signal chain, and how each of its rows was read."""

from hamcore.answer import Answer
from hamcore.quantities.kinds import POWER
from hamcore.quantities.showing import show_number
from hamcore.tools.tool_messages import ToolMessages
from hamcore.tools.workshop.signal_chain import TOOL, Stage, factor, signed
from website.calculator.attempt import Attempt
from website.calculator.response import Response
from website.tools.headline import headline
from website.views.markup import Html, join, tag

_WIDTH, _TOP, _BOTTOM, _MARGIN = 330, 24, 140, 26
# With more points than this, only some are lettered.
_MOST_LABELS = 8


def _diagram(answer: Answer, stages: list[Stage]) -> Html:
    messages, power = ToolMessages(answer), answer.numbers.get("P_in")
    start = POWER.by_symbol["dBm"].from_base(power) if power else 0
    levels = [start + total for total in (0, *(stage.total for stage in stages))]
    names = [messages.say("input"), *(str(stage.number) for stage in stages)]
    low, span = min(levels), max(max(levels) - min(levels), 1)
    points = [
        (
            round(_MARGIN + (_WIDTH - 2 * _MARGIN) * index / len(stages)),
            round(_BOTTOM - (_BOTTOM - _TOP) * (level - low) / span),
        )
        for index, level in enumerate(levels)
    ]
    floor, every = _BOTTOM + 16, -(-len(points) // _MOST_LABELS)
    line = "M" + "L".join(f"{x} {y}" for x, y in points)
    marks = [
        join(
            tag("path", d=f"M{x} {y}V{floor}", class_="levels__grid"),
            tag("circle", cx=x, cy=y, r=3.5),
            tag("text", show_number(round(level, 1), answer.lang), x=x, y=y - 9, class_="levels__value"),
            tag("text", name, x=x, y=floor + 15),
        )
        for (x, y), level, name in list(zip(points, levels, names, strict=True))[::-every]
    ]
    caption = messages.say("diagram", unit="dBm" if power else "dB")
    drawing = tag(
        "svg",
        tag("path", d=f"{line}V{floor}H{_MARGIN}z", class_="levels__area"),
        tag("path", d=line, class_="levels__line"),
        marks,
        viewBox=f"0 0 {_WIDTH} {floor + 20}",
        role="img",
        aria_label=f"{caption}: " + "; ".join(show_number(round(level, 1), answer.lang) for level in levels),
    )
    return tag("figure", drawing, tag("figcaption", caption), class_="levels")


def extend(response: Response, attempt: Attempt) -> None:
    answer, lang = attempt.answer, attempt.lang
    stages = TOOL.details(answer) or []
    rows = {
        str(stage.number): [signed(stage.gain, lang), f"× {show_number(factor(stage.gain), lang)}"] for stage in stages
    }
    response["control"] = {"rows": rows}
    if answer and stages:
        response["regions"]["diagram"] = _diagram(answer, stages)
        output = [f"{answer.show('P_out')} = {answer.show('P_out', 'dBm')}"] if "P_out" in answer.values else []
        headline(response, answer, signed(stages[-1].total, lang), f"× {answer.show('power_ratio')}", *output)
