"""Questions about several parts: how many there are, and which of them a voltage or a current belongs to."""

from hamcore.asking.reading.nouns import Noun
from hamcore.asking.reading.passage import Passage
from hamcore.asking.reading.sought import Sought
from hamcore.asking.reading.stated import BARE, INCIDENTAL, NEEDED, Stated

RANKS = ("first", "second", "third", "fourth")
COUNTED_AS = {"resistance": "resistors", "capacitance": "capacitors", "inductance": "coils"}
_OF_A_PART = ("voltage", "current", "power")
_FARTHEST = 6.0


def weigh_counts(values: list[Stated], sought: Sought) -> None:
    """A count matters where it stands for parts that are neither listed nor sought."""
    has_more = len({value.sort for value in values}) > 2 and not sought.roles.keys() & {"total", "each"}
    for count in (value for value in values if value.has("count")):
        listed = sum(1 for value in values if count.has(COUNTED_AS.get(value.sort, "")))
        listed += has_more and any(count.has(COUNTED_AS.get(sort, "")) for sort in sought.sorts)
        count.weight = INCIDENTAL if listed >= count.number else NEEDED if listed else BARE


def without_references(passage: Passage, values: list[Stated]) -> tuple[list[Stated], list[tuple[Stated, Stated]]]:
    """In "the voltage across the 2 kΩ resistor" that value only points to one stated before; each with that one."""
    kept: list[Stated] = []
    references = []
    for value in values:
        same = [other for other in kept if other.sort == value.sort == "resistance" and other.value == value.value]
        is_pointing = any("across" in passage.at(value.first - back) for back in range(1, 5))
        if same and is_pointing and passage.word(value.first - 1) != "=" and not _is_listed(passage, kept[-1], value):
            references.append((value, same[0]))
        else:
            kept.append(value)
    return kept, references


def _is_listed(passage: Passage, before: Stated, value: Stated) -> bool:
    between = set().union(*map(passage.at, range(before.last, value.first)))
    return before.sort == value.sort and value.first - before.last < 7 and bool(between & {"series", "parallel", "and"})


def assign_to_parts(
    passage: Passage, values: list[Stated], references: list[tuple[Stated, Stated]], symbols: list[Noun], sought: Sought
) -> None:
    """Numbers the resistors, and gives a voltage, current or power the number of the one that it is said of."""
    resistors = [value for value in values if value.sort == "resistance"]
    if not passage.concepts & {"series", "parallel", "divider", "internal"} or not 0 < len(resistors) <= len(RANKS):
        return
    if not any(value.has(*RANKS, "maximum", "minimum", "reactance") for value in resistors):
        for rank, resistor in zip(RANKS, resistors, strict=False):
            resistor.roles[rank] = 0.65
    pointers = [(each.span, original.roles) for each, original in references]
    pointers += [(noun.span, noun.roles) for noun in symbols if noun.sorts[0] == "resistance"]
    pointers += [(value.span, value.roles) for value in resistors]
    owners: list[tuple[Stated | Sought, tuple[int, int]]] = [(v, v.span) for v in values if v.sort in _OF_A_PART]
    owners += [(sought, sought.span)] if sought.span and sought.sorts[0] in _OF_A_PART else []
    for load in (value for value in resistors if value.has("load") and len(resistors) > 1):
        for owner in (owner for owner, _ in owners if owner.roles.get("load", 0) > 0.7):
            owner.roles |= {rank: 1.0 for rank in RANKS if load.has(rank)}
    for span, roles in pointers:
        before = [span[0] - back for back in range(1, 5) if "across" in passage.at(span[0] - back)]
        is_joining = passage.at(before[0] + 1) & {"series", "parallel"} if before else True
        rank = next((rank for rank in RANKS if roles.get(rank, 0) > 0.6), "")
        near = [
            (passage.between(span, own), owner)
            for owner, own in owners
            if passage.clause[own[0]] == passage.clause[span[0]]
        ]
        is_one_of_several = "and" in passage.at(span[1] + 1) and any(v.first == span[1] + 2 for v in resistors)
        if rank and near and not is_joining and not is_one_of_several:
            distance, owner = min(near, key=lambda each: each[0])
            if distance < _FARTHEST and owner.roles.get("total", 0) < 0.9 and owner.roles.get("supply", 0) < 0.9:
                owner.roles[rank] = 1.0
