"""The number that a task asks for: all that options and marking need to know of it."""

from typing import Protocol

from hamcore.fields import Variable
from hamcore.quantities.units import Unit


class Goal(Protocol):
    """
    level           the level in which it is wanted, if any
    nearest_stated  its distance from the nearest stated value of its kind
    is_sum          whether the last step only adds and subtracts
    leeway          the share by which an answer may be off, where a chart or a scale must be read; otherwise 0
    """

    @property
    def value(self) -> float: ...
    @property
    def variable(self) -> Variable: ...
    @property
    def lang(self) -> str: ...
    @property
    def identity(self) -> str: ...
    @property
    def level(self) -> Unit | None: ...
    @property
    def nearest_stated(self) -> float: ...
    @property
    def is_sum(self) -> bool: ...
    @property
    def leeway(self) -> float: ...
