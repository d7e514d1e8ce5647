"""A network's circuit diagram, which shows how its expression was understood."""

from typing import NamedTuple

from hamcore.quantities.showing import portable_value, show
from hamcore.tools.tool_messages import ToolMessages
from hamcore.tools.workshop.network import TOOL, Network
from hamcore.tools.workshop.network_syntax import SERIES, Group
from website.calculator.attempt import Attempt
from website.calculator.response import Response
from website.tools.headline import headline
from website.tools.symbols import SYMBOL_LENGTH, SYMBOLS, UPRIGHT
from website.views.markup import Html, address, tag

_LEAD, _END, _ROW = 10, 8, 44
# A label's width is reckoned from its length, generously enough for a wide font.
_CHARACTER = 7
# What a phone of 360 px shows while the lettering shrinks by no more than a tenth.
_WIDEST = 360


class _Drawing(NamedTuple):
    """`length` is along the current, `breadth` across it. The wire enters and leaves on the first line across."""

    length: int
    breadth: int
    path: str
    labels: list[Html]


class _Layout(NamedTuple):
    """The current runs to the right or, if `is_upright`, downwards."""

    network: Network
    lang: str
    is_upright: bool

    def part(self, index: int, along: int, across: int) -> _Drawing:
        text, symbol = show(self.network.values[index], self.network.kind, self.lang), SYMBOLS[self.network.kind]
        width = _CHARACTER * len(text)
        if self.is_upright:
            label = tag("text", text, x=across + 11, y=along + SYMBOL_LENGTH // 2 + 4)
            return _Drawing(SYMBOL_LENGTH, width + 30, f"M{along} {across}{symbol}", [label])
        lead = max(0, width + 4 - SYMBOL_LENGTH) // 2
        label = tag("text", text, x=along + lead + SYMBOL_LENGTH // 2, y=across - 13)
        return _Drawing(SYMBOL_LENGTH + 2 * lead, _ROW, f"M{along} {across}h{lead}{symbol}h{lead}", [label])

    def draw(self, node: Group | int, along: int, across: int) -> _Drawing:
        if isinstance(node, int):
            return self.part(node, along, across)
        members: list[_Drawing] = []
        if node.sign == SERIES:
            for member in node.members:
                members.append(self.draw(member, along + sum(each.length for each in members), across))
            length, breadth, wires = sum(each.length for each in members), max(each.breadth for each in members), ""
        else:
            lines = [across]
            for member in node.members:
                members.append(self.draw(member, along + _LEAD, lines[-1]))
                lines.append(lines[-1] + members[-1].breadth)
            length, breadth = max(each.length for each in members) + 2 * _LEAD, lines.pop() - across
            end = along + length - _LEAD
            wires = f"M{along} {across}h{_LEAD}V{lines[-1]}M{along + length} {across}H{end}V{lines[-1]}"
            for each, line in zip(members, lines, strict=True):
                wires += f"M{along + _LEAD + each.length} {line}H{end}"
        labels = [label for each in members for label in each.labels]
        return _Drawing(length, breadth, wires + "".join(each.path for each in members), labels)

    def svg(self) -> tuple[int, Html]:
        """With its width."""
        across = 10 if self.is_upright else 28
        length, breadth, path, labels = self.draw(self.network.tree, _END, across)
        terminals = [tag("circle", cx=along, cy=across, r=3) for along in (_END - 3, _END + length + 3)]
        width, height = (breadth, length + 2 * _END) if self.is_upright else (length + 2 * _END, breadth)
        return width, tag(
            "svg",
            tag("g", tag("path", d=path), terminals, transform=UPRIGHT if self.is_upright else None),
            labels,
            viewBox=f"0 0 {width} {height}",
            width=width,
            data_upright=self.is_upright,
            data_wide=width > _WIDEST,
            aria_hidden="true",
        )


def _circuit(network: Network, lang: str, description: str) -> Html:
    """A long circuit stands upright. One that is too wide either way keeps its lettering readable and scrolls."""
    width, drawing = _Layout(network, lang, is_upright=False).svg()
    if width > _WIDEST:
        width, drawing = min((width, drawing), _Layout(network, lang, is_upright=True).svg())
    focus = 0 if width > _WIDEST else None
    return tag("div", drawing, class_="network", role="img", aria_label=description, tabindex=focus)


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
