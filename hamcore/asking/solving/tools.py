"""What the tools make of a question's codes and readings."""

from collections.abc import Iterator
from itertools import permutations

from hamcore.asking.reading.question import Question
from hamcore.asking.solving.facts import STEP, Fact, Move
from hamcore.quantities.band_names import band_holding

# The sort of a result that is words, not a quantity.
WORDS = "words"
_OF_ONE = {
    "colours": (("colour-code", "bands", "R", "resistance"), ("colour-code", "bands", "tolerance", "number")),
    "call-sign": (("callsign", "call", "licence", WORDS), ("callsign", "call", "valid", WORDS)),
    "locator": (("locator", "locator1", "lat1", "angle"),),
    "binary": (("number-bases", "binary", "decimal", "number"),),
    "decimal": (("number-bases", "decimal", "binary", WORDS), ("number-bases", "decimal", "hex", WORDS)),
    "s-reading": (("s-meter", "s", "U", "voltage"),),
}
_ROLES = {"tolerance": "error", "decimal": "count", "d": "distance", "difference": "difference"}
_BAND_CHECK = {"allowed": WORDS, "max_power": "power", "max_bandwidth": "frequency"}


def looked_up(question: Question, facts: list[Fact]) -> Iterator[Fact]:
    concepts = question.passage.concepts

    def of(sort: str) -> list[Fact]:
        return [fact for fact in facts if fact.sort == sort]

    for fact in facts:
        for rank, (tool, field, key, sort) in enumerate(_OF_ONE.get(fact.sort, ())):
            is_named = key == "hex" and "hexadecimal" in concepts
            yield _fact(sort, tool, key, {field: fact}, 0 if is_named else 0.1 + 1.2 * rank + 0.5 * (key == "binary"))
    for sort, zone in (("winter-time", "cet"), ("summer-time", "cest")):
        yield from (Fact(WORDS, {}, 0, Move("utc", "utc", (("time", time),), (("zone", zone),))) for time in of(sort))
    for code in of("printed-code"):
        is_capacitor = bool(concepts & {"capacitor", "capacitance"})
        tool, key, sort = ("capacitor-code", "C", "capacitance") if is_capacitor else ("smd-code", "R", "resistance")
        yield _fact(sort, tool, key, {"code": code})
    if len(places := of("locator")) == 2:
        both = {"locator1": places[0], "locator2": places[1]}
        yield _fact("length", "locator", "d", both)
        yield _fact("angle", "locator", "bearing", both, 0.3)
    yield from _s_meter(question, of("s-reading"), facts)
    yield from _band_check(of("frequency"), of("licence"), of("power"))
    for value in of("resistance") if "preferred" in concepts else ():
        yield _fact(
            "resistance", "e-series", "E24" if "e24" in question.passage.text.lower() else "E12", {"value": value}
        )


def _fact(sort: str, tool: str, key: str, inputs: dict[str, Fact], cost: float = 0) -> Fact:
    roles = {_ROLES[key]: 1.0} if key in _ROLES else {}
    fact = Fact(sort, roles, STEP - 1 + cost, Move(tool, key, tuple(inputs.items())))
    fact.subjects |= {"colour", "s-meter", "s-units", "printed", "licence", "binary", "hexadecimal", "preferred"}
    fact.idle |= {"bare"} if tool == "colour-code" else set()
    return fact


def _s_meter(question: Question, readings: list[Fact], facts: list[Fact]) -> Iterator[Fact]:
    powers = [fact for fact in facts if fact.sort == "power"]
    different = list({fact.stated.text.upper(): fact for fact in reversed(readings) if fact.stated}.values())
    different.sort(key=lambda fact: fact.stated.first if fact.stated else 0)
    for rank, (first, second) in enumerate(permutations(different) if len(different) == 2 else ()):
        cost = float(rank)
        both = {"s": first, "s2": second}
        yield _fact("decibel", "s-meter", "difference", both, cost)
        yield _fact("number", "s-meter", "power_ratio", both, cost + 0.3)
        yield from (_fact("power", "s-meter", "P2", {**both, "P1": power}, cost) for power in powers[:1])
    if len(different) == 1:
        yield _fact("power", "s-meter", "p_dBm", {"s": different[0]})
        if len(powers) == 2:
            yield _fact(WORDS, "s-meter", "s2", {"s": different[0], "P1": powers[0], "P2": powers[1]})
    if not readings and "s-meter" in question.passage.concepts:
        for fact in (fact for fact in facts if fact.sort in ("voltage", "power")):
            yield _fact(WORDS, "s-meter", "s", {"U" if fact.sort == "voltage" else "p_dBm": fact}, 0.5)


def _band_check(frequencies: list[Fact], licences: list[Fact], powers: list[Fact]) -> Iterator[Fact]:
    for frequency in frequencies[:2]:
        if licences:
            inputs = {"f": frequency, "licence": licences[0]}
            for power in powers[:1]:
                key = next((f"P_{role}" for role in ("eirp", "erp") if power.roles.get(role, 0) > 0.6), "P_tx")
                yield _fact(WORDS, "band-check", "allowed", inputs | {key: power})
            for rank, (key, sort) in enumerate(_BAND_CHECK.items()):
                found = _fact(sort, "band-check", key, inputs, 0.3 * rank)
                found.roles = {"bandwidth": 1.0} if key == "max_bandwidth" else {}
                yield found
        elif frequency.stated and band_holding(frequency.stated.value):
            yield _fact(WORDS, "band-check", "band", {"f": frequency}, 1.5)
