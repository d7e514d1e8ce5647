"""Values that count together: parts in series or in parallel, and the losses and gains along a line."""

from collections.abc import Iterator
from itertools import permutations, product

from hamcore.asking.reading.parts import COUNTED_AS
from hamcore.asking.reading.question import Question
from hamcore.asking.solving.facts import STEP, Fact, Move

_PARTS = {"resistance": ("resistors", "R"), "capacitance": ("capacitors", "C"), "inductance": ("inductors", "L")}
_WAYS = ("series", "parallel")
_UNSAID = 2.8


def grouped(question: Question, facts: list[Fact]) -> Iterator[Fact]:
    for sort in _PARTS:
        parts = [fact for fact in facts if fact.sort == sort and fact.stated and not fact.stated.has("reactance")]
        counts = [fact for fact in facts if fact.stated and fact.stated.has(COUNTED_AS[sort])]
        yield from _networks(question, sort, parts, counts)
    yield from _sums(question, facts)
    yield from _decibel_sums(facts)


def _combined(sort: str, way: str, parts: list[Fact], counts: list[Fact], cost: float) -> Fact:
    name, letter = _PARTS[sort]
    inputs = [*((f"{letter}{place}", part) for place, part in enumerate(parts, 1)), *(("", each) for each in counts)]
    fact = Fact(sort, {"total": 1.0}, STEP + cost, Move(f"{name}-{way}", f"{letter}_total", tuple(inputs)))
    fact.subjects |= {way, "divider"} if way == "series" else {way}
    fact.strain += cost if cost >= _UNSAID else 0
    return fact


def _repeated(parts: list[Fact], counts: list[Fact]) -> tuple[list[Fact], list[Fact]]:
    """A count before one value repeats it; before as many values, it only announces them."""
    places = [part.stated.first for part in parts if part.stated]
    copies, used = dict.fromkeys(parts, 1), []
    for count in counts:
        assert count.stated
        number = int(count.stated.number)
        following = [part for part, place in zip(parts, places, strict=True) if place > count.stated.first] or parts
        if following and (
            len(parts) < number
            or (len(following) < number and count.stated.first < places[-1])
            or (following[0].roles.get("each", 0) > 0.6 and len(parts) != number)
        ):
            copies[following[0]] = number
        used += [count] * bool(following)
    return [part for part in parts for _ in range(copies[part])], used


def _networks(question: Question, sort: str, parts: list[Fact], counts: list[Fact]) -> Iterator[Fact]:
    concepts = question.concepts
    costs = {way: 0.0 if way in concepts else _UNSAID for way in _WAYS}
    is_mixed = not any(costs.values())
    every, counted = _repeated(parts, counts)
    for way in _WAYS if len(every) > 1 else ():
        has_total = max(part.roles.get(role, 0) for part in parts for role in ("total", "result")) > 0.85
        yield _combined(sort, way, every, counted, costs[way] + 0.7 * is_mixed + 1.0 * has_total)
        plain = [part for part in every if not part.stated or not part.stated.has("total", "internal", "load")]
        if 1 < len(plain) < len(every):
            yield _combined(sort, way, plain, counted, costs[way] + 0.2)
    if is_mixed and len(parts) > 1:
        yield from _mixed(question, sort, parts, counts)
    if len(parts) == len(counts) == 1 and sort != "inductance":
        name, letter = _PARTS[sort]
        for way in _WAYS:
            inputs = ((f"{letter}_total", parts[0]), (f"n_{way}", counts[0]))
            each = Fact(
                sort,
                {"each": 1.0},
                STEP + costs[way] + 0.8 * (not parts[0].roles.get("total")),
                Move(f"equal-{name}", letter, inputs),
            )
            each.subjects |= {way}
            yield each
            # The same parts, connected the other way.
            other = next(name for name in _WAYS if name != way)
            if is_mixed and counts[0].stated:
                is_first = min(cue.first for cue in question.passage.cues if cue.concept == way) < min(
                    cue.first for cue in question.passage.cues if cue.concept == other
                )
                yield _combined(sort, other, [each] * int(counts[0].stated.number), [], 1.5 * (not is_first) - 0.5)
    if len(parts) == 2 and question.sought[0].roles.get("count") and sort != "inductance":
        yield from _how_many(sort, parts, costs)
    if 1 < len(parts) < 5:
        yield from _missing_part(sort, parts, counts, costs)


def _mixed(question: Question, sort: str, parts: list[Fact], counts: list[Fact]) -> Iterator[Fact]:
    """The way that joins the two groups is the one written as "in series with", or else the one named last."""
    passage = question.passage
    cues = [cue for cue in passage.cues if cue.concept in _WAYS]
    cues.sort(key=lambda cue: cue.first)
    joining = [cue for cue in cues if "with" in passage.at(cue.last + 1) or "beside" in passage.at(cue.first - 1)]
    likeliest = joining[-1] if joining else cues[-1]
    for cut in range(1, len(parts)):
        first, second = parts[cut - 1].stated, parts[cut].stated
        assert first and second
        before = [count for count in counts if count.stated and count.stated.first < first.first]
        sides = [_repeated(parts[:cut], before), _repeated(parts[cut:], [c for c in counts if c not in before])]
        for outer, inner in permutations(_WAYS):
            if all(len(side) == 1 for side, _ in sides):
                continue
            is_between = any(first.last < cue.first < second.first for cue in cues if cue.concept == outer)
            is_between = is_between or (
                cut == len(parts) - 1 and cues[-1].concept == outer and cues[-1].first > second.last
            )
            cost = (0 if outer == likeliest.concept else 1.0) + (0 if is_between else 0.7) + 0.3 * (len(joining) != 1)
            groups = [_combined(sort, inner, side, used, 0) if len(side) > 1 else side[0] for side, used in sides]
            yield _combined(sort, outer, groups, [], cost - 1.0)


