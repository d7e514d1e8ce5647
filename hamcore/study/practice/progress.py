"""What a learner has answered so far. The record on the device and an exported file are the same JSON.

An item is a formula's id, or `kind:` and the name of an exam question's pattern. A day is counted from 1 January 1970
in the learner's time zone, which spares the browser the datetime module.
"""

import json
from typing import Any, NamedTuple

from hamcore.json_files import Unreadable, decoded, parsed

FORMAT, VERSION = "hamcore-practice", 2
MOST_BYTES = 500_000
# A typed answer is worth a step, and one picked from options half of it. A day brings one step at most.
STEP = 2
SECURE_LEVEL, TOP_LEVEL = 3 * STEP, 4 * STEP
# After each step, the days until the next can be taken.
DAYS = (0, 1, 2, 7, 21)
# What is left alone for this many days after it fell due must be shown again.
DAYS_TO_LAPSE = 30
# Within a day: after how many further answers an item comes back that was missed, or is halfway through a step.
GAP_AFTER_MISS, GAP_AFTER_HIT = 3, 6
_GAP_AFTER_REPEAT = 100
_TOP_LEVELS = {1: 4, VERSION: TOP_LEVEL}
_COUNTS = ("right", "wrong", "level", "due")
_TASKS_REMEMBERED = 100
_LARGEST_COUNT = 10**9


class Standing(NamedTuple):
    """One item's. Its level can rise from `day` on; on that day itself it waits until `due` answers have counted."""

    right: int = 0
    wrong: int = 0
    level: int = 0
    due: int = 0
    day: int = 0


class Progress:
    """Raises Unreadable. Ids and keys that this release does not know stay as they are.

    Without `today` it stays day 0, so nothing gets beyond the first step.
    """

    def __init__(self, text: str | None = None, today: int = 0) -> None:
        empty = {"format": FORMAT, "version": VERSION, "answers": 0, "formulas": {}}
        self._record: dict[str, Any] = empty if text is None else _checked(parsed(text))
        self.today = today

    @classmethod
    def from_file(cls, data: bytes) -> "Progress":
        return cls(decoded(data, MOST_BYTES))

    @property
    def text(self) -> str:
        return json.dumps(self._record, separators=(",", ":"))

    @property
    def answers(self) -> int:
        return int(self._record["answers"])

    @property
    def items(self) -> list[str]:
        """All that have been answered."""
        return list(self._record["formulas"])

    def standing(self, item: str) -> Standing | None:
        entry = self._record["formulas"].get(item)
        if not entry:
            return None
        standing = Standing(*(entry.get(key, 0) for key in Standing._fields))
        if standing.day > self.today + DAYS[-1]:
            # The device's clock was wrong, and must not lock the item for years.
            return standing._replace(day=self.today)
        if self.today > standing.day + DAYS_TO_LAPSE:
            return standing._replace(level=min(standing.level, SECURE_LEVEL - STEP))
        return standing

    def level(self, item: str) -> int:
        return (self.standing(item) or Standing()).level

    def can_rise(self, item: str) -> bool:
        """Whether it is worth asking today. One that has brought up the same task again has been put off."""
        standing = self.standing(item) or Standing()
        is_put_off = standing.due > self.answers + GAP_AFTER_HIT
        return standing.day < self.today or (standing.day == self.today and not is_put_off)

    def was_secure_in_version_1(self, item: str) -> bool:
        """And has not been answered since. That version counted no days, and called level 3 secure."""
        return self.level(item) >= 3 and "day" not in self._record["formulas"][item]

    def record(
        self, item: str, task_identity: str, *, right: bool, helped: bool = False, typed: bool = False, options: int = 4
    ) -> None:
        """Only a day's first answer to a task counts, also after a reload or a change of language.

        `options` is how many there were to pick from.
        """
        before, seen = self.standing(item), self._tasks_of_today()
        if task_identity in seen:
            # Or a kind that has only this one task would stay due, and come back at once. A second try
            # at the task just missed is no such case.
            if before and task_identity != seen[-1]:
                self._record["formulas"][item]["due"] = self.answers + _GAP_AFTER_REPEAT
            return
        answers = self.answers + 1
        before = before or Standing()
        after = self._after_hit(before, _worth(before, helped, typed, options)) if right else self._after_miss(before)
        self._record["formulas"].setdefault(item, {}).update(after._replace(due=answers + after.due)._asdict())
        # The levels of version 1 keep their numbers, so its record needs no other change than this.
        self._record.update(version=VERSION, answers=answers, last=task_identity)
        self._record["counted"] = {"day": self.today, "tasks": [*seen, task_identity][-_TASKS_REMEMBERED:]}

    def _tasks_of_today(self) -> list[object]:
        counted = self._record.get("counted")
        if not isinstance(counted, dict) or not isinstance(counted.get("tasks"), list):
            return [self._record["last"]] if "last" in self._record else []
        return list(counted["tasks"]) if counted.get("day") == self.today else []

    def _after_hit(self, before: Standing, gain: int) -> Standing:
        """Here and after a miss, `due` counts from this answer."""
        after = before._replace(right=before.right + 1, due=GAP_AFTER_HIT)
        if before.day > self.today:
            return after._replace(due=0)
        level = min((before.level // STEP + 1) * STEP, TOP_LEVEL)
        if not gain or before.level + gain < level:
            return after._replace(level=before.level + gain, day=self.today)
        return after._replace(level=level, due=0, day=self.today + DAYS[level // STEP])

    def _after_miss(self, before: Standing) -> Standing:
        level = max(before.level - 2 * STEP, 0)
        return Standing(before.right, before.wrong + 1, level, GAP_AFTER_MISS, self.today + (level >= STEP))


def _worth(before: Standing, helped: bool, typed: bool, options: int) -> int:
    """Of a right answer, in levels."""
    if helped:
        # It is a beginning, and no more than that.
        return int(before.level == 0)
    if typed:
        return STEP
    # Among two or three options a guess is right too often, so only every second answer counts.
    return STEP // 2 if options >= 4 or before.right % 2 else 0


def _checked(record: object) -> dict[str, Any]:
    if not isinstance(record, dict) or record.get("format") != FORMAT:
        raise Unreadable("foreign")
    version, formulas = record.get("version"), record.get("formulas")
    if _is_count(version) and record["version"] > VERSION:
        raise Unreadable("newer")
    sound = _is_count(version) and version in _TOP_LEVELS and _is_count(record.get("answers"))
    if not sound or not isinstance(formulas, dict):
        raise Unreadable("damaged")
    if not all(_is_standing(entry, _TOP_LEVELS[record["version"]]) for entry in formulas.values()):
        raise Unreadable("damaged")
    return record


def _is_standing(entry: object, top_level: int) -> bool:
    if not isinstance(entry, dict) or not all(_is_count(entry.get(key)) for key in _COUNTS):
        return False
    return entry["level"] <= top_level and _is_count(entry.get("day", 0))


def _is_count(value: object) -> bool:
    return type(value) is int and 0 <= value <= _LARGEST_COUNT
