"""Every network of one series and one shunt part that matches a load to a resistive source."""

import math
from typing import NamedTuple

from hamcore.algebra.evaluate import evaluate
from hamcore.algebra.parse import parse_expression
from hamcore.answer import Answer, Step
from hamcore.calculator import Variable
from hamcore.entries import Entries
from hamcore.quantities import kinds, plausible
from hamcore.quantities.domains import ANY, NOT_NEGATIVE
from hamcore.quantities.plausible import Plausible
from hamcore.quantities.showing import show
from hamcore.tools.calculation import Calculation
from hamcore.tools.tool import Tool
from hamcore.tools.workshop.line_input import LINE_IMPEDANCE
from hamcore.words import say

# Beyond this, real coils lose a noticeable part of the power.
_HIGH_Q = 10
# Beyond this ratio of two impedances, rounding would decide which solutions there are.
_WIDEST_RATIO = 1e6


class Part(NamedTuple):
    """`place` is series or shunt, `letter` L or C, and `value` in henries or farads."""

    place: str
    letter: str
    value: float

    @property
    def kind(self) -> kinds.Kind:
        return kinds.INDUCTANCE if self.letter == "L" else kinds.CAPACITANCE

    def show(self, lang: str) -> str:
        return show(self.value, self.kind, lang)


# From the source to the load.
Circuit = tuple[Part, ...]


class _Way(NamedTuple):
    """One solution as expressions: its Q and its two reactances. `shunt_at` is the load or the source."""

    shunt_at: str
    q: str
    series: str
    shunt: str


class _Solution(NamedTuple):
    """`reactances` has the parts that are needed, by place, from the source to the load."""

    way: _Way
    reactances: dict[str, float]

    @property
    def is_low_pass(self) -> bool:
        return self.reactances.get("series", 1) > 0 > self.reactances.get("shunt", -1)


_PARALLEL_RESISTANCE = "(R**2 + X**2)/R"
_FOR_A_RESISTANCE = (
    _Way("load", "R/Z0 - 1", "Q*Z0", "-R/Q"),
    _Way("load", "R/Z0 - 1", "-Q*Z0", "R/Q"),
    _Way("source", "Z0/R - 1", "Q*R", "-Z0/Q"),
    _Way("source", "Z0/R - 1", "-Q*R", "Z0/Q"),
)
_FOR_AN_IMPEDANCE = (
    _Way("load", "R_p/Z0 - 1", "Q*Z0", "-R_p/(Q + X/R)"),
    _Way("load", "R_p/Z0 - 1", "-Q*Z0", "R_p/(Q - X/R)"),
    _Way("source", "Z0/R - 1", "Q*R - X", "-Z0/Q"),
    _Way("source", "Z0/R - 1", "-(Q*R) - X", "Z0/Q"),
)


def _solutions(known: dict[str, float]) -> list[_Solution]:
    """The low-pass comes first. There always is one, though it may need only one part, or none."""
    numbers = known | {"R_p": evaluate(parse_expression(_PARALLEL_RESISTANCE), known)}
    found: dict[tuple[str, ...], _Solution] = {}
    for way in _FOR_AN_IMPEDANCE if known["X"] else _FOR_A_RESISTANCE:
        if (square := evaluate(parse_expression(way.q), numbers)) < 0:
            continue
        numbers["Q"] = math.sqrt(square)
        series, shunt = (evaluate(parse_expression(text), numbers) for text in (way.series, way.shunt))
        # What rounding leaves of a part that is not needed is no part.
        parts = [("series", series)] if abs(series) > 1e-9 * known["R"] else []
        parts += [("shunt", shunt)] if abs(shunt) < 1e9 * numbers["R_p"] else []
        reactances = dict(parts if way.shunt_at == "load" else parts[::-1])
        # Several ways lead to the same single part.
        found.setdefault(tuple(reactances) if len(reactances) < 2 else way, _Solution(way, reactances))
    low_pass = next(solution for solution in found.values() if solution.is_low_pass)
    return sorted(found.values(), key=lambda each: (each != low_pass, each.way.shunt_at != low_pass.way.shunt_at))


def _part(work: Calculation, way: _Way, place: str, is_main: bool) -> Part:
    reactance = work.interim(f"X_{place} = {way.series if place == 'series' else way.shunt}")
    letter = "L" if reactance > 0 else "C"
    expression = f"X_{place}/(2*pi*f)" if letter == "L" else f"1/(2*pi*f*abs(X_{place}))"
    value = work.result(f"{letter} = {expression}") if is_main else work.interim(f"{letter}_{place} = {expression}")
    return Part(place, letter, value)


