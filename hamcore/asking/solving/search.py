"""The chains of calculators that lead from a question's values to what it asks for, the cheapest first.

A cost stands for how unlikely a reading is: each step, each value that is left over or put against its role, and each
subject of the question that the chain does not account for adds to it.
"""

import math
from collections.abc import Iterator, Mapping
from itertools import islice, pairwise
from typing import NamedTuple

from hamcore.asking.meanings import formula_of, meanings
from hamcore.asking.meanings.meaning import Meaning
from hamcore.asking.reading.parts import RANKS
from hamcore.asking.solving.facts import MOST_STEPS, STEP, Fact, Move
from hamcore.asking.solving.slots import Derivation, Slot, derivations, slots_of
from hamcore.fields import Choice

# In place of sorts: whatever a further step can take.
ONWARD = {"onward"}
_DEAREST_FIT = 4.0
_CANDIDATES, _CARRIED = 4, 4
_MOST_ASSIGNMENTS = 60
_BEST_ASSIGNMENTS = 4
# Assignments tried for one question. It bounds the work.
_MOST_EFFORT = 9000


class Candidate(NamedTuple):
    cost: float
    strain: float
    fact: Fact


class Expansion:
    """Applies the formulas to the facts so far.

    pins  for a stated value's index, the `calculator.key` that the user has put it in
    """

    def __init__(self, concepts: set[str], pins: Mapping[int, str]) -> None:
        self._pins = pins
        pinned = {pin.partition(".")[0] for pin in pins.values()}
        self.costs = {
            meaning: 0.0 if meaning.id in pinned or meaning.is_named_by(concepts) else meaning.rarity + 0.3
            for meaning in meanings()
        }
        # What all parts of the circuit have in common, if it has several.
        ways = {"series": "current", "divider": "current", "parallel": "voltage", "transformer": "power"}
        self._shared = {sort for way, sort in ways.items() if way in concepts}
        self._repeatable = _REPEATABLE | ({"harmonics"} if "changed" in concepts else set())
        self._assignments: dict[Meaning, dict[tuple[int, ...], list[tuple[float, tuple[Candidate, ...]]]]] = {}
        self._effort = 0
        self._candidates: dict[Meaning, list[list[Candidate]]] = {}

    def add(self, facts: list[Fact], dearest: float) -> list[Meaning]:
        """Offers new facts to the formulas that cost no more than `dearest`; returns those that can take one."""
        by_sort: dict[str, list[Fact]] = {}
        for fact in facts:
            by_sort.setdefault(fact.sort, []).append(fact)
        taking, self._assignments = [], {}
        for meaning in (meaning for meaning, cost in self.costs.items() if cost <= dearest):
            slots = slots_of(meaning)
            own = self._candidates.setdefault(meaning, [[] for _ in slots])
            new = [self._best_for(meaning, slot, by_sort[slot.sort]) if slot.sort in by_sort else [] for slot in slots]
            if any(new):
                taking.append(meaning)
                for candidates, more in zip(own, new, strict=True):
                    candidates += more
        return taking

    def _best_for(self, meaning: Meaning, slot: Slot, facts: list[Fact]) -> list[Candidate]:
        if not slot.roles.is_input:
            return []
        found = []
        for fact in facts:
            cost, strain = slot.fit(fact.roles) if slot.sort != "option" else (0.0, 0.0)
            if fact.stated:
                pin = self._pins.get(fact.stated.index)
                cost += slot.size_cost(fact.stated)
                if pin:
                    cost, strain = (0.0 if pin == f"{meaning.id}.{slot.key}" else math.inf), 0.0
            elif fact.move and fact.move.calculator == meaning.id and meaning.id not in self._repeatable:
                continue
            elif fact.move and fact.sort == "power" and {fact.move.calculator, meaning.id} <= _OF_ONE_PART:
                # Only a transformer hands a power on from one voltage to another.
                cost += 1.5 * ("power" not in self._shared)
            if cost < _DEAREST_FIT:
                found.append(Candidate(cost, strain, fact))
        found.sort(key=lambda each: each.cost + each.fact.cost - each.fact.used.bit_count())
        return found[: _CANDIDATES + 2 if facts[0].stated else _CARRIED]

    def derived(self, meaning: Meaning, fresh: set[Fact], sorts: set[str] | None) -> Iterator[tuple[Fact, Slot]]:
        """What the formula gives, of these `sorts`, with at least one of the `fresh` facts."""
        slots, candidates = slots_of(meaning), self._candidates[meaning]
        cases = formula_of(meaning.id).cases
        options = [
            (slot.key, own[0].fact) for slot, own in zip(slots, candidates, strict=True) if slot.key in cases and own
        ]
        available = tuple(place for place, own in enumerate(candidates) if own and slots[place].key not in cases)
        assignments = self._assignments.setdefault(meaning, {})
        with_fresh = {place for place in available if any(each.fact in fresh for each in candidates[place])}
        for way in derivations(meaning, available):
            slot = slots[way.target]
            if isinstance(slot.field, Choice) or not (
                slot.roles.is_input if sorts == ONWARD else sorts is None or slot.sort in sorts
            ):
                continue
            if way.inputs not in assignments:
                if with_fresh.isdisjoint(way.inputs) or self._effort > _MOST_EFFORT:
                    continue
                self._effort += min(_MOST_ASSIGNMENTS, math.prod(len(candidates[place]) for place in way.inputs))
                assignments[way.inputs] = _assignments([candidates[place] for place in way.inputs], way, slots, fresh)
            for cost, chosen in assignments[way.inputs]:
                inputs = (
                    *((slots[place].key, each.fact) for place, each in zip(way.inputs, chosen, strict=True)),
                    *options,
                )
                cost += (
                    STEP + self.costs[meaning] + 0.08 * way.hops + 0.25 * way.assumed + slot.unusual * (sorts == ONWARD)
                )
                roles, clash = _roles_of(slot), 0.0
                if meaning.id in _OF_ONE_PART and self._shared:
                    parts = {part_of(each.fact.roles) for each in chosen if each.fact.sort not in self._shared} - {""}
                    roles |= dict.fromkeys(parts if slot.sort not in self._shared else (), 1.0)
                    clash = 2.0 * (len(parts) > 1)
                fact = Fact(slot.sort, roles, cost + clash, Move(meaning.id, slot.key, inputs))
                fact.strain += clash + sum(each.strain for each in chosen) + max(0, self.costs[meaning] - 1.5)
                fact.subjects |= meaning.subjects | _named_by(slots, way)
                fact.idle |= meaning.idle
                yield fact, slot


