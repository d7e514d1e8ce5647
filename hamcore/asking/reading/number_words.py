"""Numbers that are written as words: zweihundertdreißig, deux cents, twenty-five, third."""

import re
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from hamcore.asking.reading.vocabulary import folded
from hamcore.words import entry

_MOST_WORDS = 6


class _Numbers(NamedTuple):
    values: dict[str, float]
    pieces: re.Pattern[str]
    # Most of the time these are articles.
    weak: frozenset[str]
    ordinals: list[str]


@cache
def _numbers(lang: str) -> _Numbers:
    words = {name: folded(text).split(", ") for name, text in entry(lang, "vocabulary.numbers").items()}
    values: dict[str, float] = {word: value for value, word in enumerate(words["cardinal"])}
    values |= {word: 20 + 10 * place for place, word in enumerate(words["tens"])}
    for name, value in {"hundred": 100, "thousand": 1e3, "million": 1e6, "one": 1, "half": 0.5, "joiner": 0}.items():
        values |= dict.fromkeys(words[name], value)
    if lang == "fr":
        values["vingts"] = 20
    pieces = re.compile("|".join(sorted(values, key=len, reverse=True)))
    return _Numbers(values, pieces, frozenset([*words["one"], *words["half"], *words["joiner"]]), words["ordinal"])


def cardinal_at(words: Sequence[str], lang: str) -> tuple[float, int, bool] | None:
    """The number that the words begin with, how many they are, and whether it is one only before a unit."""
    numbers, parts, count = _numbers(lang), list[str](), 0
    joiner = folded(entry(lang, "vocabulary.numbers.joiner"))
    for place, word in enumerate(words[:_MOST_WORDS]):
        pieces = numbers.pieces.findall(word) if lang == "de" else [word] * (word in numbers.values)
        if not word or "".join(pieces) != word or (word == joiner and (not parts or lang == "de")):
            break
        # In "two fifty-ohm resistors" the first is a count.
        if parts and 0 < numbers.values[parts[-1]] < 10 and 0 < numbers.values[pieces[0]] < 100:
            if (parts[-1], pieces[0].rstrip("s")) != ("quatre", "vingt") and numbers.values[pieces[0]] != 0.5:
                break
        elif parts and parts[-1] == joiner and numbers.values[parts[-2]] < 20:
            break
        parts += pieces
        count = count if word == joiner else place + 1
    parts = parts[:-1] if parts[-1:] == [joiner] else parts
    if not parts or (len(parts) > 1 and parts[0] in numbers.weak and parts[1] == joiner and len(parts) == 2):
        return None
    return _value([numbers.values[part] for part in parts]), count, all(part in numbers.weak for part in parts)


def _value(parts: list[float]) -> float:
    total = group = 0.0
    for part in parts:
        if part >= 1000:
            total, group = total + (group or 1) * part, 0
        elif part == 100 or (part == 20 and group % 100 == 4 and parts[-1] != 0 and 0 not in parts):
            group += (group % 100 or 1) * part - group % 100
        else:
            group = part if part == 0.5 and group == 1 and 0 not in parts else group + part
    return total + group


def ordinal(word: str, lang: str) -> int | None:
    endings = ("", "n", "r", "s") if lang == "de" else ("",)
    ranks = (rank for rank, stem in enumerate(_numbers(lang).ordinals, 1) if any(word == stem + e for e in endings))
    return next(ranks, 2 if lang == "fr" and word == "second" else None)
