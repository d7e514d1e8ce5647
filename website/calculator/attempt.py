"""A form's entries, solved the way a page does it: every field is checked, and the oldest entry gives way."""

from collections.abc import Collection, Iterable
from contextlib import suppress

from hamcore.answer import Answer
from hamcore.calculator import Calculator, Choice
from hamcore.entries import Entries
from hamcore.messages import Conflict, InputError
from hamcore.solver.formula import Formula


class Attempt:
    """There is either an `answer`, or there are `errors` by key (None for the whole form).

    typed       the text of each field, oldest first
    by_hand     the keys that were typed into the page, as against those from a link
    kept        the example's settings that are still in their fields; they give way before any other entry
    unsettled   the keys whose error is a question, which one of the reading's rivals answers
    superseded  the keys that gave way
    """

    def __init__(
        self,
        calculator: Calculator,
        typed: Iterable[tuple[str, str]],
        lang: str,
        by_hand: Collection[str] = (),
        kept: Collection[str] = (),
    ) -> None:
        self.typed, self.lang, self.by_hand = dict(typed), lang, by_hand
        self.calculator = calculator.fitted_to(self.typed, lang)
        self.kept = [key for key in calculator.fields if key in kept and isinstance(calculator, Formula)]
        self.entries = Entries(self.calculator, lang)
        self.errors: dict[str | None, str] = {}
        self.superseded: list[str] = []
        self.answer: Answer | None = None
        for key, text in self.typed.items():
            # A unit that was tapped before its number is no entry yet.
            if key in self.calculator.variables and text.strip() in self.calculator.variables[key].likely.units:
                self.typed[key] = ""
            try:
                self.entries.add(key, self.typed[key], key in by_hand)
            except InputError as error:
                self.errors[key] = str(error)
        self.unsettled = [key for key, reading in self.entries.readings.items() if reading.unsettled]
        self.errors |= {key: self.entries.readings[key].notices[-1].message for key in self.unsettled}
        if not self.errors:
            try:
                self.answer = self._solve()
            except InputError as error:
                self.errors[error.field] = str(error)
                self.superseded = []

    @property
    def kept_in_use(self) -> list[str]:
        return [key for key in self.kept if key in self.entries.order and key not in self.superseded]

    def _solve(self) -> Answer:
        try:
            return self.calculator.solve(self.entries)
        except InputError as error:
            if not self.kept and not isinstance(error, Conflict):
                raise
        self.superseded = self.kept_in_use
        answer = self._with_the_newest_entries()
        # A table's option goes last, so that it cannot displace a number that stands in the form.
        for key in sorted(self.kept, key=lambda key: key not in self.calculator.variables):
            if key in self.superseded:
                with suppress(InputError):
                    answer = self._solve_without([other for other in self.superseded if other != key])
                    self.superseded.remove(key)
        return answer

    def _with_the_newest_entries(self) -> Answer:
        candidates = [key for key in self.entries.order if not self._has_a_default_option(key) and key not in self.kept]
        for position in reversed(range(len(candidates) - 1)):
            try:
                self._solve_without([*candidates[:position], *self.superseded])
            except Conflict:
                self.superseded.append(candidates[position])
        return self._solve_without(self.superseded)

    def _has_a_default_option(self, key: str) -> bool:
        field = self.entries.fields[key]
        return isinstance(field, Choice) and field.default is not None

    def _solve_without(self, keys: list[str]) -> Answer:
        given = {key: "" if key in keys else text for key, text in self.typed.items()}
        calculator = self.calculator.fitted_to(given, self.lang)
        entries = Entries(calculator, self.lang)
        for key, text in given.items():
            entries.add(key, text, key in self.by_hand)
        return calculator.solve(entries)
