"""The values that a question states."""

from dataclasses import dataclass, field, replace
from itertools import pairwise

from hamcore.asking.reading.nouns import subscript_roles
from hamcore.asking.reading.passage import Passage
from hamcore.asking.reading.prose_units import Written
from hamcore.asking.reading.tokens import Number
from hamcore.quantities import kinds
from hamcore.quantities.kinds import Kind
from hamcore.quantities.units import Unit

# What it costs a reading to leave a value out.
NEEDED, BARE, INCIDENTAL = 3.5, 1.5, 0.3
_PARTS = {
    "resistance": "resistors", "lamp": "resistors", "capacitor": "capacitors", "capacitance": "capacitors",
    "coil": "coils", "inductance": "coils", "cell": "cells", "battery": "cells",
    "antenna": "antennas",
}  # fmt: skip
_UNIT_ROLES = {"dBi": ("isotropic", "antenna-gain"), "dBd": ("over-dipole", "antenna-gain"), "dBc": ("spurious",)}
_KIND_ROLES = {kinds.SAMPLE_RATE: "sampling", kinds.INDUCTANCE_FACTOR: "inductance-factor"}
SAME_SORT = {"antenna-gain": "decibel", "inductance-factor": "inductance"}


def sort_of(kind: Kind) -> str:
    return SAME_SORT.get(kind.name, kind.name)


@dataclass(eq=False)
class Stated:
    """One reading of a value. Readings of the same words share their `index`.

    number   as written, in `unit`
    text     in its place for an option, a band or an S-meter's reading
    weight   what it costs to leave it out; `cost`: to read it this way
    doubt    the code of what makes this reading uncertain, if anything does
    """

    first: int
    last: int
    sort: str
    number: float = 0.0
    unit: Unit = Unit("")  # noqa: RUF009 - a tuple
    kind: Kind = kinds.NUMBER
    roles: dict[str, float] = field(default_factory=dict)
    text: str = ""
    weight: float = NEEDED
    cost: float = 0.0
    doubt: str = ""
    is_implied: bool = False
    index: int = 0
    rival: float | None = None

    @property
    def span(self) -> tuple[int, int]:
        return self.first, self.last

    @property
    def value(self) -> float:
        """In its kind's own unit."""
        try:
            return self.unit.to_base(self.number)
        except OverflowError:
            return float("inf")

    @property
    def is_bare(self) -> bool:
        return self.sort == "number" and not self.unit.symbol

    def has(self, *roles: str) -> bool:
        return any(self.roles.get(role, 0) > 0.6 for role in roles)

    def measured_in(self, kind: Kind, unit: Unit) -> None:
        self.kind, self.unit, self.sort, self.weight = kind, unit, sort_of(kind), NEEDED
        self.roles |= dict.fromkeys(_UNIT_ROLES.get(unit.symbol, ()), 1.0)


def stated_in(passage: Passage) -> list[Stated]:
    numbers = [(place, token.number) for place, token in enumerate(passage.tokens) if token.number]
    values = [_stated(passage, place, number) for place, number in numbers]
    for value, following in reversed(list(pairwise(values))):
        _share_unit(passage, value, following)
    for value, following in pairwise(values):
        _mark_before_and_after(passage, value, following)
    for value in values:
        _mark_count(passage, value)
    return _with_readings_over_s9(passage, values)


def _stated(passage: Passage, place: int, number: Number) -> Stated:
    value = Stated(place, place, "number", number.value, weight=BARE, rival=number.rival)
    if number.unit:
        _take_unit(passage, value, number.unit)
    elif number.form == "s":
        value.sort, value.text, value.weight = "s-reading", passage.written(place), NEEDED
    elif number.form == "wave" or _is_of_a_wave(passage, place):
        value.last += number.form != "wave"
        value.roles, value.weight = {"wave-fraction": 1.0}, BARE
        value.roles |= {
            name: 1.0 for name, size in (("quarter-wave", 0.25), ("half-wave", 0.5)) if number.value == size
        }
    elif number.form == "times":
        value.roles, value.weight = {"ratio": 1.0, "changed": 1.0}, NEEDED
    elif number.form == "word":
        value.weight = INCIDENTAL
    elif number.form in ("ratio", "ordinal"):
        value.roles[number.form] = 0.55 if number.form == "ratio" else 1.0
    if number.form == "imaginary":
        value.roles["reactance"] = 1.0
    before = set().union(*(passage.at(place - back) for back in range(1, 5)))
    if value.is_bare and value.number > 0 and before & {"divided", "multiplied"} and not value.roles:
        value.number **= -1 if "divided" in before else 1
        value.roles, value.weight = {"ratio": 1.0, "changed": 1.0}, NEEDED
    if "and-a-half" in passage.at(place + 1) | passage.at(place + 2):
        value.number += 0.5
    for rank in {"harmonic", "overtone"} & (passage.at(place - 1) | passage.at(place + 1) | passage.at(place + 2)):
        if value.is_bare:
            value.roles[rank], value.weight = 1.0, BARE
    if value.is_bare and (passage.word(place + 1) == "τ" or "time-constant" in passage.at(place + 1)):
        value.roles["time-constants"], value.weight = 1.0, NEEDED if number.value > 1 else BARE
    if _is_an_example(passage, place):
        value.weight = INCIDENTAL
    if passage.word(place - 1) == "§":
        value.weight, value.cost = 0, NEEDED
    return value


