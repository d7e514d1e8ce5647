"""Formulas over any number of parts: R1 … Rn in series or in parallel, or so many equal ones."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress

from hamcore.answer import Answer
from hamcore.calculator import Variable
from hamcore.entries import Entries, is_empty
from hamcore.messages import InputError, Notice
from hamcore.quantities.domains import ANY, AT_LEAST_ONE
from hamcore.quantities.kinds import NUMBER, Kind
from hamcore.quantities.plausible import Plausible
from hamcore.solver.declaration import Known
from hamcore.solver.formula import Formula
from hamcore.solver.sources import SHEETS, Source

MAX_PARTS = 50
COUNT = Variable(NUMBER, domain=AT_LEAST_ONE, exact=True, plausible=Plausible(1, 1e4))
COUNTS = {"n_series": COUNT._replace(symbol="n_s", default=1), "n_parallel": COUNT._replace(symbol="n_p", default=1)}


class PartsFormula(Formula):
    """`letter`_total is the sum of the parts or, if `reciprocal`, the reciprocal of the sum of their reciprocals.

    `signed` parts have a direction, as voltages and currents do, and may cancel.
    """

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
        signed: bool = False,
        sources: tuple[Source, ...] = SHEETS,
    ) -> None:
        self.letter, self.kind, self.total = letter, kind, f"{letter}_total"
        self.signed = signed
        self._term = "1/{}" if reciprocal else "{}"
        super().__init__(
            formula_id,
            fields={},
            example=example,
            sources=sources,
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
        part = Variable(self.kind, domain=ANY if self.signed else None)
        self.fields = {**dict.fromkeys(parts, part), self.total: part._replace(symbol=f"{self.letter}_G")}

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
            if self.signed or error.code != "impossible-result":
                raise
        raise InputError.of(entries.lang, self.message_path("impossible-total"), self.total)


class EqualPartsFormula(Formula):
    """`n_parallel` strings of `n_series` equal parts. Its fields include `COUNTS`."""

    def solve(self, entries: Entries) -> Answer:
        """Where either count could be 1, one string is tried first: 150 Ω is three times 50 Ω in series."""
        if "n_series" not in entries.numbers and "n_parallel" not in entries.numbers:
            one_string = self.with_fields({**self.fields, "n_series": COUNT._replace(symbol="n_s")})
            with suppress(InputError):
                if "n_series" in (answer := Formula.solve(one_string, entries)).values:
                    return answer
        return super().solve(entries)


def fractional_count(known: Known) -> Iterator[Notice]:
    """A count is not held to whole numbers, so that the reader sees which way to round."""
    for key in (*COUNTS, "n"):
        count = known.numbers.get(key, 1)
        if abs(count - round(count)) > 1e-6:
            yield Notice.of(known.lang, "basics.messages.fractional-count", key)
            return