def _how_many(sort: str, parts: list[Fact], costs: dict[str, float]) -> Iterator[Fact]:
    """Of the two ways to take the values, only one gives more than one part."""
    name, letter = _PARTS[sort]
    for (each, total), way in product(permutations(parts), _WAYS):
        other = next(f"n_{name}" for name in _WAYS if name != way)
        move = Move(f"equal-{name}", f"n_{way}", ((letter, each), (f"{letter}_total", total)), ((other, "1"),))
        count = Fact("number", {"count": 1.0}, STEP + costs[way], move)
        count.subjects |= {way}
        yield count


def _missing_part(sort: str, parts: list[Fact], counts: list[Fact], costs: dict[str, float]) -> Iterator[Fact]:
    name, letter = _PARTS[sort]
    for total in parts:
        others = [part for part in parts if part is not total]
        evidence = max(total.roles.get(role, 0) for role in ("total", "after", "result"))
        inputs = [(f"{letter}_total", total), *((f"{letter}{place}", each) for place, each in enumerate(others, 1))]
        key = f"{letter}{len(parts)}"
        for way in _WAYS:
            cost = STEP + min(costs[way], 1.0) + 2.0 * (1 - evidence) + 0.2 * (total is not parts[-1])
            fact = Fact(
                sort,
                {"each": 0.5, "added": 0.5},
                cost,
                Move(f"{name}-{way}", key, (*inputs, *(("", c) for c in counts)), ((key, ""),)),
            )
            fact.subjects |= {way}
            fact.strain += 1 - evidence
            yield fact


def _sums(question: Question, facts: list[Fact]) -> Iterator[Fact]:
    for sort, letter, way in (("voltage", "U", "series"), ("current", "I", "parallel")):
        parts = [fact for fact in facts if fact.sort == sort]
        is_in_phase = not question.concepts & {"capacitive", "coil", "capacitor"}
        if len(parts) > 1 and question.concepts & {way, "total"} and is_in_phase:
            inputs = tuple((f"{letter}{place}", part) for place, part in enumerate(parts, 1))
            fact = Fact(sort, {"total": 1.0}, STEP + 1.0, Move(f"{sort}s-sum", f"{letter}_total", inputs))
            fact.subjects |= {way}
            yield fact


def _decibel_sums(facts: list[Fact]) -> Iterator[Fact]:
    stages = [
        fact
        for fact in facts
        if fact.sort == "decibel" and fact.stated and fact.stated.weight and not fact.stated.is_implied
        if not fact.stated.has("snr", "noise-figure", "front-to-back")
    ]
    losses = [fact for fact in stages if _is_loss(fact)]
    if len(losses) > 1:
        yield _total_loss(losses)
    plain = [fact for fact in stages if "antenna-gain" not in fact.roles]
    # Antennas count along with the rest where there is one at either end of a path.
    plain = stages if len(stages) - len(plain) > 1 else plain
    if len(plain) > 1 and len(losses) < len(plain):
        inputs = tuple(("-" if fact in losses else "+", fact) for fact in plain)
        unnamed = sum(not fact.roles.keys() & {"gain", "loss", "amplifier"} for fact in plain)
        yield Fact(
            "decibel", {"gain": 1.0, "total": 1.0}, STEP - 0.5 + 0.3 * unnamed, Move("signal-chain", "g", inputs)
        )


def _is_loss(fact: Fact) -> bool:
    roles = fact.roles
    against = max(roles.get(role, 0) for role in ("gain", "antenna-gain"))
    is_negative = bool(fact.stated and fact.stated.number < 0 and "antenna-gain" not in roles)
    return is_negative or max(roles.get("loss", 0), 0.5 * roles.get("cable", 0)) > against


def _total_loss(losses: list[Fact]) -> Fact:
    inputs = tuple((f"a{place}", fact) for place, fact in enumerate(losses, 1))
    return Fact("decibel", {"loss": 1.0, "total": 1.0}, STEP - 0.7, Move("total-loss", "a", inputs))


def with_further_losses(fresh: list[Fact], stated: list[Fact]) -> list[Fact]:
    """A cable's loss from its length, and those of connectors or a filter beside it."""
    cables = [fact for fact in fresh if fact.move and (fact.move.calculator, fact.move.key) == ("cable-loss", "a")]
    others = [fact for fact in stated if fact.sort == "decibel" and _is_loss(fact)]
    return [_total_loss([cable, *others]) for cable in cables[:1] if others]
