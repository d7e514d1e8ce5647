"""A tool whose kind of quantity is only known from what was typed."""

from collections.abc import Callable, Mapping
from typing import Generic

from hamcore.answer import Answer
from hamcore.calculator import Calculator, Field
from hamcore.entries import Entries
from hamcore.quantities.kinds import Kind
from hamcore.tools.tool import Details, Tool


class FittedTool(Tool[Details], Generic[Details]):
    """The keys in `fitted` take the kind that `kind_of` finds in the entry for `source`, if it finds one."""

    def __init__(
        self,
        tool_id: str,
        *,
        source: str,
        kind_of: Callable[[object, str], Kind | None],
        fitted: tuple[str, ...],
        fields: Mapping[str, Field],
        run: Callable[[Entries, Answer], Details | None],
        example: Mapping[str, str],
        related: tuple[str, ...],
        order: int,
        tables: tuple[str, ...] = (),
    ) -> None:
        super().__init__(tool_id, fields=fields, run=run, example=example, related=related, tables=tables, order=order)
        self._source, self._kind_of, self._fitted = source, kind_of, fitted

    def fitted_to(self, given: Mapping[str, object], lang: str) -> Calculator:
        kind = self._kind_of(given.get(self._source), lang)
        if kind is None:
            return self
        return self.with_fields(
            {**self.fields, **{key: self.variables[key]._replace(kind=kind) for key in self._fitted}}
        )
