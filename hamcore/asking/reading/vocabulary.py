"""The concepts that the words of a text stand for, from `vocabulary.toml` of each language."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from hamcore.asking.meanings import own_vocabulary
from hamcore.asking.meanings.concepts import SORTS
from hamcore.words import LANGUAGES, entry

_ENDINGS = ("", "s", "es", "e", "en", "n", "er", "em", "x")
_SHORTEST_INFLECTED = 4
_LONGEST_WORD = 48


class Cue(NamedTuple):
    """The words from `first` to `last` stand for `concept`."""

    concept: str
    first: int
    last: int


class _Term(NamedTuple):
    words: tuple[str, ...]
    concepts: tuple[str, ...]


class _Match(NamedTuple):
    """`start` and `end` are a word and a letter in it; `head` is the word that the others describe."""

    concepts: tuple[str, ...]
    start: tuple[int, int]
    end: tuple[int, int]
    head: int

    def hides(self, inner: "_Match") -> bool:
        """Peak-to-peak hides its peak and wavelength its length, but a series resistor is still a resistor."""
        if not self.start <= inner.start or not inner.end <= self.end or self[1:3] == inner[1:3]:
            return False
        is_head = inner.start[0] == self.head and not SORTS.keys().isdisjoint(inner.concepts)
        return not is_head or any(concept in SORTS or concept.endswith("wave") for concept in self.concepts)


def folded(text: str) -> str:
    """One form for Güte, Guete and GUTE."""
    letters = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text.casefold()))
    return letters.replace("ae", "a").replace("oe", "o").replace("ue", "u").replace("μ", "µ")


@cache
def _terms(lang: str) -> dict[str, list[_Term]]:
    """By the letters of their first word."""
    tables = [*entry(lang, "vocabulary.cues").values(), own_vocabulary(lang)]
    terms: dict[str, list[_Term]] = {}
    for names, listed in (row for table in tables for row in table.items()):
        concepts = tuple(names.split())
        for term in folded(listed).split(","):
            if words := tuple(term.replace("-", " ").split()):
                terms.setdefault(words[0].strip("*"), []).append(_Term(words, concepts))
    return terms


def _is_form_of(word: str, term: str) -> bool:
    letters = term.strip("*")
    if term[-1] == "*":
        return letters in word if term[0] == "*" else word.startswith(letters)
    endings = _ENDINGS if len(letters) >= _SHORTEST_INFLECTED else ("",)
    if term[0] == "*":
        return any(word.endswith(letters + ending) for ending in endings)
    return word.startswith(letters) and word[len(letters) :] in endings


@lru_cache(maxsize=2048)
def _beginning_with(word: str, lang: str) -> list[tuple[_Term, int, int]]:
    """Each with the place of its letters in the word."""
    terms, size = _terms(lang), min(len(word), _LONGEST_WORD)
    spans = [(start, end) for start in range(size) for end in range(start + (3 if start else 1), size + 1)]
    return [
        (term, start, end)
        for start, end in spans
        for term in terms.get(word[start:end], ())
        if (not start or term.words[0][0] == "*") and _is_form_of(word, term.words[0])
    ]


def _matches(words: Sequence[str], lang: str) -> Iterator[_Match]:
    for place, word in enumerate(words):
        for term, start, end in _beginning_with(word, lang) if word else ():
            last = place + len(term.words) - 1
            following = words[place + 1 : last + 1]
            if len(following) == last - place and all(map(_is_form_of, following, term.words[1:])):
                head = place if lang == "fr" else last
                yield _Match(term.concepts, (place, start), (last, end if last == place else _LONGEST_WORD), head)


def cues_in(words: Sequence[str], languages: Sequence[str]) -> list[Cue]:
    found = [match for lang in languages for match in _matches(words, lang)]
    covering: dict[int, list[_Match]] = {}
    # A new formula's labels must not take words away from all other questions.
    harmless = {"common", *own_vocabulary(languages[0])}
    for match in found:
        for place in range(match.start[0], match.end[0] + 1) if match.concepts[0] not in harmless else ():
            covering.setdefault(place, []).append(match)
    cues = {
        Cue(concept, match.start[0], match.end[0])
        for match in found
        if not any(other.hides(match) for other in covering.get(match.start[0], ()))
        for concept in match.concepts
    }
    return sorted(cues, key=lambda cue: (cue.first, cue.last, cue.concept))


@cache
def _common_words(lang: str) -> frozenset[str]:
    return frozenset(folded(entry(lang, "vocabulary.cues.grammar.common")).split(", "))


def languages_of(words: Sequence[str], usual: str) -> list[str]:
    """The text's language, or all that it could be in, the likeliest first."""
    counts = {lang: sum(word in _common_words(lang) for word in words) for lang in LANGUAGES}
    ranked = sorted(LANGUAGES, key=lambda lang: (-counts[lang], lang != usual))
    lead = counts[ranked[0]] - counts[ranked[1]]
    return ranked[:1] if lead >= (2 if ranked[0] == usual else 3) else ranked
