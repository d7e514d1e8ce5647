"""Each band of an antenna, put to the calculator `station`. Results are kept, so an edit recomputes one antenna."""

import re
from functools import lru_cache
from typing import NamedTuple

from hamcore.answer import Answer
from hamcore.entries import Entries
from hamcore.messages import InputError
from hamcore.quantities.band_names import band_named
from hamcore.rules.bands import show_band
from hamcore.station.record import MOST_ANTENNAS, QUANTITIES, Antenna, Station
from hamcore.tools.rules.inquiry import Finding
from hamcore.tools.rules.station import TOOL
from hamcore.tools.rules.station.readings import MORE_IS_WORSE
from hamcore.words import say

MOST_BANDS = 20
# 1.000 is one on an English page and may be a thousand on a German one. A sheet must mean the same in both.
_ONE_OR_A_THOUSAND = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}[.,][0-9]{3}(?![0-9.,])")
_PLAIN_DECIBELS = re.compile(r"db(?![a-z])", re.IGNORECASE)
# Other calculators pass these words over. A distance or a loss of "at most" something may be none at all.
_AT_MOST = re.compile(
    r"[<≤]|\b(?:max|bis|up to|jusqu|höchstens|at most|au plus|unter|under|(?<!au )moins)", re.IGNORECASE
)

Pairs = tuple[tuple[str, str], ...]


class Row(NamedTuple):
    """There is an `answer` with the powers at least, or else `problems` by key. `given` is the calculator's query."""

    band: str
    answer: Answer | None = None
    problems: Pairs = ()
    given: Pairs = ()

    def number(self, key: str) -> float | None:
        value = self.answer.values.get(key) if self.answer else None
        return value if isinstance(value, float) else None

    def verdict(self, key: str) -> bool | None:
        value = self.answer.values.get(key) if self.answer else None
        return value if isinstance(value, bool) else None

    @property
    def findings(self) -> list[Finding]:
        details = TOOL.details(self.answer)
        return details.findings if details else []

    @property
    def is_assured(self) -> bool:
        details = TOOL.details(self.answer)
        return bool(details and details.is_assured)

    @property
    def is_in_doubt(self) -> bool:
        details = TOOL.details(self.answer)
        return bool(details and details.is_in_doubt)

    @property
    def is_small(self) -> bool:
        """By the entries, or by what its gain suggests."""
        return any(finding.code in ("small-antenna", "perhaps-small") for finding in self.findings)

    @property
    def allowed_in(self) -> str:
        details = TOOL.details(self.answer)
        return details.allowed_in if details else ""

    @property
    def reach(self) -> float | None:
        details = TOOL.details(self.answer)
        return details.reach if details else None


class Assessed(NamedTuple):
    """An antenna's entries as they were read, and its rows, of which there is always one at least."""

    antenna: Antenna
    entries: Entries
    rows: tuple[Row, ...]


def assess(station: Station, antenna: Antenna, lang: str) -> Assessed:
    options = {"small": antenna.small, "long_hours": station.long_hours and station.method == "ch"}
    shared = (("method", station.method), ("licence", station.licence)) if station.method else ()
    given = (*shared, *antenna.entries, *((key, "true") for key, is_set in options.items() if is_set))
    entries, problems = _read(given, lang)
    if not 0 < len(antenna.bands) <= MOST_BANDS:
        problem = ("bands", say(lang, f"station.sheet.{'many' if antenna.bands else 'no'}-bands", most=MOST_BANDS))
        return Assessed(antenna, entries, (Row("", problems=(problem, *problems)),))
    return Assessed(antenna, entries, tuple(_row(given, band, lang) for band in antenna.bands))


@lru_cache(maxsize=4 * MOST_ANTENNAS)
def _read(given: Pairs, lang: str) -> tuple[Entries, Pairs]:
    entries, problems = Entries(TOOL, lang), {}
    for key, text in given:
        if key in QUANTITIES and _ONE_OR_A_THOUSAND.search(text):
            problems[key] = say(lang, "station.sheet.one-or-a-thousand")
        elif key == "g_i" and _PLAIN_DECIBELS.search(text):
            problems[key] = say(lang, "station.sheet.which-gain")
        elif key in QUANTITIES and key not in MORE_IS_WORSE and _AT_MOST.search(text):
            problems[key] = say(lang, "station.sheet.only-a-bound")
        elif problem := _add(entries, key, text):
            problems[key] = problem
    return entries, tuple(problems.items())


def _add(entries: Entries, key: str, text: str) -> str:
    """What is wrong with the text, if anything."""
    # A 2 may be the band, or megahertz.
    if key == "f" and not any(letter.isalpha() for letter in text):
        return say(entries.lang, "station.sheet.bare-band")
    try:
        entries.add(key, text, is_typed=True)
    except InputError as error:
        return str(error)
    reading = entries.readings.get(key)
    return reading.notices[-1].message if reading and reading.unsettled else ""


@lru_cache(maxsize=MOST_ANTENNAS * MOST_BANDS + 100)
def _row(given: Pairs, band: str, lang: str) -> Row:
    shared, problems = _read(given, lang)
    entries = shared.without()
    # 20M may be 20 MHz, which the frequency's reader asks about.
    named = None if band.endswith("M") else band_named(band)
    key, text = ("band", named.name) if named else ("f", band)
    if problem := _add(entries, key, text):
        return Row(band, problems=(("bands", problem), *problems))
    title = show_band(text, lang) if named else entries.readings["f"].shown
    if problems:
        return Row(title, problems=problems)
    try:
        answer = TOOL.solve(entries)
    except InputError as error:
        return Row(
            title, problems=(("bands" if error.field in ("f", "band", None) else error.field or "", str(error)),)
        )
    if "P_eirp" not in answer.values:
        return Row(title, problems=tuple((each, say(lang, "station.sheet.missing")) for each in answer.missing))
    query = [
        (each, entries.readings[each].portable if each in entries.readings else entries.choices[each])
        for each in entries.order
    ]
    return Row(title, answer, given=tuple(query))
