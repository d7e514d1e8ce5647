"""A result on its way into another calculator."""

from hamcore.answer import Answer
from hamcore.quantities.showing import portable_value

# Three more than are shown, so that rounding does not reach the next result.
_DIGITS = 7


def carried_text(answer: Answer, key: str) -> str:
    variable = answer.calculator.variables[key]
    return portable_value(answer.numbers[key], variable.kind, answer.lang, 12 if variable.exact else _DIGITS)
