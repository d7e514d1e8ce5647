"""A network's circuit diagram, which shows how its expression was understood."""

from typing import NamedTuple

from hamcore.quantities.kinds import CAPACITANCE, INDUCTANCE, RESISTANCE
from hamcore.quantities.showing import portable_value, show
from hamcore.tools.tool_messages import ToolMessages
from hamcore.tools.workshop.network import TOOL, Network
from hamcore.tools.workshop.network_syntax import SERIES, Group
from website.calculator.attempt import Attempt
from website.calculator.response import Response
from website.tools.headline import headline
from website.views.markup import Html, address, tag

_PART_WIDTH, _PART_HEIGHT, _LEAD = 64, 44, 10
# Each is drawn from left to right across a part's width.
_SYMBOLS = {
    RESISTANCE: "h16m0-6h32v12h-32zm32 6h16",
    CAPACITANCE: "h28m0-9v18m8-18v18m0-9h28",
    INDUCTANCE: "h12" + "a5 6 0 0 1 10 0" * 4 + "h12",
}


class _Drawing(NamedTuple):
    """Its wire enters at the top left and leaves at the top right."""

    width: int
    height: int
    path: str
    labels: list[Html]


def _draw(node: Group | int, x: int, y: int, network: Network, lang: str) -> _Drawing:
    if isinstance(node, int):
        label = tag("text", show(network.values[node], network.kind, lang), x=x + _PART_WIDTH // 2, y=y - 13)
        return _Drawing(_PART_WIDTH, _PART_HEIGHT, f"M{x} {y}{_SYMBOLS[network.kind]}", [label])
    members: list[_Drawing] = []
    if node.sign == SERIES:
        for member in node.members:
            members.append(_draw(member, x + sum(each.width for each in members), y, network, lang))
        width, height, wires = sum(each.width for each in members), max(each.height for each in members), ""
    else:
        tops = [y]
        for member in node.members:
            members.append(_draw(member, x + _LEAD, tops[-1], network, lang))
            tops.append(tops[-1] + members[-1].height)
        width, height = max(each.width for each in members) + 2 * _LEAD, tops.pop() - y
        right = x + width - _LEAD
        wires = f"M{x} {y}h{_LEAD}V{tops[-1]}M{x + width} {y}H{right}V{tops[-1]}"
        wires += "".join(f"M{x + _LEAD + each.width} {top}H{right}" for each, top in zip(members, tops, strict=True))
    labels = [label for each in members for label in each.labels]
    return _Drawing(width, height, wires + "".join(each.path for each in members), labels)


def _circuit(network: Network, lang: str, description: str) -> Html:
    top, end = 28, 8
    width, height, path, labels = _draw(network.tree, end, top, network, lang)
    terminals = [tag("circle", cx=x, cy=top, r=3) for x in (end - 3, end + width + 3)]
    width += 2 * end
    # A long chain keeps its lettering readable and scrolls instead.
    drawing = tag(
        "svg",
        tag("path", d=path),
        terminals,
        labels,
        viewBox=f"0 0 {width} {height}",
        width=width,
        data_wide=width > 400,
        aria_hidden="true",
    )
    return tag(
        "div", drawing, class_="network", role="img", aria_label=description, tabindex=0 if width > 400 else None
    )


def extend(response: Response, attempt: Attempt) -> None:
    answer = attempt.answer
    if answer is None or (network := TOOL.details(answer)) is None:
        return
    lang = answer.lang
    response["regions"]["circuit"] = _circuit(network, lang, answer.show("expression"))
    if total := answer.numbers["total"]:
        link = address("tools/e-series/", [("value", portable_value(total, network.kind, lang, 7))])
        response["regions"]["onward"] = tag("a", ToolMessages(answer).say("standard-value"), href=link, class_="button")
    headline(response, answer, answer.show("total"), answer.calculator.label("total", lang))
