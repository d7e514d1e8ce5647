"""The declaration of a tool."""

from collections.abc import Callable, Mapping
from typing import Generic, TypeVar, cast

from hamcore.answer import Answer
from hamcore.calculator import Calculator, Field
from hamcore.entries import Entries

Details = TypeVar("Details")
_LAST = 100


class Tool(Calculator, Generic[Details]):
    """
    fields  a result that is a quantity is among them as a `result_only` variable, which gives it its unit
    run     gets the entries, read and checked, and fills in the answer; it returns what else a drawing needs, if any
    order   its place in its group of the menu
    """

    section = "tools"

    def __init__(
        self,
        tool_id: str,
        *,
        fields: Mapping[str, Field],
        run: Callable[[Entries, Answer], Details | None],
        example: Mapping[str, str],
        related: tuple[str, ...] = (),
        tables: tuple[str, ...] = (),
        settings: tuple[str, ...] = (),
        folded: tuple[str, ...] = (),
        order: int = _LAST,
    ) -> None:
        super().__init__(tool_id, fields)
        self.fields, self.example, self.related, self._run = fields, example, related, run
        self.tables, self.settings, self.folded, self.order = tables, settings, folded, order

    def solve(self, entries: Entries) -> Answer:
        answer = Answer(entries)
        answer.details = self._run(entries, answer)
        return answer

    def details(self, answer: Answer | None) -> Details | None:
        """What `run` returned for this answer."""
        assert answer is None or answer.calculator.id == self.id
        return cast("Details | None", answer and answer.details)
