"""How well a chain answers the question: whether it ends in what is sought, and what it leaves over."""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from hamcore.asking.meanings import formula_of
from hamcore.asking.meanings.concepts import names
from hamcore.asking.meanings.meaning import Roles
from hamcore.asking.reading.parts import RANKS
from hamcore.asking.reading.question import Question
from hamcore.asking.reading.sought import Sought
from hamcore.asking.reading.stated import INCIDENTAL, SAME_SORT, Stated
from hamcore.asking.solving.facts import Fact
from hamcore.asking.solving.search import part_of
from hamcore.asking.solving.slots import Slot
from hamcore.asking.solving.tools import WORDS
from hamcore.asking.solving.working import Worked
from hamcore.fields import Text

IGNORED = "-"
# By the sorts sought, the subjects that a reading cannot pass over without probably missing the point.
_TELLING = {
    "": "series parallel transformer divider rectifier regulator zener op-amp inverting non-inverting octaves decades "
    "prescaler backwards efficiency power-factor shunt s-units time-constants distortion selectivity induced balun",
    "frequency": "mixer image harmonic overtone odd fm am usb lsb sampling quadrature intermodulation",
    "power number decibel": "swr reflected duty",
    "resistance voltage": "bridge dropping pair",
    "time": "remaining round-trip",
    "time energy": "battery",
    "time frequency voltage": "divisions",
    "length": "round-trip safety side leg",
}
_TELLING_IF_UNASKED = names("dipole antenna resonance filter battery")
_NARROWING = names("maximum minimum average instant each difference margin error backwards absolute")
_SPREADS = names("before error rms internal matching resonance swr modulation-depth")
_MEASURES = names("peak peak-to-peak rms erp eirp harmonic wavelength")
_EXPECTED_WARNINGS = names("two-answers near-field frequency-missing band-centre flat-angle short-coil")
_UNEXPLAINED, _UNASKED, _AGAINST_THE_USER = 2.0, 4.0, 20.0


class Corrections(NamedTuple):
    """
    roles   for a value's index, the `calculator.key` that it belongs in, or `IGNORED`
    sought  a `calculator.key`, or a kind
    """

    roles: dict[int, str]
    sought: str = ""


class Route(NamedTuple):
    """
    unused       the values that it leaves over although they seem to matter; `unexplained`: such subjects
    unheeded     roles that narrow down what is sought, and of which its last calculator knows nothing
    """

    cost: float
    strain: float
    fact: Fact
    sought: Sought
    unused: tuple[Stated, ...]
    unexplained: frozenset[str]
    unheeded: frozenset[str] = frozenset()
    worked: Worked | None = None

    @property
    def is_complete(self) -> bool:
        return not self.unused and not self.unexplained and self.strain < 0.8


