"""A form's entries, solved the way a page does it: every field is checked, and the oldest entry gives way."""

from collections.abc import Iterable

from hamcore.answer import Answer
from hamcore.calculator import Calculator, Choice
from hamcore.entries import Entries
from hamcore.messages import Conflict, InputError


class Attempt:
    """`typed` is oldest first. There is either an `answer`, or there are `errors` by key (None for the whole form)."""

    def __init__(self, calculator: Calculator, typed: Iterable[tuple[str, str]], lang: str) -> None:
        self.typed, self.lang = dict(typed), lang
        self.calculator = calculator.fitted_to(self.typed, lang)
        self.entries = Entries(self.calculator, lang)
        self.errors: dict[str | None, str] = {}
        self.superseded: list[str] = []
        self.answer: Answer | None = None
        for key, text in self.typed.items():
            try:
                self.entries.add(key, text)
            except InputError as error:
                self.errors[key] = str(error)
        if not self.errors:
            try:
                self.answer = self._solve()
            except InputError as error:
                self.errors[error.field] = str(error)
                self.superseded = []

    def _solve(self) -> Answer:
        try:
            return self.calculator.solve(self.entries)
        except Conflict:
            pass
        candidates = [key for key in self.entries.order if not self._is_setting(key)]
        for position in reversed(range(len(candidates) - 1)):
            try:
                self._solve_without([*candidates[:position], *self.superseded])
            except Conflict:
                self.superseded.append(candidates[position])
        return self._solve_without(self.superseded)

    def _is_setting(self, key: str) -> bool:
        field = self.entries.fields[key]
        return isinstance(field, Choice) and field.default is not None

    def _solve_without(self, keys: list[str]) -> Answer:
        given = {key: "" if key in keys else text for key, text in self.typed.items()}
        calculator = self.calculator.fitted_to(given, self.lang)
        return calculator.solve(Entries(calculator, self.lang, given))
