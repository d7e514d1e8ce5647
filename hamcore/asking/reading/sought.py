"""What a question asks for."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from hamcore.asking.reading.nouns import Noun
from hamcore.asking.reading.passage import Passage
from hamcore.asking.reading.prose_units import Written, unit_at
from hamcore.asking.reading.stated import Stated, sort_of
from hamcore.asking.reading.tokens import is_shouted

# Up to this cost, the question itself has said what it wants.
PLAINLY_ASKED = 1.3
_BLANKS = ("...", "?", "=")


@dataclass(eq=False)
class Sought:
    """A quantity of one of the `sorts`, the likeliest first; with none, whatever follows from the values."""

    sorts: tuple[str, ...] = ()
    roles: dict[str, float] = field(default_factory=dict)
    span: tuple[int, int] | None = None
    cost: float = 0.0
    unit: str = ""
    noun: Noun | None = None


def wanted_unit(passage: Passage) -> tuple[int, Written, bool] | None:
    """The unit of "in dBm", "how many watts" or "___ dB", its place, and whether it stands for the quantity."""
    found, shouted = None, is_shouted(passage.text)
    for place, token in enumerate(passage.tokens):
        before = passage.at(place - 1)
        is_asked = "ask" in before or (passage.word(place - 1) in ("de", "d") and "ask" in passage.at(place - 2))
        is_blank = passage.word(place - 1) in _BLANKS[:2] or passage.word(place - 1).startswith("__")
        is_in_a_name = any(cue.first == place < cue.last for cue in passage.cues)
        if (
            token.word
            and not is_in_a_name
            and (is_asked or is_blank or before & {"in", "to"} or passage.word(place - 1) == "→")
        ):
            written = unit_at(passage.text[token.start : token.start + 40], shouted=shouted)
            is_last = passage.word(place + 1) in (".", "?", ")", ",", ":", "...")
            if (
                written
                and (written.length > 1 or is_last or (is_asked and token.word in "vawω%"))
                and passage.word(place + 1) != "="
            ):
                found = place, written, is_asked
                if is_asked:
                    break
    return found


def is_asked_outright(passage: Passage, noun: Noun) -> bool:
    """Nothing but articles and adjectives stands between the noun and a "what" before it."""
    if passage.word(noun.last + 1) == "=":
        return passage.word(noun.last + 2) in ("?", "...", ".")
    for place in range(noun.last, max(-1, noun.first - 8), -1):
        concepts = passage.at(place)
        if "ask" in concepts:
            return True
        is_barrier = concepts & {"preposition", "condition", "and"} or not passage.word(place)[:1].isalpha()
        if place < noun.first and is_barrier and passage.word(place) != ":":
            return False
    return False


def candidates(passage: Passage, free: list[Noun], values: list[Stated]) -> list[Sought]:
    """The nouns that have no value, the likeliest first."""
    asks = [cue.last for cue in passage.cues if cue.concept == "ask"]
    costs = [(min(_costs(passage, noun, free, asks, values)), noun) for noun in free]
    ranked = sorted(((cost + 0.7 * noun.is_part, noun) for cost, noun in costs), key=lambda each: each[0])
    return [Sought(noun.sorts, dict(noun.roles), noun.span, cost, noun=noun) for cost, noun in ranked if cost < 5]


def _costs(passage: Passage, noun: Noun, free: list[Noun], asks: list[int], values: list[Stated]) -> Iterator[float]:
    sentence, last = passage.sentence[noun.first], len(passage.tokens) - 1
    mates = [other for other in free if passage.sentence[other.first] == sentence and other.first < noun.first]
    is_later_question = any(passage.sentence[ask] > sentence for ask in asks)
    if ask := [ask for ask in asks if ask <= noun.last and passage.sentence[ask] == sentence]:
        passed = sum(other.first >= ask[-1] and not other.is_part and not other.is_symbol for other in mates)
        if is_asked_outright(passage, noun) or not noun.is_symbol:
            distance = passage.between((ask[-1], ask[-1]), noun.span)
            is_second = "and" in passage.at(noun.first - 1) | passage.at(noun.first - 2) and distance < 8
            yield 0.04 * distance + (0.2 if is_second else 1.5 * passed) + 0.5 * is_later_question
    following = passage.word(noun.last + 1)
    if following == "?" or (following == "=" and passage.word(noun.last + 2) in ("?", "...", ".")):
        # A circuit's description may name the unknown again, after the question has.
        yield (
            0.1
            if following == "="
            else 0.5 + 0.6 * any(not other.is_symbol for other in mates if _is_near(passage, other, noun))
        )
    if noun.is_symbol:
        yield 1.2 if noun.first == 0 and "total" in passage.at(1) else 9
        yield 2.5 if len(passage.tokens) < 16 or "ask" in passage.at(noun.last + 1) else 9
        return
    in_clause = sum(passage.clause[other.first] == passage.clause[noun.first] and not other.is_part for other in mates)
    has_value = any(
        value.sort in noun.sorts
        and value.first > noun.last
        and passage.clause[value.first] == passage.clause[noun.first]
        for value in values
    )
    end = max(place for place in range(noun.last, last + 1) if passage.sentence[place] == sentence)
    clauses_after = passage.clause[end] - passage.clause[noun.first]
    if "ask" in passage.at(noun.last + 1) | passage.at(noun.last + 2) and not asks[-1:] > [noun.last + 2]:
        yield 1.0
    if end == last and _is_left_open(passage):
        is_at_the_end = all(
            passage.word(place) and not passage.at(place) & {"preposition"} for place in range(noun.last, end)
        )
        yield (
            0.2
            if is_at_the_end and end - noun.last < 4 and _ends_with_of(passage)
            else 0.4 + 0.5 * in_clause + 0.3 * min(clauses_after, 2)
        )
    elif passage.word(end) == "?":
        yield (0.8 if not asks else 1.4) + 0.5 * in_clause + 0.1 * min(clauses_after, 3) + 0.4 * has_value
    yield (
        (1.1 if noun.first < 4 and not asks and not has_value else 2.5) + 0.5 * in_clause + has_value + 0.2 * len(mates)
    )


def _is_near(passage: Passage, one: Noun, other: Noun) -> bool:
    return passage.between(one.span, other.span) < 5


def _last_word(passage: Passage) -> int:
    place = len(passage.tokens) - 1
    while place > 0 and passage.word(place) and not passage.word(place)[0].isalpha():
        place -= 1
    return place


def _is_left_open(passage: Passage) -> bool:
    """The sentence is to be completed by an option."""
    has_blank = any(token.word.startswith("__") for token in passage.tokens)
    return (
        has_blank
        or passage.word(len(passage.tokens) - 1) in ("...", ":")
        or "open-end" in passage.at(_last_word(passage))
    )


def _ends_with_of(passage: Passage) -> bool:
    return passage.word(_last_word(passage)) in ("von", "of", "de")


def with_unit(sought: Sought, written: Written) -> None:
    sort = sort_of(written.kind)
    sought.sorts, sought.unit = (sort,), written.unit.symbol
    if sort == "number":
        sought.roles |= {"share": 1.0} if written.unit.symbol else {"ratio": 0.55}
    if sought.unit in ("dBi", "dBd"):
        sought.roles |= {"antenna-gain": 1.0}