class Judge:
    def __init__(self, question: Question, corrections: Corrections) -> None:
        self._question, self._corrections = question, corrections
        self._wanted_key = corrections.sought if "." in corrections.sought else ""
        self.sought = [self._corrected()] if corrections.sought else question.sought
        self._values = [value for value in question.values if corrections.roles.get(value.index) != IGNORED]
        self._telling = self._telling_subjects()
        # A frequency is never beside the point where there is a coil or a capacitor.
        is_reactive = any(value.sort in ("inductance", "capacitance") for value in question.values)
        self._never_idle = {"frequency"} if is_reactive else set()

    def _corrected(self) -> Sought:
        if self._wanted_key:
            return Sought()
        kind = self._corrections.sought
        sort = SAME_SORT.get(kind, kind)
        roles = next((each.roles for each in self._question.sought if sort in each.sorts), {})
        return Sought((sort,), roles | ({kind: 1.0} if kind != sort else {}))

    def _telling_subjects(self) -> frozenset[str]:
        question, first = self._question, self.sought[0].sorts[:1]
        sorts = {"", *(first or (value.sort for value in question.values))}
        telling = names(" ".join(subjects for of, subjects in _TELLING.items() if sorts & set(of.split(" "))))
        named = (telling if first else telling | _TELLING_IF_UNASKED) & question.passage.concepts
        return named if first == ("number",) else named | (question.concepts & {"secondary-to-primary"})

    def promise(self, fact: Fact) -> float:
        """Low for a fact that explains much for little, and so is worth going on with."""
        used = sum(min(value.weight, 1.2) for value in self._values if fact.used >> value.index & 1)
        return fact.cost - used - len(self._telling & fact.subjects)

    def endings(self, ends: Iterable[tuple[Fact, Slot | None]]) -> Iterator[Route]:
        """Each result, with the slot that it came from, as an answer to each quantity that may be sought."""
        for fact, slot in ends:
            assert fact.move
            if all(value.doubt == "customary" for value, *_ in fact.placings()):
                continue
            if self._wanted_key not in ("", f"{fact.move.calculator}.{fact.move.key}"):
                continue
            for sought in self.sought:
                if not sought.sorts:
                    yield self._route(fact, sought, _unasked_cost(fact, slot), 0)
                elif fact.sort in sought.sorts:
                    yield self._answering(fact, slot or _slot_for(fact), sought)
                elif fact.sort == WORDS and sought is self.sought[0] and not self._corrections.sought:
                    yield self._route(fact, sought, _UNASKED - 1, 1)

    def _answering(self, fact: Fact, slot: Slot, sought: Sought) -> Route:
        cost, strain = slot.fit(sought.roles)
        is_named = any(sought.roles.get(role, 0) > 0.6 for role in slot.roles.wanted[:1])
        cost += slot.unusual * (not is_named) + 0.5 * sought.sorts.index(fact.sort) + sought.cost - self.sought[0].cost
        # Both windings of a transformer carry the same power.
        part = part_of(sought.roles)
        if (
            part_of(fact.roles) not in ("", part)
            and part not in ("", "total")
            and (fact.sort != "power" or part in RANKS)
        ):
            cost, strain = cost + 2, strain + 2
        narrowing = {role for role in _NARROWING if sought.roles.get(role, 0) > 0.75}
        # With nothing to choose between, the most that is allowed is simply the result.
        narrowing -= set() if self._question.concepts & _SPREADS else {"maximum", "minimum"}
        narrowing |= {"output"} if self._ignores_efficiency(fact, sought) else set()
        unheeded = frozenset(narrowing - slot.roles.tolerated - fact.roles.keys() - fact.subjects)
        return self._route(fact, sought, cost, strain)._replace(unheeded=unheeded)

    def _ignores_efficiency(self, fact: Fact, sought: Sought) -> bool:
        """Voltage times current is what an amplifier takes, not what it gives."""
        keys = {key for key, _ in fact.move.inputs} if fact.move and fact.move.key == "P" else set()
        is_active = not self._question.concepts.isdisjoint(("amplifier", "transmitter"))
        return is_active and sought.roles.get("output", 0) > 0.75 and "R" not in keys and len(keys) == 2

    def restatings(self, stated: list[Fact]) -> Iterator[Route]:
        """A value itself as the answer, in another unit."""
        sought = self.sought[0]
        for fact in stated if not self._wanted_key else ():
            value = fact.stated
            assert value
            if value.text or value.is_implied or value.is_bare or sought.sorts[:1] not in ((), (value.sort,)):
                continue
            is_asked = self._asks_for_another_unit(value)
            if not is_asked and not sought.sorts and (len(self._values) > 1 or value.kind.decibels):
                continue
            differs = sought.sorts and any((sought.roles.get(role, 0) > 0.6) != value.has(role) for role in _MEASURES)
            cost = (0.5 if is_asked else _UNASKED if sought.sorts else 2.5) + 2.5 * bool(differs)
            yield self._route(fact, sought, cost, cost - 0.5)

    def _asks_for_another_unit(self, value: Stated) -> bool:
        sought, question = self.sought[0], self._question
        is_level = (
            value.unit.scale == "level" or "level" in sought.roles or (value.has("antenna-gain") and not sought.sorts)
        )
        has_other_options = any(each and each.unit != value.unit for _, each in question.options)
        return (
            is_level or has_other_options or sought.unit not in ("", value.unit.symbol) or "equals" in question.concepts
        )

    def _route(self, fact: Fact, sought: Sought, cost: float, strain: float) -> Route:
        pins, idle = self._corrections.roles, fact.idle - self._never_idle
        used = [value for value in self._values if fact.used >> value.index & 1]
        weights = {
            value: _AGAINST_THE_USER if value.index in pins else _weight(value, fact.sort, used, idle)
            for value in self._values
            if not fact.used >> value.index & 1
        }
        for value, calculator, key in fact.placings() if pins else ():
            cost += _AGAINST_THE_USER * (pins.get(value.index) not in (None, f"{calculator}.{key}"))
        counted = {role for value in used for role in value.roles if role in ("harmonic", "overtone")}
        unexplained = self._telling - fact.subjects - counted
        cost += fact.cost + sum(weights.values()) + _UNEXPLAINED * len(unexplained)
        unused = tuple(value for value, weight in weights.items() if weight > 1)
        return Route(cost, fact.strain + strain, fact, sought, unused, unexplained)

    def oddness(self, fact: Fact, worked: Worked) -> float:
        """What speaks against a result once its number is known."""
        value, variable, move = worked.value, worked.variable, fact.move
        if not move or not variable or not isinstance(value, float):
            return 0
        cost = 1.5 * len({notice.code for notice in worked.stages[-1].answer.warnings} - _EXPECTED_WARNINGS)
        cost += 2.0 * (not variable.likely.admits(value)) + 0.3 * (value < 0) + 2.0 * (value == 0 or math.isinf(value))
        if fact.steps == 1 or move.key.endswith("_total"):
            return cost
        is_repeated = any(each.sort == fact.sort and math.isclose(each.value, value) for each in self._values)
        # From a voltage to a current and back to a voltage is seldom meant.
        is_circular = move.calculator in ("ohms-law", "power") and any(e.sort == fact.sort for e, *_ in fact.placings())
        return cost + 2.0 * is_repeated + 1.0 * is_circular


