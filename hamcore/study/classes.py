"""The licence classes, and what each has to learn in which order.

For N, E and A that follows from the questions of the Bundesnetzagentur's catalogue, and a class includes those below
it. For HB3 and HB9 there is only the BAKOM's formula sheet, which does not tell the two apart.
"""

from collections import Counter
from functools import cache, cached_property
from typing import NamedTuple

from hamcore import catalog
from hamcore.solver.sources import BAKOM, BNETZA, Source
from hamcore.study.kind_rows import ROWS

KIND_PREFIX = "kind:"
# Each topic needs only those before it. A topic that is not named here comes after the other formulas.
_FIRST_TOPICS = (
    *("numbers", "basics", "resistors", "alternating", "decibels", "capacitors", "inductors", "resonance"),
    *("supplies", "amplifiers", "mixing", "modulation", "lines", "antennas"),
)
_LAST_TOPICS = ("operating", "rules")
# Tools, and formulas that are learned in another topic than their own: that topic, and what they follow there.
_PLACES = {
    "prefixes": ("numbers", ""),
    "proportion": ("numbers", "prefixes"),
    "number-bases": ("numbers", "proportion"),
    "what-if": ("basics", "power"),
    "colour-code": ("resistors", ""),
    "smd-code": ("resistors", "colour-code"),
    "e-series": ("resistors", "smd-code"),
    "network": ("resistors", "equal-resistors"),
    "wavelength": ("alternating", "period"),
    "scope-reading": ("alternating", "wavelength"),
    "s-meter": ("decibels", "voltage-level"),
    "impedance": ("resonance", ""),
    "junction-bias": ("amplifiers", ""),
    "line-input": ("lines", "quarter-wave-transformer"),
    "callsign": ("operating", ""),
    "utc": ("operating", "callsign"),
    "locator": ("operating", "utc"),
    "band-check": ("rules", ""),
}
# The tables that the BAKOM's sheet prints beside its formulas.
_TOOLS_ON_BAKOM_SHEET = ("prefixes", "colour-code")


class Need(NamedTuple):
    """What one question needs. `formula` is set if that one formula is the whole way, with no drawing to read."""

    number: str
    kind: str
    topic: str
    calculators: tuple[str, ...]
    formula: str


class Lesson(NamedTuple):
    """A formula or tool, and how many of a class's questions it helps to answer. `section` is formulas or tools."""

    id: str
    section: str
    topic: str
    questions: int


class Kind(NamedTuple):
    """A class's questions that share a pattern. `name` is that of the pattern's function."""

    name: str
    topic: str
    numbers: tuple[str, ...]
    calculators: tuple[str, ...]

    @property
    def questions(self) -> int:
        return len(self.numbers)

    @property
    def item(self) -> str:
        """Its name in the progress, where a formula goes by its id."""
        return KIND_PREFIX + self.name


class LicenceClass:
    """
    sheet    whose constants and tables apply
    letters  the first letters of its questions' numbers; none for a Swiss class
    """

    def __init__(self, name: str, sheet: Source, letters: str = "") -> None:
        self.name, self.sheet, self.letters = name, sheet, letters

    @property
    def has_catalogue(self) -> bool:
        return bool(self.letters)

    @cached_property
    def needs(self) -> list[Need]:
        """One for each of its questions."""
        return [need for need in _needs() if need.number[0] in self.letters]

    @cached_property
    def lessons(self) -> list[Lesson]:
        """Its formulas and tools in learning order."""
        counts = Counter(calculator for need in self.needs for calculator in need.calculators)
        on_sheet = [formula.id for formula in catalog.formulas() if self.sheet in formula.sources]
        wanted = set(counts) if self.has_catalogue else {*on_sheet, *_TOOLS_ON_BAKOM_SHEET}
        return [lesson._replace(questions=counts[lesson.id]) for lesson in learning_order() if lesson.id in wanted]

    @property
    def formulas(self) -> list[str]:
        """Their ids, in learning order."""
        return [lesson.id for lesson in self.lessons if lesson.section == "formulas"]

    @cached_property
    def kinds(self) -> list[Kind]:
        """Each comes once all that it needs has been learned."""
        grouped: dict[str, list[Need]] = {}
        for need in self.needs:
            grouped.setdefault(need.kind, []).append(need)
        kinds = [
            Kind(
                name,
                own[0].topic,
                tuple(need.number for need in own),
                tuple(dict.fromkeys(calculator for need in own for calculator in need.calculators)),
            )
            for name, own in grouped.items()
        ]
        return sorted(kinds, key=_place_of_kind)

    @cached_property
    def items(self) -> list[str]:
        """All that can be practised, in learning order: each formula, followed by the kinds that it opens up."""
        places = [(_places()[formula], formula) for formula in self.formulas]
        places += [(_place_of_kind(kind), kind.item) for kind in self.kinds]
        return [item for _, item in sorted(places, key=lambda each: each[0])]


CLASSES = {
    each.name: each
    for each in (
        # Operating (B) and regulations (V) are asked of every class.
        LicenceClass("N", BNETZA, "NBV"),
        LicenceClass("E", BNETZA, "NEBV"),
        LicenceClass("A", BNETZA, "NEABV"),
        LicenceClass("HB3", BAKOM),
        LicenceClass("HB9", BAKOM),
    )
}


def class_named(text: str) -> LicenceClass | None:
    """As a link may spell it: `hb3` is HB3."""
    return CLASSES.get(text.strip().upper())


@cache
def classes_needing(calculator_id: str) -> tuple[str, ...]:
    return tuple(name for name, each in CLASSES.items() if any(lesson.id == calculator_id for lesson in each.lessons))


def topics_in_order() -> list[str]:
    return list(dict.fromkeys((*_FIRST_TOPICS, *catalog.TOPICS, *_LAST_TOPICS)))


@cache
def learning_order() -> list[Lesson]:
    """Every formula, and the tools that some class needs. Within a topic, formulas keep their declared order."""
    formulas = {formula.id: formula.topic for formula in catalog.formulas()}
    by_topic = {
        topic: [each for each, own in formulas.items() if own == topic and each not in _PLACES]
        for topic in topics_in_order()
    }
    for each, (topic, after) in _PLACES.items():
        by_topic[topic].insert(by_topic[topic].index(after) + 1 if after else 0, each)
    return [
        Lesson(each, "formulas" if each in formulas else "tools", topic, 0)
        for topic, ids in by_topic.items()
        for each in ids
    ]


@cache
def _needs() -> list[Need]:
    needs = []
    for kind, topic, way, *numbers in map(str.split, ROWS.splitlines()):
        calculators = () if way == "-" else tuple(way.lstrip("=").split(","))
        needs += [Need(number, kind, topic, calculators, way[1:] if way[0] == "=" else "") for number in numbers]
    return needs


@cache
def _places() -> dict[str, int]:
    return {lesson.id: place for place, lesson in enumerate(learning_order())}


@cache
def _topic_ends() -> dict[str, int]:
    return {lesson.topic: place for place, lesson in enumerate(learning_order())}


def _place_of_kind(kind: Kind) -> int:
    places = [_places()[calculator] for calculator in kind.calculators]
    # A tool such as what-if serves many topics, and so says nothing of when a kind can be understood.
    if not any(learning_order()[place].section == "formulas" for place in places):
        places.append(_topic_ends()[kind.topic])
    return max(places)
