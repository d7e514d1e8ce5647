"""Central European time to UTC and back, with the change of date."""

import re
from typing import NamedTuple

from hamcore.answer import Answer
from hamcore.calculator import Choice, Text
from hamcore.entries import Entries
from hamcore.messages import quoted
from hamcore.quantities.numerals import tidy
from hamcore.tools.tool import Tool
from hamcore.tools.tool_messages import ToolMessages
from hamcore.tools.workshop.calendar_days import Day, last_sunday, read_day

HOURS_AHEAD = {"cet": 1, "cest": 2}
_ZONE_NAMES = {"cet": r"cet|mez|hec|hnec|utc\+1", "cest": r"cest|mesz|heec|haec|utc\+2", "utc": "utc|gmt|ut|tu|z"}
_TIME = re.compile(
    r"(?P<hours>[0-9]{1,2})(?: ?(?:[:.h]|uhr)? ?(?P<minutes>[0-9]{2})(?P<seconds>:[0-5][0-9])?)? ?(?:uhr|h)? ?"
    rf"(?:(?P<half>[ap])\.?m\.?)? ?(?P<zone>{'|'.join(_ZONE_NAMES.values())})?"
)
# Since then, summer time has run from the last Sunday of March to that of October, changing at 01:00 UTC.
_PRESENT_RULE_SINCE = 1996


class Clock(NamedTuple):
    """`seconds` is empty, or as written with its colon."""

    hours: int
    minutes: int
    seconds: str = ""

    def __str__(self) -> str:
        return f"{self.hours:02}:{self.minutes:02}{self.seconds}".replace("-", "−")

    def at(self, hours: int) -> "Clock":
        return self._replace(hours=hours)


def _read(text: str, key: str, messages: ToolMessages) -> tuple[Clock, str | None]:
    """The time, and the zone if it is written behind it."""
    match = _TIME.fullmatch(tidy(text).lower())
    if match:
        clock = Clock(int(match["hours"]), int(match["minutes"] or 0), match["seconds"] or "")
        if match["half"]:
            clock = clock.at(clock.hours % 12 + 12 * (match["half"] == "p") if 1 <= clock.hours <= 12 else 99)
        if clock.minutes < 60 and (clock.hours < 24 or clock == Clock(24, 0)):
            zone = next((zone for zone, names in _ZONE_NAMES.items() if re.fullmatch(names, match["zone"] or "")), None)
            if zone and (zone == "utc") != (key == "utc"):
                raise messages.error("other-field", key, text=quoted(text))
            return clock, zone
    raise messages.error("unreadable-time", key, text=quoted(text))


def _zone_on(day: Day, utc_hours: int) -> str | None:
    """The zone in force on this day of UTC, if the date can tell."""
    if day.year is not None and day.year < _PRESENT_RULE_SINCE:
        return None
    if day.month not in (3, 10):
        return "cest" if 3 < day.month < 10 else "cet"
    if day.year is None and day.day >= 25:
        return None
    has_changed = day.year is not None and (day.day, utc_hours) >= (last_sunday(day.year, day.month), 1)
    return "cest" if has_changed == (day.month == 3) else "cet"


def _carry_date(day: Day, days: int, key: str, messages: ToolMessages) -> Day | None:
    answer, moved = messages.answer, day.moved(days)
    answer.texts["date"] = day.show(answer.lang)
    if moved is None:
        answer.needs, answer.missing = messages.say("needs-year"), ["date"]
        return None
    answer.values[key], answer.texts[key] = moved.iso, moved.show(answer.lang)
    messages.step(f"date.{days}", answer.texts[key], date=answer.texts["date"])
    return moved


def _run(entries: Entries, answer: Answer) -> tuple[Clock, Clock] | None:
    """Gives UTC and the local time."""
    messages, texts, zone = ToolMessages(answer), entries.texts, entries.choices.get("zone")
    read: dict[str, tuple[Clock, str | None]] = {
        key: _read(texts[key], key, messages) for key in ("time", "utc") if key in texts
    }
    day = read_day(texts["date"], answer.lang) if "date" in texts else None
    if "date" in texts and day is None:
        raise messages.error("unreadable-date", "date", text=quoted(texts["date"]))
    if written := read["time"][1] if "time" in read else None:
        if zone and zone != written:
            raise messages.error("other-zone", "time", text=quoted(texts["time"]))
        zone = written
    if not read or zone is None:
        answer.needs = messages.say("needs-zone" if read else "needs")
        answer.missing = ["zone"] if read else ["time", "utc"]
        return None
    source, target = ("time", "utc") if "time" in read else ("utc", "time")
    clock, ahead = read[source][0], HOURS_AHEAD[zone]
    reckoned = clock.hours + (ahead if source == "utc" else -ahead)
    days, other = reckoned // 24, clock.at(reckoned % 24)
    if target in read and (read[target][0].hours % 24, read[target][0].minutes) != other[:2]:
        raise messages.conflict([key for key in entries.order if key in read])
    answer.values |= {target: str(other), source: str(clock), "zone": zone, "days": float(days)}
    answer.texts["days"] = messages.say(f"days.{days}")
    messages.step(f"offset.{zone}")
    if days < 0:
        messages.step("borrow", str(clock.at(clock.hours + 24)), time=clock)
    minuend = clock.at(clock.hours + 24 * (days < 0))
    messages.step(f"to-{target}", str(other.at(other.hours + 24 * (days > 0))), time=minuend, hours=ahead)
    if days > 0:
        messages.step("carry", str(other), time=clock.at(reckoned))
    utc, local = (other, clock) if target == "utc" else (clock, other)
    if day:
        moved = _carry_date(day, days, "utc_date" if target == "utc" else "local_date", messages)
        if (in_force := _zone_on((moved if target == "utc" else day) or day, utc.hours)) not in (None, zone):
            messages.warn(f"{in_force}-in-force", "zone")
    return utc, local


TOOL = Tool(
    "utc",
    fields={
        "zone": Choice(tuple(HOURS_AHEAD), spellings=tuple((zone, _ZONE_NAMES[zone]) for zone in HOURS_AHEAD)),
        "time": Text(),
        "utc": Text(),
        "date": Text(),
    },
    run=_run,
    example={"zone": "cest", "time": "01:15", "date": "2026-07-01"},
    settings=("zone",),
    related=("callsign", "band-check"),
    order=23,
)
