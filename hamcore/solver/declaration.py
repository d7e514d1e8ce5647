"""The declaration of a formula. Its page, its steps and its practice tasks all come from it."""

from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from typing import NamedTuple

from hamcore.algebra.parse import parse_relation
from hamcore.algebra.tree import names
from hamcore.fields import OPTIONS, Field
from hamcore.form import Form
from hamcore.messages import Notice
from hamcore.solver.sources import Source, sources_from
from hamcore.tables.constants import CONSTANTS


class Known(NamedTuple):
    """What is known at some point of the solution."""

    numbers: Mapping[str, float]
    choices: Mapping[str, str]
    lang: str


class Condition(NamedTuple):
    """A comparison such as `l <= d`, with the code of the message for when it holds and the field it concerns.

    The message may name any key in braces. With `voids`, the field's value is shown as not valid.
    """

    code: str
    comparison: str
    field: str
    voids: bool = False


class Lookup(NamedTuple):
    """A value from a table. `source` is the code of the message that the steps show for it.

    A value that the user gives instead must agree with the table, unless `overridable`.
    Where some values come from elsewhere, `other_source` gives the text for those.
    """

    key: str
    needs: tuple[str, ...]
    find: Callable[[Known], float]
    source: str
    overridable: bool = False
    other_source: Callable[[Known], str | None] | None = None


class Exchange(NamedTuple):
    """Where `applies` to the solution, it is solved again with the relation `new` for `old`, and warns with `code`."""

    code: str
    applies: Callable[[Known], bool]
    old: str
    new: str


class Amendment(NamedTuple):
    """Where the choice `key` is `option`, each relation in `replaced` gives way to its counterpart there.

    The page shows the first counterpart below its relations.
    """

    key: str
    option: str
    replaced: Mapping[str, str]


Remark = Callable[[Known], Iterable[Notice]]


class Declaration(Form):
    """
    relations  typeset at the top of the page
    further    relations that the solver uses just the same, typeset below the legend
    fields     in the order of the form
    goal       the key that people usually want, if not the left side of the first relation
    cases      for a choice, the relations that hold under each option; left open, every option is tried
    variants   options of `cases` that hold in place of `relations`, and so are never tried unless they are chosen
    refuse     conditions that make the input impossible; `warn`: those that only deserve a warning
    sources    the sheets and other places that have it
    """

    section = "formulas"
    # The module of hamcore.formulas that declares it.
    topic: str

    def __init__(
        self,
        formula_id: str,
        *relations: str,
        fields: Mapping[str, Field],
        example: Mapping[str, str],
        sources: tuple[Source, ...] | str,
        further: tuple[str, ...] = (),
        goal: str = "",
        cases: Mapping[str, Mapping[str, tuple[str, ...]]] | None = None,
        variants: tuple[str, ...] = (),
        lookups: tuple[Lookup, ...] = (),
        refuse: tuple[Condition, ...] = (),
        warn: tuple[Condition, ...] = (),
        remarks: tuple[Remark, ...] = (),
        exchange: Exchange | None = None,
        amendment: Amendment | None = None,
        related: tuple[str, ...] = (),
        tables: tuple[str, ...] = (),
        diagram: str = "",
        plot: str = "",
        settings: tuple[str, ...] = (),
        folded: tuple[str, ...] = (),
    ) -> None:
        super().__init__(formula_id, fields)
        self.relations, self.further, self._fields = relations, further, fields
        self.example, self.sources, self._goal, self.cases = example, sources_from(sources), goal, cases or {}
        self.lookups, self.refuse, self.warn, self.remarks, self.exchange = lookups, refuse, warn, remarks, exchange
        self.variants, self.related, self.tables, self.diagram, self.plot = variants, related, tables, diagram, plot
        self.settings, self.folded, self.amendment = settings, folded, amendment

    @property
    def words_file(self) -> str:
        return self.topic

    @cached_property
    def fields(self) -> Mapping[str, Field]:  # type: ignore[override]
        return {**self._fields, **({"constants": OPTIONS["constants"]} if self.constants else {})}

    @cached_property
    def constants(self) -> list[str]:
        """The physical constants that the relations use."""
        used = {key for text in self.all_relations for key in names(*parse_relation(text)[:2])}
        return [constant for constant in CONSTANTS if constant in used]

    @property
    def all_relations(self) -> tuple[str, ...]:
        """The relations that hold whatever is chosen, unless it is a variant."""
        return self.relations + self.further

    @cached_property
    def goal(self) -> str:
        return self._goal or names(parse_relation(self.relations[0]).left)[0]
