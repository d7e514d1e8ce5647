"""What a learner has answered so far. The record on the device and an exported file are the same JSON."""

import codecs
import json
import re
from itertools import accumulate
from typing import Any, NamedTuple

FORMAT, VERSION = "hamcore-practice", 1
MOST_BYTES = 500_000
# For each level, after how many further answers a formula is due again.
GAPS = (3, 12, 40, 120, 300)
SECURE_LEVEL = 3
_DEEPEST, _LARGEST_COUNT = 20, 10**9


class Unreadable(ValueError):
    """`code` is too-large, damaged, foreign or newer."""

    def __init__(self, code: str) -> None:
        super().__init__(code)
        self.code = code


class Standing(NamedTuple):
    """One formula's. `due` counts in the learner's answers, so that a pause of weeks changes nothing."""

    right: int = 0
    wrong: int = 0
    level: int = 1
    due: int = 0


class Progress:
    """Raises Unreadable. Ids and keys that this release does not know stay as they are."""

    def __init__(self, text: str | None = None) -> None:
        empty = {"format": FORMAT, "version": VERSION, "answers": 0, "formulas": {}}
        self._record: dict[str, Any] = empty if text is None else _checked(_parsed(text))

    @classmethod
    def from_file(cls, data: bytes) -> "Progress":
        if len(data) > MOST_BYTES:
            raise Unreadable("too-large")
        try:
            return cls(_decoded(data))
        except UnicodeDecodeError:
            raise Unreadable("damaged") from None

    @property
    def text(self) -> str:
        return json.dumps(self._record, separators=(",", ":"))

    @property
    def answers(self) -> int:
        return int(self._record["answers"])

    def standing(self, formula_id: str) -> Standing | None:
        entry = self._record["formulas"].get(formula_id)
        return Standing(*(entry[key] for key in Standing._fields)) if entry else None

    def record(self, formula_id: str, task_identity: str, *, right: bool, helped: bool = False) -> None:
        """Only the first answer to a task counts, also after a reload or a change of language."""
        if self._record.get("last") == task_identity:
            return
        before = self.standing(formula_id) or Standing()
        level = min(before.level + (not helped), len(GAPS) - 1) if right else 0
        answers = self.answers + 1
        after = Standing(before.right + right, before.wrong + (not right), level, answers + GAPS[level])
        self._record["formulas"].setdefault(formula_id, {}).update(after._asdict())
        self._record.update(answers=answers, last=task_identity)


def _decoded(data: bytes) -> str:
    """As editors save it: UTF-8 or UTF-16, with or without a byte-order mark."""
    if data.startswith(codecs.BOM_UTF16_BE) or data[:1] == b"\0":
        return codecs.utf_16_be_decode(data, "strict", True)[0]
    if data.startswith(codecs.BOM_UTF16_LE) or data[1:2] == b"\0":
        return codecs.utf_16_le_decode(data, "strict", True)[0]
    return data.decode()


def _parsed(text: str) -> object:
    # Deep nesting would exhaust the browser's stack before Python could refuse it.
    depths = accumulate(1 if bracket in "[{" else -1 for bracket in re.findall(r"[\[\]{}]", text))
    if max(depths, default=0) > _DEEPEST:
        raise Unreadable("damaged")
    try:
        return json.loads(text.strip("\ufeff\x1a\0"))
    except ValueError:
        raise Unreadable("damaged") from None


def _checked(record: object) -> dict[str, Any]:
    if not isinstance(record, dict) or record.get("format") != FORMAT:
        raise Unreadable("foreign")
    version, formulas = record.get("version"), record.get("formulas")
    if _is_count(version) and record["version"] > VERSION:
        raise Unreadable("newer")
    sound = _is_count(version) and version == VERSION and _is_count(record.get("answers"))
    if not sound or not isinstance(formulas, dict) or not all(map(_is_standing, formulas.values())):
        raise Unreadable("damaged")
    return record


def _is_standing(entry: object) -> bool:
    complete = isinstance(entry, dict) and all(_is_count(entry.get(key)) for key in Standing._fields)
    return complete and isinstance(entry, dict) and entry["level"] < len(GAPS)


def _is_count(value: object) -> bool:
    return type(value) is int and 0 <= value <= _LARGEST_COUNT
