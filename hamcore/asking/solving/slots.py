"""A formula's keys as places for a question's values, and which of them lead to which."""

import math
import re
from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from itertools import combinations
from typing import NamedTuple

from hamcore.asking.meanings import formula_of
from hamcore.asking.meanings.concepts import names
from hamcore.asking.meanings.meaning import NO_ROLES, Meaning, Roles
from hamcore.asking.reading.stated import Stated, sort_of
from hamcore.fields import Choice, Field, Variable

_MOST_INPUTS = 6
_STRONG = 0.6
# By sort, the roles whose values belong only where they are wanted or tolerated. Those under "" hold for any sort.
_MARKS = {
    "": "per-division reverse reactive apparent deviation shift reactance wavelength diameter radius antenna-gain snr "
    "front-to-back return-loss noise-figure inductance-factor time-constant ordinal velocity-factor efficiency s-units "
    "customary resolution complex",
    "voltage": "peak peak-to-peak rating ripple",
    "current": "peak peak-to-peak",
    "resistance": "shunt",
    "power": "reflected loss rating erp eirp",
    "frequency": "bandwidth sampling image intermediate ripple",
    "decibel": "gain loss mismatch",
    "number": "wave-fraction count odd overtone swr changed current-gain quality share time-constants voltage-ratio "
    "power-ratio",
}


@cache
def _marks_of(sort: str) -> frozenset[str]:
    return names(f"{_MARKS['']} {_MARKS.get(sort, '')}")


class Slot(NamedTuple):
    """`rivals` are the roles that speak for another key of the same sort; `unusual` is what it costs as a result."""

    key: str
    sort: str
    field: Field
    roles: Roles
    rivals: frozenset[str]
    cost: float
    unusual: float = 0

    @property
    def is_antenna_gain(self) -> bool:
        """From dBi to dBd is a change of unit, not a step."""
        return isinstance(self.field, Variable) and self.field.kind.name == "antenna-gain"

    def fit(self, roles: Mapping[str, float]) -> tuple[float, float]:
        """The cost of putting a value with these roles here, and the part of it that goes against them."""
        wanted, tolerated, need, _ = self.roles
        match = max([roles.get(role, 0) * (1 - 0.05 * rank) for rank, role in enumerate(wanted)], default=0)
        rival = max([weight for role, weight in roles.items() if role in self.rivals], default=0)
        marks = _marks_of(self.sort)
        strain = 2.5 * any(role in marks and role not in tolerated and roles[role] > _STRONG for role in roles)
        strain += 2.5 * need * max(0, 1 - 2.5 * match)
        strain += 1.2 * max(0, rival - match)
        return self.cost + strain + (0.5 * (1 - match) if self.rivals and wanted else 0), strain

    def size_cost(self, value: Stated) -> float:
        """Infinite for a value that the key cannot have."""
        if isinstance(self.field, Choice):
            return 0 if value.text in self.field.options else math.inf
        assert isinstance(self.field, Variable)
        variable, size = self.field, value.value
        if not variable.bounds.admits(abs(size) if variable.unsigned else size) and "swr" not in self.roles.wanted:
            return math.inf
        if variable.kind.name == "antenna-gain":
            return 0.2 * (value.unit.symbol != variable.kind.unit)
        return 0 if variable.likely.is_usual(size) else 0.3 if variable.likely.admits(size) else 2.5


class Derivation(NamedTuple):
    """The slots at `inputs` give the one at `target`, by `hops` relations and with `assumed` defaults."""

    inputs: tuple[int, ...]
    target: int
    hops: int
    assumed: int


@cache
def slots_of(meaning: Meaning) -> list[Slot]:
    formula = formula_of(meaning.id)
    listed = {key: meaning.keys.get(key, NO_ROLES) for key in formula.fields if key not in ("sheet", "constants")}
    fields = {
        key: (formula.fields[key], roles)
        for key, roles in listed.items()
        if roles and not _is_level(formula.fields[key])
    }
    sorts = {
        key: sort_of(field.kind) if isinstance(field, Variable) else "option" for key, (field, _) in fields.items()
    }
    # A meter's scale may be in any unit, but questions have volts.
    sorts = {key: "voltage" if sort == "meter-value" else sort for key, sort in sorts.items()}
    slots = []
    for key, (field, roles) in fields.items():
        others = [each for other, (_, each) in fields.items() if other != key and sorts[other] == sorts[key]]
        rivals = frozenset(role for each in others for role in each.wanted) - roles.tolerated
        rivals |= {"rms"} if roles.wanted[:1] in (("peak",), ("peak-to-peak",)) else set()
        if isinstance(field, Variable):
            is_share = "%" in field.kind.shown
            roles = roles._replace(tolerated=roles.tolerated | {"share"}) if is_share else roles
            roles = roles._replace(is_input=False) if field.result_only else roles
        slots.append(
            Slot(
                key,
                sorts[key],
                field,
                roles,
                rivals,
                0.1 * (key in formula.folded),
                float(bool(meaning.usually) and key not in meaning.usually),
            )
        )
    return slots


