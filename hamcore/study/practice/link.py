"""The query of the practice page: a task, in full or by its seed, and the scope from which the next ones are drawn."""

import re
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from hamcore import catalog
from hamcore.messages import InputError, quoted
from hamcore.solver.formula import Formula
from hamcore.solver.sources import SHEETS
from hamcore.study.classes import CLASSES, topics_in_order
from hamcore.study.practice.task import Task
from hamcore.words import say

OWN_KEYS = ("formula", "find", "question", "quiz", "seed", "kind", "class", "topic", "type", "sheet", "repeat")
QUIZ_TYPES = ("which-formula", "rearrange", "doubling")
TYPES = ("exam", "calculate", *QUIZ_TYPES)
# The theme's own keys, and what mail and chat programs append.
_IGNORED = re.compile(r"h|q|lang|utm_\w+|fbclid|gclid")

Query = list[tuple[str, str]]


class Scope(NamedTuple):
    """Empty parts do not restrict. A `formula` or a `kind` overrides topic, sheet and class."""

    topic: str = ""
    sheet: str = ""
    formula: str = ""
    kind: str = ""
    class_name: str = ""
    type: str = ""

    @property
    def formulas(self) -> list[Formula]:
        if self.formula:
            return [formula for formula in catalog.formulas() if formula.id == self.formula]
        on_topic = [each for each in catalog.formulas() if self.topic in ("", each.topic)]
        on_sheet = [each for each in on_topic if not self.sheet or self.sheet in each.sources]
        return [each for each in on_sheet if not self.class_name or each.id in CLASSES[self.class_name].formulas]


class Seeded(NamedTuple):
    """A task that is drawn again from its seed: one like an exam `question`, or a `quiz` on a `formula`."""

    seed: int
    question: str = ""
    quiz: str = ""
    formula: Formula | None = None


class Link(NamedTuple):
    """Without a `task`, a new one is to be drawn. `problems` are messages on what could not be used."""

    scope: Scope
    task: Task | Seeded | None
    problems: list[str]


def write_link(task: Task | None, scope: Scope | None = None) -> Query:
    stated = {"formula": task.formula.id, "find": task.unknown, **task.given} if task else {}
    return with_scope(list(stated.items()), scope or Scope())


def with_scope(task: Query, scope: Scope) -> Query:
    """A task's own link, which may be empty, and where the next ones come from."""
    only = (
        {"repeat": "1" * bool(scope.formula or scope.kind)} if task else {"formula": scope.formula, "kind": scope.kind}
    )
    further = {"class": scope.class_name, "topic": scope.topic, "type": scope.type, "sheet": scope.sheet, **only}
    return [(key, text) for key, text in (dict(task) | {k: v for k, v in further.items() if v}).items() if text]


def read_link(pairs: Iterable[tuple[str, str]], lang: str) -> Link:
    pairs = [(key, text) for key, text in pairs if not _IGNORED.fullmatch(key)]
    query = dict(pairs)
    scope, problems = _scope(query, lang)
    task: Task | Seeded | None = None
    given = {key: text for key, text in query.items() if key not in OWN_KEYS}
    try:
        if "question" in query:
            number, kind = _question(query["question"], lang)
            scope = scope._replace(kind=kind) if query.get("repeat") else scope
            task = Seeded(_seed(query, lang), number)
        elif given or query.keys() & {"find", "formula", "quiz"}:
            formula = _formula(query.get("formula", ""), lang)
            names_a_task = bool(given or query.keys() & {"find", "quiz"})
            if query.get("repeat") or not names_a_task:
                scope = scope._replace(formula=formula.id, kind="")
            if "quiz" in query:
                task = Seeded(_seed(query, lang), quiz=query["quiz"], formula=formula)
            elif names_a_task:
                _refuse_repeats([key for key, _ in pairs], lang)
                given |= {"sheet": scope.sheet} if scope.sheet and "sheet" in formula.fields else {}
                task = _task(formula, given, query.get("find", ""), lang)
    except InputError as error:
        problems.append(say(lang, "practice.link.refused", reason=error))
    return Link(scope, task, problems)


def _scope(query: dict[str, str], lang: str) -> tuple[Scope, list[str]]:
    known = {
        "topic": topics_in_order(),
        "sheet": SHEETS,
        "kind": [kind.name for kind in CLASSES["A"].kinds] if query.get("kind") else (),
        "class": CLASSES,
        "type": TYPES,
    }
    chosen = {key: query.get(key, "") for key in known} | {"class": query.get("class", "").strip().upper()}
    unknown = [key for key, text in chosen.items() if text and text not in known[key]]
    problems = [say(lang, "practice.link.unknown-filter", text=quoted(query[key])) for key in unknown]
    topic, sheet, kind, class_name, task_type = ("" if key in unknown else text for key, text in chosen.items())
    return Scope(topic, sheet, "", kind, class_name, task_type), problems


def _question(text: str, lang: str) -> tuple[str, str]:
    """Its number and its kind."""
    for need in CLASSES["A"].needs:
        if need.number == text.strip().upper():
            return need.number, need.kind
    raise InputError.of(lang, "practice.link.no-question", None, text=quoted(text))


def _seed(query: dict[str, str], lang: str) -> int:
    if not re.fullmatch("-?[0-9]{1,20}", query.get("seed", "")):
        raise InputError.of(lang, "practice.link.no-seed", None)
    return int(query["seed"])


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
