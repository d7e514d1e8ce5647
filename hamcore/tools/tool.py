"""The declaration of a tool."""

from collections.abc import Callable, Mapping

from hamcore.answer import Answer
from hamcore.calculator import Calculator, Field
from hamcore.entries import Entries


class Tool(Calculator):
    """`run` gets the entries, read and checked, and the answer to fill in.

    A result that is a quantity is declared among the `fields` as a `result_only` variable, which gives it its unit.
    """

    section = "tools"

    def __init__(
        self,
        tool_id: str,
        *,
        fields: Mapping[str, Field],
        run: Callable[[Entries, Answer], None],
        example: Mapping[str, str],
        related: tuple[str, ...] = (),
    ) -> None:
        self.id, self.topic = tool_id, tool_id.replace("-", "_")
        self.fields, self.example, self.related, self._run = fields, example, related, run

    def solve(self, entries: Entries) -> Answer:
        answer = Answer(entries)
        self._run(entries, answer)
        return answer
