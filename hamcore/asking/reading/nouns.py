"""The words and symbols that name a quantity."""

import re
from dataclasses import dataclass

from hamcore.asking.meanings import own_nouns
from hamcore.asking.meanings.concepts import GRAMMAR, NO_ROLES, PARTS, SORTS
from hamcore.asking.reading.passage import Passage

_SYMBOLS = {
    "U": "voltage", "V": "voltage", "E": "voltage field-strength energy", "I": "current", "R": "resistance",
    "Z": "impedance", "X": "reactance", "P": "power", "F": "frequency", "f": "frequency", "L": "inductance length",
    "l": "length", "C": "capacitance", "Q": "quality charge", "B": "bandwidth current-gain flux-density", "T": "period",
    "t": "time", "N": "turns turns-ratio", "W": "energy", "G": "gain", "g": "gain", "H": "field-strength",
    "d": "length", "λ": "wavelength", "τ": "time-constant", "η": "efficiency", "β": "current-gain", "ü": "turns-ratio",
    "φ": "angle", "ω": "angular-frequency", "ρ": "resistivity", "ε": "permittivity", "α": "angle", "Û": "voltage",
    "û": "voltage", "Î": "current", "v": "velocity-factor gain speed", "s": "swr",
    "m": "modulation-index modulation-depth", "k": "velocity-factor", "A": "area gain", "a": "loss",
}  # fmt: skip
_WHOLE_SYMBOLS = {
    "al": "inductance-factor",
    "kv": "velocity-factor",
    "vf": "velocity-factor",
    "vk": "velocity-factor",
    "µr": "permeability",
    "δf": "deviation",
}
_SUBSCRIPTS = {
    "eff rms": "rms", "ss pp cac": "peak-to-peak", "peak pk max": "peak maximum", "s": "peak secondary output series",
    "p": "primary peak parallel", "pri prim": "primary", "sek sec": "secondary", "1": "first", "2": "second",
    "3": "third", "4": "fourth", "in ein zu": "input", "e": "input emitter received", "a out aus ab": "output",
    "i": "internal", "0 o": "open resonance", "res": "resonance", "b": "base supply", "base": "base",
    "c": "collector capacitive cutoff", "be": "base-emitter", "ce": "collector-emitter",
    "l last load": "load inductive", "g": "total cutoff", "ges tot total t eq": "total",
    "v": "dropping forward dissipated", "r": "reflected ohmic", "f": "feedback forward", "x": "unknown", "z": "zener",
    "m": "meter", "cc": "supply", "min": "minimum", "mod nf": "modulating", "zf if": "intermediate",
    "osz osc lo": "oscillator", "erp": "erp", "eirp": "eirp", "pep": "pep", "dc": "supply", "dson ac ca": "",
}  # fmt: skip
SUBSCRIPT_ROLES = {each: roles.split() for names, roles in _SUBSCRIPTS.items() for each in names.split()}


@dataclass(eq=False)
class Noun:
    """The tokens from `first` to `last` name a quantity of one of the `sorts`, the likeliest first."""

    first: int
    last: int
    sorts: tuple[str, ...]
    roles: dict[str, float]
    is_symbol: bool = False
    is_part: bool = False

    @property
    def span(self) -> tuple[int, int]:
        return self.first, self.last


def subscript_roles(subscript: str) -> dict[str, float]:
    """A subscript with several meanings is too weak to rule a field out."""
    roles = SUBSCRIPT_ROLES.get(subscript, [])
    return dict.fromkeys(roles, 1.0 if len(roles) == 1 or subscript in ("peak", "pk") else 0.55)


def nouns_in(passage: Passage) -> list[Noun]:
    named: dict[int, Noun] = {}
    for cue in passage.cues:
        if sorts := SORTS.get(cue.concept) or own_nouns().get(cue.concept):
            concepts = set().union(*map(passage.at, range(cue.first, cue.last + 1)))
            roles = dict.fromkeys(concepts - NO_ROLES - GRAMMAR, 1.0)
            noun = named.setdefault(cue.last, Noun(cue.first, cue.last, sorts, roles, is_part=cue.concept in PARTS))
            noun.sorts = tuple(sort for sort in noun.sorts if sort in sorts) or noun.sorts + sorts
    nouns = list(named.values())
    for noun in list(nouns):
        # In German and English the last of two nouns is what is meant: voltage gain, power loss.
        before = named.get(noun.first - 1)
        if before in nouns and passage.languages[0] != "fr" and _is_head(noun) and "ask" not in passage.at(before.last):
            nouns.remove(before)
            noun.first, noun.roles = before.first, before.roles | noun.roles
            noun.sorts = tuple(sort for sort in noun.sorts if sort in before.sorts) or noun.sorts
    symbols = (_symbol(passage, place) for place in range(len(passage.tokens)))
    return sorted([*nouns, *filter(None, symbols)], key=lambda noun: noun.first)


def _is_head(noun: Noun) -> bool:
    return not noun.is_part and noun.sorts != ("turns",)


def _symbol(passage: Passage, place: int) -> Noun | None:
    token = passage.tokens[place]
    is_assigned = passage.word(place + 1) == "="
    is_word = (
        passage.at(place)
        and not (token.word == "l" and passage.written(place) == "L")
        and not (
            is_assigned and (passage.at(place) <= GRAMMAR or (len(token.word) == 2 and "filter" in passage.at(place)))
        )
    )
    if not token.word[:1].isalpha() or is_word or passage.text[token.end : token.end + 1] == "'":
        return None
    written = passage.written(place).replace("_", "")
    subscript = written[1:].lower()
    names = _WHOLE_SYMBOLS.get(written.lower()) or _SYMBOLS.get(written[0])
    names = names or (_SYMBOLS.get(written[0].upper()) if is_assigned else None)
    is_known = not subscript or subscript in SUBSCRIPT_ROLES or written.lower() in _WHOLE_SYMBOLS
    looks_like_a_word = re.fullmatch("[A-Za-z][aeiou][a-z]?|[Ii][fnsl]|[Uu]n|[AaSsmk].*", written) and not is_assigned
    if not names or looks_like_a_word or not (is_known or (is_assigned and len(written) < 7)):
        return None
    concepts = names.split()[: 1 if subscript and written[0] in "NQ" else None]
    roles = dict.fromkeys(set(concepts) - NO_ROLES, 1.0 if len(concepts) == 1 or written in "QBN" else 0.55)
    roles |= {"peak": 1.0} if written[0] in "ÛûÎ" else subscript_roles(subscript)
    sorts = tuple(dict.fromkeys(sort for concept in concepts for sort in SORTS[concept]))
    return Noun(place, place, sorts, roles, is_symbol=True)
