"""One question to the band check, and what the rules have said about it so far."""

from typing import NamedTuple

from hamcore.entries import Entries
from hamcore.rules.bands import Limit, Row, Span
from hamcore.words import say

# How a finding bears on the verdict, gravest first. An OPEN rule cannot be judged from what was given.
BROKEN, OPEN, CAUTION, MET, NOTE = STATES = ("broken", "open", "caution", "met", "note")


class Finding(NamedTuple):
    """`basis` is the place in the ordinance, and `field` the entry that it should be shown beside."""

    state: str
    code: str
    text: str
    basis: str
    field: str | None = None

    @property
    def sentence(self) -> str:
        return f"{self.text} ({self.basis})" if self.basis else self.text


class Inquiry:
    """`rows` are those that the signal reaches into; `limits` pairs each power limit in force with its basis."""

    def __init__(self, entries: Entries, licence: str) -> None:
        self.lang, self.licence, self.choices = entries.lang, licence, entries.choices
        # To the millihertz, so that 135,7 kHz lies on the band edge and not a rounding error beside it.
        self.f = round(entries.numbers["f"], 3)
        self.bandwidth = entries.numbers.get("bandwidth")
        half = (self.bandwidth or 0) / 2
        self.signal = Span(round(self.f - half, 3), round(self.f + half, 3))
        self.rows: list[Row] = []
        self.status: str | None = None
        self.limits: list[tuple[Limit, str]] = []
        self.max_bandwidth: float | None = None
        self.findings: list[Finding] = []

    @property
    def notes(self) -> list[str]:
        return sorted({note for row in self.rows for note in row.notes}, key=lambda note: note.zfill(2))

    def affirms(self, key: str) -> bool:
        return self.choices.get(key) == "true"

    def basis(self, part: str, number: object = "") -> str:
        return say(self.lang, f"band_check.bases.{part}", number=number)

    def find(self, state: str, code: str, basis: str = "", **slots: object) -> None:
        self.findings.append(Finding(state, code, say(self.lang, f"band_check.findings.{code}", **slots), basis))

    def require(self, code: str, key: str, wanted: str, basis: str) -> None:
        """A rule that one option satisfies. While the key is empty, the user is reminded of it."""
        chosen = self.choices.get(key)
        self.find(CAUTION if chosen is None else MET if chosen == wanted else BROKEN, code, basis)
