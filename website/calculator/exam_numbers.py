"""The exam questions whose way goes through a calculator."""

from functools import cache

from hamcore.questions.catalogue import questions
from hamcore.questions.worked import WorkedQuestion


@cache
def worked_questions(lang: str) -> dict[str, WorkedQuestion]:
    return {number: WorkedQuestion(question, lang) for number, question in questions().items()}


def numbers_using(calculator_id: str, lang: str) -> dict[str, list[str]]:
    """By the first letter of their numbers."""
    groups: dict[str, list[str]] = {}
    for number, worked in worked_questions(lang).items():
        if any(stage.answer.calculator.id == calculator_id for stage in worked.stages):
            groups.setdefault(number[0], []).append(number)
    return groups
