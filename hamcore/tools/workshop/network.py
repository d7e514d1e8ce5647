"""Resistors, inductors or capacitors in series and in parallel, reduced step by step."""

import math
import re
from contextlib import suppress
from typing import NamedTuple

from hamcore.answer import Answer
from hamcore.calculator import Text, Variable
from hamcore.entries import Entries
from hamcore.messages import InputError, quoted
from hamcore.quantities.domains import NOT_NEGATIVE
from hamcore.quantities.kinds import CAPACITANCE, INDUCTANCE, RESISTANCE, Kind
from hamcore.quantities.literal import read_literal
from hamcore.quantities.readings import MAX_CHARACTERS
from hamcore.quantities.showing import best_unit, exact_digits, show
from hamcore.tools.fitted_tool import FittedTool
from hamcore.tools.tool_messages import ToolMessages
from hamcore.tools.workshop.any_unit import written_unit
from hamcore.tools.workshop.network_syntax import PARALLEL, SERIES, Group, Parser, parts

_KINDS = (RESISTANCE, CAPACITANCE, INDUCTANCE)
_WORKING_DIGITS = 5


class Network(NamedTuple):
    tree: Group | int
    values: list[float]
    kind: Kind


def _kinds_of_part(part: str, lang: str) -> list[Kind]:
    """What a part could be: 10 nF only a capacitor, 10n also an inductor, 10 anything."""
    # Forgiving its case would turn a megohm beside a capacitor into a millifarad.
    if re.fullmatch("M[0-9]*", written_unit(part, lang)):
        return [RESISTANCE]
    possible = []
    for kind in _KINDS:
        with suppress(InputError):
            read_literal(part, kind, lang)
            possible.append(kind)
    return possible


def _shared(possible: list[list[Kind]]) -> list[Kind]:
    return [kind for kind in _KINDS if all(kind in each for each in possible if each)]


def _kind_of(entry: object, lang: str) -> Kind | None:
    if not isinstance(entry, str) or len(entry) > MAX_CHARACTERS:
        return None
    return next(iter(_shared([_kinds_of_part(part, lang) for part in parts(entry)])), None)


def _read_parts(texts: list[str], messages: ToolMessages) -> tuple[list[float], Kind]:
    lang = messages.lang
    kinds = _shared([_kinds_of_part(text, lang) for text in texts])
    if not kinds:
        raise messages.error("mixed-kinds", "expression")
    kind = kinds[0]
    readings = [read_literal(text, kind, lang, "expression") for text in texts]
    # Capacitors and inductors follow opposite rules, so 100n alone cannot be guessed.
    if kinds == [CAPACITANCE, INDUCTANCE]:
        raise messages.error("needs-unit", "expression")
    for text, reading in zip(texts, readings, strict=True):
        if not NOT_NEGATIVE.admits(reading.value):
            raise messages.error("impossible-part", "expression", text=quoted(text))
        messages.answer.warnings += reading.notices
        if kind is not RESISTANCE and reading.value >= 1e-3 and not written_unit(text, lang):
            messages.warn("bare-number", "expression", text=quoted(text), value=reading.shown)
    return [reading.value for reading in readings], kind


def _reduce(node: Group | int, network: Network, messages: ToolMessages) -> float:
    if isinstance(node, int):
        return network.values[node]
    values = [_reduce(member, network, messages) for member in node.members]
    # One unit for the whole line, so that its numbers can be typed as they stand.
    unit = best_unit(min(filter(None, values), default=0), network.kind.ladder)

    def in_that_unit(value: float) -> str:
        return show(value, network.kind, messages.lang, exact_digits(value, _WORKING_DIGITS), unit.symbol)

    shown = list(map(in_that_unit, values))
    if (node.sign == SERIES) != (network.kind is CAPACITANCE):
        total, working = math.fsum(values), " + ".join(shown)
    elif 0 in values:
        total, working = 0.0, f" {node.sign} ".join(shown)
    else:
        total = 1 / math.fsum(1 / value for value in values)
        working = "1 / (" + " + ".join(f"1/({each})" for each in shown) + ")"
    if total and best_unit(total, network.kind.ladder) != unit:
        working += f" = {show(total, network.kind, messages.lang, unit=unit.symbol)}"
    code = "parallel" if node.sign == PARALLEL else "series"
    messages.step(code, show(total, network.kind, messages.lang), working=working)
    return total


def _run(entries: Entries, answer: Answer) -> Network | None:
    messages, text = ToolMessages(answer), entries.texts.get("expression")
    if text is None:
        messages.need("expression")
        return None
    network = Network(Parser(text, messages).parse(), *_read_parts(parts(text), messages))
    answer.values["total"] = _reduce(network.tree, network, messages)
    answer.warnings = list(dict.fromkeys(answer.warnings))
    if not answer.steps:
        messages.step("single", answer.show("total"))
    return network


TOOL = FittedTool(
    "network",
    source="expression",
    kind_of=_kind_of,
    fitted=("total",),
    fields={"expression": Text(), "total": Variable(RESISTANCE, domain=NOT_NEGATIVE, result_only=True)},
    run=_run,
    example={"expression": "100 Ω + (1k + 2k2) || 470 Ω"},
    related=(
        "resistors-series",
        "resistors-parallel",
        "capacitors-series",
        "capacitors-parallel",
        "inductors-series",
        "e-series",
    ),
    order=6,
)