def _work_out(work: Calculation, solutions: list[_Solution]) -> list[Circuit]:
    circuits, side = [], None
    for number, (way, reactances) in enumerate(solutions, 1):
        if number > 1:
            text = work.say("other-sign" if way.shunt_at == side else "other-side", number=number)
            work.answer.steps.append(Step("other", "", text=text))
        if way.shunt_at != side:
            side = way.shunt_at
            if side == "load" and work.known["X"]:
                work.interim(f"R_p = {_PARALLEL_RESISTANCE}")
            if len(reactances) == 2:
                work.step(f"shunt-at.{side}")
            (work.result if number == 1 else work.interim)(f"Q = sqrt({way.q})")
        if len(reactances) == 1:
            work.step("one-part")
        circuits.append(tuple(_part(work, way, place, number == 1) for place in reactances))
    return circuits


def in_words(circuit: Circuit, lang: str) -> str:
    return ", ".join(say(lang, TOOL.message_path(f"parts.{part.place}"), value=part.show(lang)) for part in circuit)


def _list(work: Calculation, circuits: list[Circuit]) -> None:
    answer = work.answer
    answer.values["circuits"] = [" ".join(f"{part.place}-{part.letter}" for part in circuit) for circuit in circuits]
    answer.texts["circuits"] = "; ".join(in_words(circuit, work.lang) for circuit in circuits) or "–"
    for place in ("series", "shunt"):
        parts = [next((part for part in circuit if part.place == place), None) for circuit in circuits]
        answer.values[f"{place}_parts"] = [part.value if part else 0.0 for part in parts]
        answer.texts[f"{place}_parts"] = "; ".join(part.show(work.lang) if part else "–" for part in parts) or "–"


def _run(entries: Entries, answer: Answer) -> list[Circuit] | None:
    work = Calculation(answer)
    known = work.known
    if missing := [key for key in ("R", "f") if key not in known]:
        work.need(*missing)
        return None
    work.assume("X")
    work.assume("Z0")
    if max(known["R"], known["Z0"], abs(known["X"])) > _WIDEST_RATIO * min(known["R"], known["Z0"]):
        raise work.error("too-far", "X" if abs(known["X"]) > max(known["R"], known["Z0"]) else "R")
    solutions = _solutions(known)
    answer.values |= {"L": 0.0, "C": 0.0}
    if not solutions[0].reactances:
        work.step("matched")
        _list(work, [])
        return []
    circuits = _work_out(work, solutions)
    if len(circuits[0]) == 2:
        side = solutions[0].way.shunt_at
        answer.values["shunt_at"], answer.texts["shunt_at"] = side, work.say(f"sides.{side}")
    _list(work, circuits)
    if max(answer.numbers["Q"], abs(known["X"]) / known["R"]) > _HIGH_Q:
        work.warn("high-q", "R")
    return circuits


TOOL = Tool(
    "l-match",
    fields={
        "R": Variable(kinds.RESISTANCE, plausible=Plausible(0.01, 1e6, units=("Ω", "kΩ")), imaginary="X"),
        "X": Variable(kinds.RESISTANCE, domain=ANY, default=0, measure="reactance"),
        "f": Variable(kinds.FREQUENCY, plausible=plausible.ANTENNA_FREQUENCY),
        "Z0": Variable(kinds.RESISTANCE, default=50, plausible=LINE_IMPEDANCE),
        "L": Variable(kinds.INDUCTANCE, domain=NOT_NEGATIVE, result_only=True),
        "C": Variable(kinds.CAPACITANCE, domain=NOT_NEGATIVE, result_only=True),
        "Q": Variable(kinds.NUMBER, domain=NOT_NEGATIVE, result_only=True),
        "R_p": Variable(kinds.RESISTANCE, result_only=True),
        **{
            f"{letter}_{place}": Variable(kind, f"{letter}_{index}", ANY, result_only=True)
            for letter, kind in (("X", kinds.RESISTANCE), ("L", kinds.INDUCTANCE), ("C", kinds.CAPACITANCE))
            for place, index in (("series", "s"), ("shunt", "p"))
        },
    },
    run=_run,
    example={"R": "20 Ω", "X": "-40 Ω", "f": "3.65 MHz"},
    related=("line-input", "swr-load", "quarter-wave-transformer", "transformer", "impedance", "e-series"),
    order=11,
)
