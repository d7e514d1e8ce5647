"""Exam questions by number: the calculators that answer each, its figures, and the keys that it asks for.

Each line of questions.jsonl is one question; `$key` in a later step is a result of the step before.
The figures are those of CREDIT. The data were changed, and the choice of calculators and keys is model-labelled.
"""

import json
import pkgutil
import re
from functools import cache
from typing import NamedTuple

from hamcore import catalog
from hamcore.answer import Answer
from hamcore.questions import GROUPS

CREDIT = (
    "Prüfungsfragen zum Erwerb von Amateurfunkprüfungsbescheinigungen, Bundesnetzagentur, 3. Auflage, März 2024, "
    "(www.bundesnetzagentur.de/amateurfunk), Datenlizenz Deutschland – Namensnennung – Version 2.0 "
    "(www.govdata.de/dl-de/by-2-0)"
)


class Question(NamedTuple):
    """Each of the `steps` is a calculator's id and the text for its keys."""

    number: str
    steps: tuple[tuple[str, dict[str, str]], ...]
    asked: tuple[str, ...]


class Stage(NamedTuple):
    """A step worked out. `asked` is what the question wants of it, or what the next step needs."""

    given: dict[str, str]
    answer: Answer
    asked: tuple[str, ...]


def read_questions(lines: str) -> dict[str, Question]:
    """By number, in the order of the groups."""
    found: dict[str, Question] = {}
    for row in map(json.loads, filter(str.strip, lines.splitlines())):
        number = row["id"]
        if number in found or not re.fullmatch(f"[{GROUPS}][A-Z][0-9]{{3}}", number):
            raise ValueError(f"the question number {number} is malformed or repeated")
        steps = tuple((step["calculator"], step["given"]) for step in row["steps"])
        found[number] = Question(number, steps, tuple(row["asked"]))
    return {number: found[number] for number in sorted(found, key=lambda number: (GROUPS.index(number[0]), number))}


@cache
def questions() -> dict[str, Question]:
    return read_questions((pkgutil.get_data(__package__, "questions.jsonl") or b"").decode())


def work_out(question: Question, lang: str = "en") -> list[Stage]:
    stages: list[Stage] = []
    for place, (calculator_id, texts) in enumerate(question.steps):
        given = {key: stages[-1].answer.portable(text[1:]) if text[:1] == "$" else text for key, text in texts.items()}
        answer = catalog.solve(calculator_id, lang=lang, **given)
        needed = [
            text[1:] for _, later in question.steps[place + 1 :][:1] for text in later.values() if text[:1] == "$"
        ]
        asked = tuple(needed) or question.asked
        if not answer.values.keys() >= set(asked):
            raise ValueError(f"{calculator_id} does not give {', '.join(asked)} for question {question.number}")
        stages.append(Stage(given, answer, asked))
    return stages
