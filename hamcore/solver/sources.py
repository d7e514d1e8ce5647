"""Where a formula is found."""

from collections.abc import Iterable
from typing import Final, Literal

# The two exam sheets, Erwin Hackl's decibel primer, and the exam questions that need a formula which no sheet has.
Source = Literal["bnetza", "bakom", "primer", "exam"]
BNETZA: Final = "bnetza"
BAKOM: Final = "bakom"
PRIMER: Final = "primer"
EXAM: Final = "exam"
SHEETS: tuple[Source, ...] = (BNETZA, BAKOM)

_BY_LETTER: dict[str, Source] = {"D": BNETZA, "C": BAKOM, "P": PRIMER, "Q": EXAM}


def sources_from(declared: Iterable[Source] | str) -> tuple[Source, ...]:
    """A declaration may also abbreviate them by letter."""
    return tuple(_BY_LETTER[letter] for letter in declared) if isinstance(declared, str) else tuple(declared)