# A chain may pass through these twice in a row.
_REPEATABLE = {"ohms-law", "power", "gain", "attenuation"}
# All their values belong to the same part.
_OF_ONE_PART = {"ohms-law", "power", "sine-voltage"}


def part_of(roles: Mapping[str, float]) -> str:
    """Which part of a circuit a value belongs to, if that is known."""
    return next(
        (part for part in ("primary", "secondary", *RANKS, "total") if roles.get(part, 0) > 0.6),
        "total" if roles.get("supply", 0) > 0.8 else "",
    )


def _named_by(slots: list[Slot], way: Derivation) -> set[str]:
    """The subjects that a derivation accounts for by a key of their own."""
    return {slots[place].roles.wanted[0] for place in (*way.inputs, way.target) if slots[place].roles.need == 1}


def _roles_of(slot: Slot) -> dict[str, float]:
    return {role: 0.5 if rank and role != "reactance" else 1.0 for rank, role in enumerate(slot.roles.wanted)}


def _assignments(
    candidates: list[list[Candidate]], way: Derivation, slots: list[Slot], fresh: set[Fact]
) -> list[tuple[float, tuple[Candidate, ...]]]:
    """The best few ways to give each input its own value."""
    found = []
    for chosen in islice(_distinct(candidates, 0, 0), _MOST_ASSIGNMENTS):
        facts = [each.fact for each in chosen]
        if fresh.isdisjoint(facts):
            continue
        cost, used = sum(each.cost for each in chosen), 0
        for fact in sorted(facts, key=lambda fact: -fact.steps):
            # A value may serve twice, as a frequency does for two reactances, but that is the exception.
            cost += 0 if not fact.used & used else 0.3 if fact.used & ~used else 1.6
            used |= fact.used
        # Where nothing else tells two values apart, they come in the order of the formula's fields.
        placed = [
            (slots[place].sort, fact.stated.first) for place, fact in zip(way.inputs, facts, strict=True) if fact.stated
        ]
        placed.sort(key=lambda each: each[0])
        cost += sum(0.15 for a, b in pairwise(placed) if a[0] == b[0] and a[1] > b[1])
        found.append((cost + sum(fact.cost for fact in facts) - 1.5 * used.bit_count(), cost, chosen))
    found.sort(key=lambda each: each[0])
    return [(cost, chosen) for _, cost, chosen in found[:_BEST_ASSIGNMENTS]]


def _distinct(candidates: list[list[Candidate]], stated: int, steps: int) -> Iterator[tuple[Candidate, ...]]:
    if not candidates:
        yield ()
        return
    for each in candidates[0]:
        fact = each.fact
        mark = fact.used if fact.stated else 0
        if not mark & stated and steps + fact.steps < MOST_STEPS:
            for rest in _distinct(candidates[1:], stated | mark, steps + fact.steps):
                if all(other.fact is not fact for other in rest):
                    yield (each, *rest)
