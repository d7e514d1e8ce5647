"""Dates as people write them, and the day before and after. The datetime module would add to every download."""

import re
from typing import NamedTuple

from hamcore.quantities.numerals import tidy
from hamcore.quantities.units import plain_letters
from hamcore.words import LANGUAGES, entry, say

_MONTHS = "utc.utc.messages.months"
_DAY, _YEAR = r"(?P<day>[0-9]{1,2})(?:\.|er|st|nd|rd|th)?", r"(?:,? ?(?P<year>[0-9]{4}))?"
_FORMS = (
    r"(?:(?P<year>[0-9]{4})|-)-(?P<month>[0-9]{2})-(?P<day>[0-9]{2})",
    r"(?P<day>[0-9]{1,2})[./] ?(?P<month>[0-9]{1,2})(?:[./] ?(?P<year>[0-9]{4})?)?",
    rf"{_DAY} ?(?P<month>[a-z]{{3,}})\.?{_YEAR}",
    rf"(?P<month>[a-z]{{3,}})\.? {_DAY}{_YEAR}",
)


def _days_in(month: int, year: int | None) -> int:
    if month == 2:
        return 29 if year is None or (year % 4 == 0 and (year % 100 != 0 or year % 400 == 0)) else 28
    return 30 if month in (4, 6, 9, 11) else 31


class Day(NamedTuple):
    year: int | None
    month: int
    day: int

    def moved(self, days: int) -> "Day | None":
        """By one day at most. None where only the year could tell."""
        year, month, day = self.year, self.month, self.day + days
        if year is None and days and (month, day) in ((2, 29), (3, 0)):
            return None
        if 1 <= day <= _days_in(month, year):
            return Day(year, month, day)
        carry, month = divmod(month - 1 + days, 12)
        year = year and year + carry
        return Day(year, month + 1, 1 if days > 0 else _days_in(month + 1, year))

    @property
    def iso(self) -> str:
        return f"{self.year or '-'}-{self.month:02}-{self.day:02}"

    def show(self, lang: str) -> str:
        day = say(lang, "utc.utc.messages.first-day") if self.day == 1 else self.day
        text = say(lang, "utc.utc.messages.day-and-month", day=day, month=entry(lang, _MONTHS)[self.month - 1])
        return f"{text} {self.year}" if self.year else text


def last_sunday(year: int, month: int) -> int:
    """Of March or October."""
    weekday_of_31st = (year + year // 4 - year // 100 + year // 400 + {3: 2, 10: 6}[month] + 31) % 7
    return 31 - weekday_of_31st


def read_day(text: str, lang: str) -> Day | None:
    typed = plain_letters(tidy(text))
    match = next(filter(None, (re.fullmatch(form, typed) for form in _FORMS)), None)
    # In English, 3/4 is March for some and April for others.
    if match is None or (lang == "en" and "/" in typed):
        return None
    written, year = match["month"], int(match["year"]) if match["year"] else None
    months = {int(written)} if written.isdigit() else _months_starting(written)
    if len(months) != 1 or not 1 <= (month := months.pop()) <= 12 or (year is not None and year < 1900):
        return None
    return Day(year, month, int(match["day"])) if 1 <= int(match["day"]) <= _days_in(month, year) else None


def _months_starting(letters: str) -> set[int]:
    names = (each for lang in LANGUAGES for each in enumerate(entry(lang, _MONTHS), 1))
    return {month for month, name in names if plain_letters(name).startswith(letters)}