def _is_an_example(passage: Passage, place: int) -> bool:
    starts = [cue.last for cue in passage.cues if cue.concept == "example" and place - 12 < cue.last < place]
    return bool(starts) and (place - starts[-1] < 4 or ")" not in passage.written(starts[-1], place))


def _is_of_a_wave(passage: Passage, place: int) -> bool:
    return passage.word(place + 1) in ("λ", "wave") or "wavelength" in passage.at(place + 1) or (
        "wavelength" in passage.at(place + 2) and "/" in passage.written(place)
    )  # fmt: skip


def _take_unit(passage: Passage, value: Stated, written: Written) -> None:
    place, text = value.first, passage.written(value.first)
    kind, unit = written.kind, written.unit
    if text.endswith("K") and passage.concepts & {"temperature", "noise"}:
        kind, unit = kinds.TEMPERATURE, Unit("K")
    elif text.endswith("H") and unit.symbol == "H" and passage.concepts & {"energy", "battery"} - {"coil"}:
        kind, unit = (kind, unit) if passage.concepts & {"coil", "inductance"} else (kinds.TIME, Unit("h", 3600))
    elif "oscilloscope" in passage.concepts and unit.symbol.endswith("cm"):
        # A screen's divisions are centimetres.
        kind = kinds.NUMBER if unit.symbol == "cm" else kinds.VOLTAGE
        unit = kind.by_symbol.get(unit.symbol.removesuffix("cm").rstrip("/"), Unit(kind.unit))
        value.roles["per-division" if unit.symbol else "divisions"] = 1.0
    value.measured_in(kind, unit)
    value.roles |= subscript_roles(written.suffix)
    if written.suffix in ("s", "p", "max"):
        value.roles = {"peak": 1.0}
    if kind in _KIND_ROLES:
        value.roles[_KIND_ROLES[kind]] = 1.0
    if text.upper().replace(" ", "").endswith(("VA", "AMPERES")) and kind is kinds.POWER:
        value.roles["apparent"] = 1.0
    if kind is kinds.NUMBER:
        value.roles["share" if unit.symbol else "ratio"] = 0.55
        value.roles |= {"error": 1.0} if unit.symbol.startswith("pp") else {}
    if "divisions" in passage.at(place + 2) and passage.word(place + 1) in ("/", "pro", "per", "par", "je"):
        value.last, value.roles = place + 2, value.roles | {"per-division": 1.0}


def _share_unit(passage: Passage, value: Stated, following: Stated) -> None:
    """6 and 13 µH; 0 to 1 mA."""
    between = range(value.last + 1, following.first)
    joins = [passage.word(at) in (",", "+", "/", "...", "//") or bool(passage.at(at) & {"and", "to"}) for at in between]
    is_joined = any(joins) and all(
        is_joiner or passage.word(at) in ("a", "an") for at, is_joiner in zip(between, joins, strict=True)
    )
    is_joined = is_joined or (not between and following.has("reactance"))
    is_range = not between and passage.text[passage.tokens[value.last].end :].lstrip().startswith("-")
    has_name = passage.word(value.first - 1) == "=" or passage.at(value.first - 1) & {"swr", "quality", "harmonic"}
    is_number = has_name or value.roles or _named_as_number(passage, value.first - 2)
    if (is_joined or is_range) and value.is_bare and not (is_number or following.is_bare or following.text):
        value.measured_in(following.kind, following.unit)
        value.weight = NEEDED if value.number else 0
    if is_range and value.sort == following.sort:
        value.roles["minimum"] = following.roles["maximum"] = 0.55


def _named_as_number(passage: Passage, place: int) -> bool:
    names = {"swr", "quality", "velocity-factor", "power-factor", "current-gain", "gain", "ratio", "efficiency"}
    return bool(passage.at(place) & names) or passage.word(place) == "q"


def _mark_before_and_after(passage: Passage, value: Stated, following: Stated) -> None:
    """From 5 W to 50 W."""
    is_near = following.first - value.last < 6 and passage.sentence[value.first] == passage.sentence[following.first]
    if value.sort == following.sort and is_near and "to" in passage.at(following.first - 1):
        value.roles["before"] = following.roles["after"] = 1.0


def _mark_count(passage: Passage, value: Stated) -> None:
    """Three capacitors; four 68 Ω resistors."""
    if not value.is_bare or value.roles or value.number % 1 or not 2 <= value.number <= 50:
        return
    if passage.word(value.first - 1) == "=" or passage.at(value.last + 1) & {"from", "preposition", "common"}:
        return
    for place in range(value.last + 1, value.last + 6):
        if parts := [_PARTS[concept] for concept in sorted(passage.at(place)) if concept in _PARTS]:
            value.roles, value.weight = {"count": 1.0, parts[0]: 1.0}, BARE
            return
        if passage.word(place) in (".", ";", "?", ")") or (passage.word(place) == "," and place == value.last + 1):
            return
        if passage.word(place) in ("x", "×") and place == value.last + 1:
            value.roles = {"count": 1.0}


def _with_readings_over_s9(passage: Passage, values: list[Stated]) -> list[Stated]:
    """30 dB over S9 is one value."""
    kept: list[Stated] = []
    for value in values:
        last = kept[-1] if kept else None
        is_over = last and value.first - last.last in (2, 3, 4) and passage.at(last.last + 1) & {"rise", "above"}
        if last and is_over and value.sort == "s-reading" and last.unit.symbol == "dB":
            kept[-1] = replace(value, first=last.first, text=f"{value.text}+{last.number:g}")
        else:
            kept.append(value)
    return kept