def _slot_for(fact: Fact) -> Slot:
    """For the result of a group or a tool."""
    roles = Roles(tuple(fact.roles), frozenset([*fact.roles, "rating", "gain", "loss"]), 0)
    rivals = {"each", "added"} if "total" in fact.roles else {"total"} if "each" in fact.roles else set()
    return Slot("", fact.sort, Text(), roles, frozenset(rivals), -0.3 * bool(rivals))


def _weight(value: Stated, result: str, used: list[Stated], idle: frozenset[str]) -> float:
    """What it costs that a chain to the sort `result` leaves this value out."""
    if value.sort == result and value.has("rating"):
        # A second limit: which of the two is the lower, the reader must see.
        return min(value.weight, 1.1)
    # Only a power is spared the reactances.
    idle -= {"reactance"} if result != "power" else set()
    is_matched = value.has("swr") and value.sort == "number" and value.number == 1
    if value.sort in idle or ("bare" in idle and value.is_bare) or value.has(*idle) or is_matched:
        return min(value.weight, 0.8)
    same = (each for each in used if (each.sort, each.text) == (value.sort, value.text))
    if not value.has("count") and any(math.isclose(each.value, value.value) for each in same):
        return min(value.weight, 1.0 if value.sort in ("resistance", "capacitance") else INCIDENTAL)
    return value.weight


def _unasked_cost(fact: Fact, slot: Slot | None) -> float:
    """With no question, the key that people usually want of the formula comes first."""
    if slot is None or not fact.move:
        return 0
    is_goal = slot.key == formula_of(fact.move.calculator).goal
    return 0.5 * slot.unusual + (0 if is_goal else 0.3 * (1 + slot.roles.need + (slot.sort == "number")) + slot.cost)
