"""A tool whose kind of quantity is only known from what was typed."""

from collections.abc import Callable, Mapping
from typing import Any

from hamcore.calculator import Calculator
from hamcore.quantities.kinds import Kind
from hamcore.tools.tool import Tool


class FittedTool(Tool):
    """The keys in `fitted` take the kind that `kind_of` finds in the entry for `source`, if it finds one."""

    def __init__(
        self,
        tool_id: str,
        *,
        source: str,
        kind_of: Callable[[object, str], Kind | None],
        fitted: tuple[str, ...],
        **declaration: Any,
    ) -> None:
        super().__init__(tool_id, **declaration)
        self._source, self._kind_of, self._fitted = source, kind_of, fitted

    def fitted_to(self, given: Mapping[str, object], lang: str) -> Calculator:
        kind = self._kind_of(given.get(self._source), lang)
        if kind is None:
            return self
        return self.with_fields(
            {**self.fields, **{key: self.variables[key]._replace(kind=kind) for key in self._fitted}}
        )
