"""Which value each noun names, and which value each describing word belongs to."""

from collections.abc import Iterable

from hamcore.asking.meanings.concepts import GRAMMAR, NO_ROLES, SORTS
from hamcore.asking.reading.nouns import Noun
from hamcore.asking.reading.passage import Passage
from hamcore.asking.reading.sought import Sought
from hamcore.asking.reading.stated import BARE, INCIDENTAL, NEEDED, Stated
from hamcore.quantities import kinds
from hamcore.quantities.units import Unit

Span = tuple[int, int]
Links = dict[Noun, Stated]
_FARTHEST = 12.0
_SIGNS_BETWEEN = {"=", ":", "(", ")", "≈", "±", "+/-", "+", "~", "."}
_KINDS_OF_BARE = {
    kind.name: kind
    for kind in (kinds.VOLTAGE, kinds.CURRENT, kinds.RESISTANCE, kinds.POWER, kinds.FREQUENCY, kinds.TURNS, kinds.BITS)
}


def link_closely(passage: Passage, nouns: list[Noun], values: list[Stated]) -> Links:
    """Links "a power of 5 W", "P = 5 W" and "5 W output power"."""
    starting, ending = {value.first: value for value in values}, {value.last: value for value in values}
    symbols = {noun.first for noun in nouns if noun.is_symbol}
    heads = {place for noun in nouns if not noun.is_symbol for place in range(noun.first, noun.last + 1)}
    links: Links = {}
    for noun in nouns:
        before = ending.get(_past_adjectives(passage, noun.first - 1, heads))
        after = starting.get(_past_links(passage, noun.last + 1, symbols, heads))
        before = before if before and "\n" not in passage.written(before.last, noun.first) else None
        before, after = (value if value and _can_name(noun, value) else None for value in (before, after))
        is_taken = any(value is before and not other.is_part for other, value in links.items())
        is_assigned = passage.word(noun.last + 1) in ("=", ":") or noun.is_symbol
        if before and not is_assigned and not (after and is_taken):
            links[noun] = before
        elif after:
            links[noun] = after
        elif (bare := starting.get(noun.last + 2)) and bare.is_bare and is_assigned:
            _give_unit(bare, noun)
            links[noun] = bare
    return links


def _can_name(noun: Noun, value: Stated) -> bool:
    if value.has("count", "wave-fraction", "ordinal"):
        return False
    return value.sort in noun.sorts or (value.is_bare and "turns" in noun.sorts)


def _give_unit(value: Stated, noun: Noun) -> None:
    """R = 50"""
    if kind := _KINDS_OF_BARE.get(noun.sorts[0]):
        value.measured_in(kind, Unit(kind.unit))
        value.doubt = "no-unit" if kind.unit else ""


def _past_adjectives(passage: Passage, place: int, heads: set[int]) -> int:
    for at in range(place, place - 4, -1):
        concepts = passage.at(at)
        is_adjective = concepts - GRAMMAR and at not in heads
        if not (is_adjective or passage.word(at) in ("of", "de", "d", "(")):
            return at
    return -1


def _past_links(passage: Passage, place: int, symbols: set[int], heads: set[int]) -> int:
    for at in range(place, place + 9):
        concepts, word = passage.at(at), passage.word(at)
        is_sign = (
            word in _SIGNS_BETWEEN and passage.sentence[min(at + 1, len(passage.tokens))] == passage.sentence[place]
        )
        is_adjective = concepts - GRAMMAR and at not in heads and passage.languages[0] == "fr"
        if not (is_sign or "link" in concepts or at in symbols or is_adjective or word in ("au", "en", "du")):
            return at
    return -1


def link_loosely(passage: Passage, nouns: Iterable[Noun], values: list[Stated], links: Links) -> None:
    """Links "the voltage of the source is 12 V": each noun takes the nearest value that has no name yet."""
    named = {value for noun, value in links.items() if not noun.is_part and not noun.is_symbol}
    pairs = [
        (passage.between(noun.span, value.span) + 2 * (value.first < noun.first) + 2 * noun.is_part, noun, value)
        for noun in nouns
        if not noun.is_symbol
        for value in values
        if value.first > noun.first or passage.clause[value.first] == passage.clause[noun.first]
        if value not in named and _can_name(noun, value) and not (value.is_bare and value.weight < BARE)
    ]
    for distance, noun, value in sorted(pairs, key=lambda pair: pair[0]):
        if distance < _FARTHEST - 2 and noun not in links and value not in named:
            links[noun] = value
            named.add(value)


def give_roles(passage: Passage, values: list[Stated], links: Links, sought: Sought) -> None:
    anchors: dict[Stated | Sought, list[Span]] = {value: [value.span] for value in values if value.weight}
    for noun, value in links.items():
        value.roles |= {role: max(weight, value.roles.get(role, 0)) for role, weight in noun.roles.items()}
        anchors.setdefault(value, [value.span]).append(noun.span)
        value.weight = NEEDED - 0.5 if value.is_bare and value.weight > INCIDENTAL else value.weight
        if value.is_bare and noun.sorts[0] == "turns" and "turns-ratio" not in noun.roles:
            _give_unit(value, noun)
    if sought.span:
        anchors[sought] = [sought.span]
    taken = {place for spans in anchors.values() for first, last in spans for place in range(first, last + 1)}
    described: set[Stated | Sought] = set()
    for cue in passage.cues:
        if cue.concept not in GRAMMAR and cue.concept not in NO_ROLES and cue.last not in taken:
            _attach(passage, cue.concept, (cue.first, cue.last), anchors, described)


def _attach(
    passage: Passage, role: str, span: Span, anchors: dict[Stated | Sought, list[Span]], described: set[Stated | Sought]
) -> None:
    """The nearest anchor gets the role, and the nearest of each other sort gets a weaker one."""

    def distance(anchor: Stated | Sought) -> float:
        nearest = min(passage.between(span, own) for own in anchors[anchor])
        # In "what does it deliver from 230 V" the verb says nothing of the 230 V.
        after = passage.at(span[1] + 1)
        nearest += 1.5 * ("preposition" in after and "link" not in after and min(anchors[anchor]) > span)
        is_count = (
            isinstance(anchor, Stated) and anchor.is_bare and (anchor.weight < BARE or anchor.has("count", "swr"))
        )
        return (
            nearest
            + 0.1 * (anchor in described)
            + 0.05 * (anchors[anchor][0] > span)
            + 1.5 * is_count
            + 9 * (is_count and role in ("reflected", "output"))
        )

    fitting = [anchor for anchor in anchors if role not in SORTS or set(SORTS[role]) & set(_sorts(anchor))]
    served: set[str] = set()
    for far, anchor in sorted(((distance(anchor), anchor) for anchor in fitting), key=lambda pair: pair[0]):
        if far < _FARTHEST and _sorts(anchor)[0] not in served:
            weight = (0.55 if served else 1) / (1 + (0.06 if isinstance(anchor, Sought) else 0.12) * far)
            anchor.roles[role] = max(anchor.roles.get(role, 0), weight * (0.55 if role in SORTS and far > 1 else 1))
            described |= set() if served else {anchor}
            served.add(_sorts(anchor)[0])


def _sorts(anchor: Stated | Sought) -> tuple[str, ...]:
    return (anchor.sort,) if isinstance(anchor, Stated) else anchor.sorts or ("",)
