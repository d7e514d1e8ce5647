"""Values that a question gives by a word: a half-wave dipole, copper, the mains."""

import re
from collections.abc import Iterator

from hamcore.asking.reading.passage import Passage
from hamcore.asking.reading.stated import BARE, INCIDENTAL, NEEDED, Stated
from hamcore.quantities import kinds
from hamcore.quantities.kinds import Kind
from hamcore.tables.antennas import GAIN_DBI
from hamcore.tables.cables import CABLES

_FRACTIONS = {"quarter-wave": 0.25, "half-wave": 0.5, "five-eighths": 0.625, "full-wave": 1.0}
_USUAL_FRACTIONS = {"dipole": 0.5, "ground-plane": 0.25, "quad": 1.0, "delta": 1.0}
FACTORS = {
    "doubled": 2.0,
    "tripled": 3.0,
    "quadrupled": 4.0,
    "tenfold": 10.0,
    "halved": 0.5,
    "quartered": 0.25,
    "tenth": 0.1,
}
_OPTIONS = {name: name for name in ("copper", "aluminium", "silver", "iron", "brass", "ptfe", "solid-pe", "foam-pe")}
_OPTIONS |= {name: name for name in ("usb", "lsb", "above", "below", "bridge")}
_OPTIONS |= {"half-wave-rectifier": "half-wave", "full-wave-rectifier": "centre-tap"}
# What the handbooks cut a wire antenna to, where a question leaves it to the reader.
_CUSTOMARY_SHORTENING = 0.95
_CUSTOMARY_LOOP = 1.02


def implied_in(passage: Passage, values: list[Stated]) -> Iterator[Stated]:
    spans = {cue.concept: (cue.first, cue.last) for cue in reversed(passage.cues)}

    def implied(concept: str, number: float, kind: Kind, role: str, weight: float = 0, cost: float = 0) -> Stated:
        value = Stated(*spans[concept], "", number, roles={role: 1.0}, cost=cost, is_implied=True)
        value.measured_in(kind, kind.by_symbol[kind.unit])
        value.weight = weight
        return value

    def is_stated(role: str) -> bool:
        return any(value.has(role) for value in values)

    fractions = [concept for concept in _FRACTIONS if concept in spans]
    yield from (implied(concept, _FRACTIONS[concept], kinds.NUMBER, "wave-fraction", 1.0) for concept in fractions)
    usual = [concept for concept in _USUAL_FRACTIONS if concept in spans]
    if usual and not fractions and not is_stated("wave-fraction"):
        yield implied(usual[0], _USUAL_FRACTIONS[usual[0]], kinds.NUMBER, "wave-fraction", INCIDENTAL)
    antennas = [concept for concept in (*usual, "antenna", *fractions) if concept in spans]
    if antennas and not is_stated("velocity-factor") and "cable" not in spans:
        factor = _CUSTOMARY_LOOP if antennas[0] in ("quad", "delta") else _CUSTOMARY_SHORTENING
        is_likely = "approximate" in spans or passage.languages == ["en"] or len(passage.tokens) < 5
        customary = implied(
            antennas[0], factor, kinds.NUMBER, "velocity-factor", float(is_likely), 0.6 * (not is_likely)
        )
        customary.doubt, customary.roles["customary"] = "customary", 1.0
        yield customary
    has_gain = any(value.sort == "decibel" and value.has("gain", "antenna-gain") for value in values)
    for concept in ("dipole", "isotropic"):
        if concept in spans and not has_gain:
            yield implied(concept, GAIN_DBI[concept], kinds.DBI, "gain", cost=0.5 * (concept == "isotropic"))
            break
    sorts = {value.sort: value for value in values}
    if "symbol-rate" in sorts and "bits" not in sorts:
        baud = sorts["symbol-rate"]
        yield Stated(
            *baud.span,
            "bits",
            1,
            kinds.BITS.by_symbol["bit"],
            kinds.BITS,
            weight=0,
            cost=1,
            is_implied=True,
            doubt="one-bit",
        )
    if "zener" in spans and "open" in spans:
        yield implied("open", 0, kinds.CURRENT, "load", 1.0)
    if "mains" in spans:
        for number, kind in ((230, kinds.VOLTAGE), (50, kinds.FREQUENCY)):
            if passage.languages[0] != "en" and not any(v.kind is kind and v.has("mains", "primary") for v in values):
                yield implied("mains", number, kind, "primary", cost=1.2)
    for concept in (concept for concept in FACTORS if concept in spans):
        factor_named = implied(concept, FACTORS[concept], kinds.NUMBER, "ratio", NEEDED)
        factor_named.roles["changed"] = 1.0
        yield factor_named
    for concept, option in _OPTIONS.items():
        if concept in spans:
            yield Stated(*spans[concept], "option", text=option, weight=0, is_implied=True)
    yield from _cables(passage, values)


def _cables(passage: Passage, values: list[Stated]) -> Iterator[Stated]:
    """By name, or by dielectric and diameter as the exam's chart has them."""
    ids = {re.sub(r"\W", "", name): name for name in CABLES}
    for place in range(len(passage.tokens)):
        for last in (place + 1, place) if passage.word(place)[:1].isalpha() else ():
            written = re.sub(r"\W", "", passage.written(place, min(last, len(passage.tokens) - 1)).lower())
            if name := ids.get(written) or ids.get(re.sub("(?<=[0-9])[a-d]?u?$", "", written)):
                yield Stated(place, min(last, len(passage.tokens) - 1), "option", text=name, weight=BARE)
                return
    for value in values:
        for name, cable in CABLES.items():
            if value.sort == "length" and cable.dielectric in passage.concepts and value.number == cable.diameter_mm:
                yield Stated(*value.span, "option", text=name, weight=BARE, is_implied=True)
                return
