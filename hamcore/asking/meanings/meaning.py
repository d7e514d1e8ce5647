"""What a calculator is about and what its keys mean, in the concepts of the vocabulary."""

from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

# What it costs to use a calculator of whose subject the question says nothing.
GENERAL, COMMON, SPECIAL, RARE = 0.0, 1.0, 2.6, 4.5


class Roles(NamedTuple):
    """`wanted` speak for a key, and the first is what its result is called; `tolerated` do not speak against it."""

    wanted: tuple[str, ...]
    tolerated: frozenset[str]
    need: float
    is_input: bool = True


class Meaning:
    """
    about   concepts that speak for it, any one of them; `a+b` needs both
    idle    sorts and roles of values that such a question may state without needing them
    also    subjects that it accounts for, although they do not speak for it
    keys    the roles of each: "!" in front where one of them must be there and "?" where one should be, "~" before
            one that is only tolerated; ">" in front of all where it is only ever a result; "-" leaves the key out
    gives   the only keys that may be its result; `usually`: those that are, unless the question names another
    """

    def __init__(
        self,
        calculator_id: str,
        rarity: float,
        about: str = "",
        *,
        idle: str = "",
        also: str = "",
        gives: str = "",
        usually: str = "",
        **keys: str,
    ) -> None:
        self.id, self.rarity, self._keys = calculator_id, rarity, keys
        self.about = [frozenset(each.split("+")) for each in about.split()]
        self.idle, self.gives = frozenset(idle.split()), frozenset(gives.split())
        self.usually = frozenset(usually.split())
        self.subjects = frozenset(also.split()).union(*self.about)

    def is_named_by(self, concepts: set[str]) -> bool:
        return any(each <= concepts for each in self.about)

    @cached_property
    def keys(self) -> Mapping[str, Roles | None]:
        return {key: None if text == "-" else _roles(text) for key, text in self._keys.items()}


def _roles(text: str) -> Roles:
    names = text.lstrip(">!?").split()
    tolerated = frozenset(name.lstrip("~") for name in names)
    return Roles(
        tuple(name for name in names if name[0] != "~"),
        tolerated,
        {"!": 1.0, "?": 0.3}.get(text.lstrip(">")[:1], 0),
        text[:1] != ">",
    )


NO_ROLES = _roles("")
