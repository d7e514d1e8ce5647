"""Formulas over any number of parts: R1 … Rn in series or in parallel."""

import re
from collections.abc import Mapping

from hamcore.answer import Answer
from hamcore.calculator import Variable
from hamcore.entries import Entries, is_empty
from hamcore.messages import InputError
from hamcore.quantities.kinds import Kind
from hamcore.solver.formula import Formula
from hamcore.solver.sources import BAKOM, BNETZA

MAX_PARTS = 50


class PartsFormula(Formula):
    """`letter`_total is the sum of the parts or, if `reciprocal`, the reciprocal of the sum of their reciprocals."""

    def __init__(
        self,
        formula_id: str,
        letter: str,
        kind: Kind,
        *,
        reciprocal: bool,
        example: Mapping[str, str],
        related: tuple[str, ...],
        diagram: str,
        tables: tuple[str, ...] = (),
    ) -> None:
        self.letter, self.kind, self.total = letter, kind, f"{letter}_total"
        self._term = "1/{}" if reciprocal else "{}"
        super().__init__(
            formula_id,
            fields={},
            example=example,
            sources=(BNETZA, BAKOM),
            related=related,
            diagram=diagram,
            tables=tables,
        )
        self._set_parts(list(example))

    @property
    def general_form(self) -> str:
        first, second, last = (self._term.format(self.letter + index) for index in ("1", "2", "_n"))
        return f"{self._term.format(self.total)} = {first} + {second} + … + {last}"

    def _set_parts(self, parts: list[str], used: list[str] | None = None) -> None:
        self.parts = parts
        self.relations = (f"{self._term.format(self.total)} = {' + '.join(map(self._term.format, used or parts))}",)
        self.fields = {
            **{part: Variable(self.kind) for part in parts},
            self.total: Variable(self.kind, f"{self.letter}_G"),
        }

    def fitted_to(self, given: Mapping[str, object], lang: str) -> "PartsFormula":
        """The parts are the keys given, empty ones too, and at least two."""
        keys = {
            int(match[1]): key for key in given if (match := re.fullmatch(rf"{self.letter}([1-9][0-9]{{0,8}})", key))
        }
        if keys and max(keys) > MAX_PARTS:
            raise InputError.of(lang, "core.errors.too-many-parts", keys[max(keys)], limit=MAX_PARTS)
        for index in (1, 2):
            if len(keys) < 2:
                keys.setdefault(index, f"{self.letter}{index}")
        parts = [keys[index] for index in sorted(keys)]
        filled = [part for part in parts if not is_empty(given.get(part))]
        empty = [part for part in parts if part not in filled]
        # Spare rows do not count: with a total, the first empty one is the unknown; without, none is.
        wanted = empty[:1] if not is_empty(given.get(self.total)) else []
        used = [part for part in parts if part in filled + wanted]
        fitted = self.with_fields({})
        fitted._set_parts(parts, used if len(used) > 1 else None)
        return fitted

    def label(self, key: str, lang: str) -> str:
        if key.removeprefix(self.letter).isdigit():
            return f"{super().label('part', lang)} {key.removeprefix(self.letter)}"
        return super().label(key, lang)

    def solve(self, entries: Entries) -> Answer:
        try:
            return super().solve(entries)
        except InputError as error:
            if error.code != "impossible-result":
                raise
        raise InputError.of(entries.lang, self.message_path("impossible-total"), self.total)
