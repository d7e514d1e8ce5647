"""What formulas and tools have in common: keys that take input, and a way to answer it."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from copy import copy
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple, Self

from hamcore.algebra.typeset import default_symbol
from hamcore.quantities.domains import ANY, POSITIVE, Domain
from hamcore.quantities.kinds import Kind
from hamcore.quantities.showing import DIGITS, exact_digits, show
from hamcore.words import entry

if TYPE_CHECKING:
    from hamcore.answer import Answer
    from hamcore.entries import Entries


class Variable(NamedTuple):
    """A key that holds a quantity.

    symbol       the sheet's own, where it differs from the key: `R_G`, `λ`, `Û`
    domain       if left out: any number of decibels, or a positive value of another kind
    default      assumed when the key is empty and cannot be derived
    exact        shown with all its digits, as a frequency that is a sum or a multiple must be
    beside       a unit in which a result is shown a second time
    presets      values offered with one tap, each as (path of its label or "", text)
    suffixes     what people write after the unit to say that they mean this quantity: 10 W EIRP
    unsigned     a negative entry is read as its magnitude, with a note
    folds        a negative result is shown as its magnitude, with the message `folded`
    plus_minus   shown with ±
    omit_if      a comparison under which the result means nothing and is left out
    result_only  takes no input
    """

    kind: Kind
    symbol: str = ""
    domain: Domain | None = None
    default: float | None = None
    exact: bool = False
    beside: str = ""
    presets: tuple[tuple[str, str], ...] = ()
    suffixes: tuple[str, ...] = ()
    unsigned: bool = False
    folds: bool = False
    plus_minus: bool = False
    omit_if: str = ""
    result_only: bool = False

    @property
    def bounds(self) -> Domain:
        return self.domain or (ANY if self.kind.decibels else POSITIVE)

    def show(self, value: float, lang: str, unit: str | None = None) -> str:
        shown = show(value, self.kind, lang, exact_digits(value, 9) if self.exact else DIGITS, unit)
        return f"±{shown}" if self.plus_minus and value > 0 else shown


class Choice(NamedTuple):
    """A key that holds one of a few options. `labels` is the path of their words, if not the calculator's own."""

    options: tuple[str, ...]
    default: str | None = None
    labels: str = ""


class Text(NamedTuple):
    """A key whose text a tool reads for itself."""


Field = Variable | Choice | Text

# Every calculator takes these, whether or not they matter to it.
OPTIONS = {
    "sheet": Choice(("bnetza", "bakom"), "bnetza", "core.options.sheet"),
    "constants": Choice(("sheet", "exact"), "sheet", "core.options.constants"),
}


class Calculator(ABC):
    """`topic` names its words file, and `section` the first part of its address."""

    id: str
    section: str
    topic: str
    fields: Mapping[str, Field]
    example: Mapping[str, str]
    related: tuple[str, ...]

    @abstractmethod
    def solve(self, entries: "Entries") -> "Answer": ...

    def fitted_to(self, given: Mapping[str, object], lang: str) -> "Calculator":
        """The calculator with as many fields as `given` asks for; only one of n parts changes."""
        return self

    def words(self, lang: str) -> dict[str, Any]:
        words: dict[str, Any] = entry(lang, f"{self.topic}.{self.id}")
        return words

    def message_path(self, code: str) -> str:
        return f"{self.topic}.{self.id}.messages.{code}"

    def label(self, key: str, lang: str) -> str:
        """What the key means."""
        label: str = entry(lang, f"core.keys.{key}") if key in OPTIONS else self.words(lang)["keys"][key]
        return label

    def option_labels(self, key: str, lang: str) -> dict[str, str]:
        choice = self.fields.get(key) or OPTIONS[key]
        assert isinstance(choice, Choice)
        labels = entry(lang, choice.labels or f"{self.topic}.{self.id}.options.{key}")
        return {option: labels[option] for option in choice.options}

    @cached_property
    def variables(self) -> dict[str, Variable]:
        return {key: field for key, field in self.fields.items() if isinstance(field, Variable)}

    @cached_property
    def symbols(self) -> dict[str, str]:
        return {key: variable.symbol or default_symbol(key) for key, variable in self.variables.items()}

    def with_fields(self, fields: Mapping[str, Field]) -> Self:
        twin = copy(self)
        twin.fields = fields
        for derived in ("variables", "symbols"):
            vars(twin).pop(derived, None)
        return twin
