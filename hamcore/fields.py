"""The three sorts of key that a calculator can have."""

from typing import Literal, NamedTuple

from hamcore.quantities.domains import ANY, POSITIVE, Domain
from hamcore.quantities.kinds import Kind
from hamcore.quantities.plausible import Plausible, plausible_for
from hamcore.quantities.showing import DIGITS, exact_digits, show

Measure = Literal[
    "", "rms", "peak", "peak-to-peak", "conducted", "erp", "eirp", "diameter", "radius",
    "reactance", "width", "excursion",
]  # fmt: skip


class Variable(NamedTuple):
    """A key that holds a quantity.

    symbol       the sheet's own, where it differs from the key: `R_G`, `λ`, `Û`
    domain       if left out: any number of decibels, or a positive value of another kind
    default      assumed when the key is empty and cannot be derived
    exact        shown with all its digits, as a frequency that is a sum or a multiple must be
    beside       a unit in which a result is shown a second time
    presets      values offered with one tap, each as (path of its label or "", text)
    suffixes     words that people write after the unit in this field alone: 4 W reflected
    unsigned     a loss or the like: a negative entry is read as its magnitude, with a note
    folds        a negative result is shown as its magnitude, with the message `folded`
    plus_minus   shown with ±
    omit_if      a comparison under which the result means nothing and is left out
    result_only  takes no input
    plausible    the values that occur in practice, where those of its kind are too many
    measure      which of a quantity's measures it is; this decides what Vss, EIRP, Ø, j and ± do to an entry
    imaginary    the key that takes the reactance of an entry such as 35-j20
    across_ohms  for a power level: the resistance across which a voltage is read as one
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
    plausible: Plausible | None = None
    measure: Measure = ""
    imaginary: str = ""
    across_ohms: float = 0

    @property
    def bounds(self) -> Domain:
        return self.domain or (ANY if self.kind.decibels else POSITIVE)

    @property
    def likely(self) -> Plausible:
        return self.plausible or plausible_for(self.kind)

    def show(self, value: float, lang: str, unit: str | None = None) -> str:
        shown = show(value, self.kind, lang, exact_digits(value, 9) if self.exact else DIGITS, unit)
        return f"±{shown}" if self.plus_minus and value > 0 else shown


class Choice(NamedTuple):
    """A key that holds one of a few options.

    labels       the path of their words, if not the calculator's own
    spellings    for an option, a pattern of its other names, in lower case without spaces or hyphens
    beyond_exam  options that practice never draws; a form lists them apart, under the calculator's words `groups`
    """

    options: tuple[str, ...]
    default: str | None = None
    labels: str = ""
    spellings: tuple[tuple[str, str], ...] = ()
    beyond_exam: tuple[str, ...] = ()

    @property
    def examined(self) -> tuple[str, ...]:
        return tuple(option for option in self.options if option not in self.beyond_exam)


class Text(NamedTuple):
    """A key whose text a tool reads for itself."""


Field = Variable | Choice | Text

# Every calculator takes these, whether or not they matter to it.
OPTIONS = {
    "sheet": Choice(("bnetza", "bakom"), "bnetza", "core.options.sheet"),
    "constants": Choice(("sheet", "exact"), "sheet", "core.options.constants"),
}
