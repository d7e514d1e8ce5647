"""The query of the practice page: a task in full, and the scope from which the next ones are drawn."""

import re
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from hamcore import catalog
from hamcore.messages import InputError, quoted
from hamcore.solver.formula import Formula
from hamcore.solver.sources import SHEETS
from hamcore.study.practice.task import Task
from hamcore.words import say

OWN_KEYS = ("formula", "find", "topic", "sheet", "repeat")
# The theme's own keys, and what mail and chat programs append.
_IGNORED = re.compile(r"h|q|lang|utm_\w+|fbclid|gclid")

Query = list[tuple[str, str]]


class Scope(NamedTuple):
    """Empty parts do not restrict. A `formula` overrides the others."""

    topic: str = ""
    sheet: str = ""
    formula: str = ""

    @property
    def formulas(self) -> list[Formula]:
        if self.formula:
            return [formula for formula in catalog.formulas() if formula.id == self.formula]
        on_topic = [each for each in catalog.formulas() if self.topic in ("", each.topic)]
        return [each for each in on_topic if not self.sheet or self.sheet in each.sources]


class Link(NamedTuple):
    """Without a `task`, a new one is to be drawn. `problems` are messages on what could not be used."""

    scope: Scope
    task: Task | None
    problems: list[str]


def write_link(task: Task | None, scope: Scope | None = None) -> Query:
    topic, sheet, only = scope or Scope()
    stated = {"formula": task.formula.id, "find": task.unknown, **task.given} if task else {"formula": only}
    query = {"topic": topic, "sheet": sheet, "repeat": "1" if task and only else ""}
    return [(key, text) for key, text in (stated | {k: v for k, v in query.items() if v}).items() if text]


def read_link(pairs: Iterable[tuple[str, str]], lang: str) -> Link:
    pairs = [(key, text) for key, text in pairs if not _IGNORED.fullmatch(key)]
    query, problems = dict(pairs), []
    for key, known in (("topic", catalog.TOPICS), ("sheet", tuple(SHEETS))):
        if query.get(key) and query[key] not in known:
            problems.append(say(lang, "practice.link.unknown-filter", text=quoted(query.pop(key))))
    scope, task = Scope(query.get("topic", ""), query.get("sheet", "")), None
    given = {key: text for key, text in query.items() if key not in OWN_KEYS}
    try:
        if given or "find" in query or "formula" in query:
            formula = _formula(query.get("formula", ""), lang)
            names_a_task = bool(given or "find" in query)
            if query.get("repeat") or not names_a_task:
                scope = scope._replace(formula=formula.id)
            if names_a_task:
                _refuse_repeats([key for key, _ in pairs], lang)
                given |= {"sheet": scope.sheet} if scope.sheet and "sheet" in formula.fields else {}
                task = _task(formula, given, query.get("find", ""), lang)
    except InputError as error:
        problems.append(say(lang, "practice.link.refused", reason=error))
    return Link(scope, task, problems)


def _formula(formula_id: str, lang: str) -> Formula:
    formula = catalog.get(formula_id, lang) if formula_id else None
    if not isinstance(formula, Formula):
        raise InputError.of(lang, "practice.link.no-formula", None)
    return formula


def _refuse_repeats(keys: list[str], lang: str) -> None:
    if repeated := next((key for key, count in Counter(keys).items() if count > 1), None):
        raise InputError.of(lang, "practice.link.repeated-key", None, key=quoted(repeated))


def _task(formula: Formula, given: dict[str, str], unknown: str, lang: str) -> Task:
    if not unknown:
        raise InputError.of(lang, "practice.link.no-unknown", None)
    return Task(formula, given, unknown, lang)
