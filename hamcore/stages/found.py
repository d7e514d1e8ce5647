"""A value on the way to an answer."""

from typing import NamedTuple

from hamcore.answer import Value
from hamcore.fields import Variable


class Found(NamedTuple):
    """
    name      its key in the answer
    value     in the key's unit; for a conclusion in words, that conclusion's code
    shown     as people write it
    variable  what kind of quantity it is, if it is one
    is_text   whether the answer gives `shown` in place of `value`
    """

    name: str
    label: str
    value: Value
    shown: str
    lang: str
    variable: Variable | None = None
    is_text: bool = False

    @property
    def number(self) -> float:
        assert isinstance(self.value, float), f"{self.name} is no number"
        return self.value

    def named(self, name: str, label: str = "") -> "Found":
        """For an answer with several parts of one key."""
        return self._replace(name=name, label=label or self.label)

    def shown_in(self, unit: str) -> "Found":
        """With another prefix, such as the one that the question uses."""
        assert self.variable and unit in self.variable.kind.by_symbol, f"{self.name} cannot be shown in {unit}"
        return self._replace(shown=self.variable.show(self.number, self.lang, unit))

    def __format__(self, _: str) -> str:
        return self.shown
