"""What a formula may declare besides its relations and fields."""

from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from hamcore.messages import Notice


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
    """

    key: str
    needs: tuple[str, ...]
    find: Callable[[Known], float]
    source: str
    overridable: bool = False


class Exchange(NamedTuple):
    """Where `applies` to the solution, it is solved again with the relation `new` for `old`, and warns with `code`."""

    code: str
    applies: Callable[[Known], bool]
    old: str
    new: str


Remark = Callable[[Known], Iterable[Notice]]