def _is_level(field: Field) -> bool:
    """A level is converted in a step of its own."""
    return isinstance(field, Variable) and field.kind.decibels and field.kind.name in ("power", "voltage")


@cache
def _structure(meaning: Meaning) -> tuple[list[int], list[tuple[int, int]], list[int]]:
    """As bits, the slots first: the keys of each relation, each table's key with what it needs, and the defaults."""
    formula = formula_of(meaning.id)
    keys = list(dict.fromkeys([*(slot.key for slot in slots_of(meaning)), *formula.fields]))
    bits = {key: 1 << place for place, key in enumerate(keys)}
    texts = [*formula.all_relations, *(text for cases in formula.cases.values() for text in next(iter(cases.values())))]
    relations = [
        sum(bits.get(name, 0) for name in set(re.findall(r"[A-Za-z]\w*", re.sub(r"\[.*?]", "", text))))
        for text in texts
    ]
    tables = [(bits[each.key], sum(bits[key] for key in each.needs if key != "sheet")) for each in formula.lookups]
    defaults = [bits[key] for key, variable in formula.variables.items() if variable.default is not None]
    # One reactance alone will do; the formula then takes the other as zero.
    return relations, tables, defaults + ([bits["X_L"], bits["X_C"]] if meaning.id == "impedance" else [])


@lru_cache(maxsize=512)
def derivations(meaning: Meaning, available: tuple[int, ...]) -> list[Derivation]:
    """Every way in which some of the available slots, all of them needed, give another."""
    sizes = range(1, min(len(available), _MOST_INPUTS) + 1)
    return [
        each for size in sizes for inputs in combinations(available, size) for each in _from_exactly(meaning, inputs)
    ]


@lru_cache(maxsize=8192)
def _from_exactly(meaning: Meaning, inputs: tuple[int, ...]) -> list[Derivation]:
    given = sum(1 << place for place in inputs)
    origins = {1 << place: (1 << place, 0, 0) for place in inputs}
    for key, needs, hops, assumed in _follow(meaning, given):
        parts = [origin for bit, origin in origins.items() if bit & needs]
        rests_on = 0
        for part in parts:
            rests_on |= part[0]
        origins[key] = rests_on, hops + sum(part[1] for part in parts), assumed + max((p[2] for p in parts), default=0)
    slots = slots_of(meaning)
    return [
        Derivation(inputs, bit.bit_length() - 1, hops, assumed)
        for bit, (rests_on, hops, assumed) in origins.items()
        if rests_on == given and hops and bit.bit_length() <= len(slots)
        if len(inputs) > 1 or not slots[inputs[0]].is_antenna_gain or not slots[bit.bit_length() - 1].is_antenna_gain
        if not meaning.gives or slots[bit.bit_length() - 1].key in meaning.gives
    ]


def _follow(meaning: Meaning, known: int) -> Iterator[tuple[int, int, int, int]]:
    """As the solver would, but without numbers: each key found, the keys it needs, its hops, whether it is assumed."""
    relations, tables, defaults = _structure(meaning)
    while True:
        found = next(((key, needs, 1, 0) for key, needs in tables if not key & known and needs & known == needs), None)
        unknown = [(keys & ~known, keys) for keys in relations]
        single = ((rest, keys & known, 1, 0) for rest, keys in unknown if rest.bit_count() == 1)
        found = found or next(single, None)
        if not found:
            pairs = [each for each in unknown if each[0].bit_count() == 2]
            paired = ((a & -a, (x | y) & known, 3, 0) for (a, x), (b, y) in combinations(pairs, 2) if a == b)
            found = next(paired, None) or next(((key, 0, 0, 1) for key in defaults if not key & known), None)
        if not found:
            return
        known |= found[0]
        yield found
