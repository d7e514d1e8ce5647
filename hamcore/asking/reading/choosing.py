"""Settles what is sought, from the nouns, the unit that is asked for and the options."""

from collections import Counter

from hamcore.asking.reading.binding import Links
from hamcore.asking.reading.implied import FACTORS
from hamcore.asking.reading.nouns import Noun
from hamcore.asking.reading.parts import COUNTED_AS
from hamcore.asking.reading.passage import Passage
from hamcore.asking.reading.sought import PLAINLY_ASKED, Sought, candidates, wanted_unit, with_unit
from hamcore.asking.reading.stated import Stated

_MOST_SOUGHT = 3
_RESULTS = {"harmonic", "overtone", "image", "error", "intermediate", "bandwidth", "deviation"}
_HEADINGS = {"rms", "peak", "peak-to-peak", "harmonic", "overtone", "image", "total"}


def chosen(passage: Passage, nouns: list[Noun], links: Links, stated: list[Stated]) -> list[Sought]:
    """The likeliest first. A noun that turns out to be sought is taken out of `links`."""
    found = candidates(passage, [noun for noun in nouns if noun not in links], stated)[:_MOST_SOUGHT]
    if (not found or found[0].cost > PLAINLY_ASKED + 1) and (again := _asked_again(passage, links, stated)):
        found = [again]
    # In "RMS value of 311 V peak" the first noun only looks like the value's name.
    first = nouns[0] if nouns and nouns[0] in links and len(links) < 3 else None
    if not found and first and (first.roles.keys() | passage.at(first.last + 1)) & _HEADINGS:
        del links[first]
        found = [Sought(first.sorts, dict(first.roles), first.span, 1.0, noun=first)]
    # How many resistors?
    if found and found[0].span and found[0].sorts[0] in COUNTED_AS and "how-many" in passage.at(found[0].span[0] - 1):
        return [Sought(("number",), {"count": 1.0}, found[0].span, noun=found[0].noun)]
    return _with_wanted_unit(passage, found)


def _asked_again(passage: Passage, links: Links, stated: list[Stated]) -> Sought | None:
    """In "what is it at 21 MHz" or "which value has each" the quantity is one that was stated before."""
    ask = next((cue for cue in reversed(passage.cues) if cue.concept == "ask"), None)
    measured = [value for value in stated if not value.is_bare]
    sorts = Counter(value.sort for value in measured)
    once = [
        value for value in measured if ask and value.first < ask.first and not value.text and sorts[value.sort] == 1
    ]
    is_changed = max(sorts.values(), default=0) == 2 or passage.concepts & {*FACTORS, "divided", "multiplied"}
    if not ask or len(once) != 1 or not (is_changed or any(value.has("count") for value in stated)):
        return None
    roles = {role: 1.0 for noun, value in links.items() if value is once[0] for role in noun.roles}
    return Sought((once[0].sort,), roles, (ask.first, ask.last), PLAINLY_ASKED + 0.1)


def _with_wanted_unit(passage: Passage, found: list[Sought]) -> list[Sought]:
    if not (wanted := wanted_unit(passage)):
        return found
    place, written, stands_alone = wanted
    alone = Sought(span=(place, place))
    with_unit(alone, written)
    named = [each for each in found if alone.sorts[0] in each.sorts and each.cost < (1.6 if stands_alone else 3)]
    is_plain = bool(found) and found[0].cost <= 0.5 and not stands_alone
    # Any quantity may be asked for in decibels or per cent.
    if named or (is_plain and alone.sorts[0] in ("decibel", "number")):
        first = (named or found)[0]
        with_unit(first, written)
        first.cost = 0
        return [first]
    alone.cost = 2 if is_plain else 0
    return [*found, alone] if is_plain else [alone]


def narrowed_by_options(found: list[Sought], values: list[Stated]) -> list[Sought]:
    sort, count = (Counter(value.sort for value in values).most_common(1) or [("", 0)])[0]
    if count < 3 or sort == "s-reading" or (sort == "number" and found and found[0].sorts[0] in ("turns", "bits")):
        return found
    first = next((each for each in found if sort in each.sorts), Sought(roles=found[0].roles if found else {}))
    first.sorts, first.cost = (sort,), 0
    if len(units := {value.unit.symbol for value in values}) == 1:
        first.unit = units.pop()
        first.roles |= {"antenna-gain": 1.0} if first.unit in ("dBi", "dBd") else {}
    return [first]


def takes_role_of(passage: Passage, sought: Sought, noun: Noun) -> bool:
    """In "at which frequency is the third harmonic of 7 MHz" the harmonic is what is sought, not the 7 MHz."""
    roles = {role: weight for role, weight in noun.roles.items() if role in _RESULTS}
    if not roles or not sought.span or sought.sorts[0] not in noun.sorts or sought.roles.keys() & _RESULTS:
        return False
    if passage.sentence[noun.first] != passage.sentence[sought.span[0]]:
        return False
    sought.roles |= roles
    return True
