"""Which of the pasted options a result is."""

import math

from hamcore.asking.reading.options import Option
from hamcore.asking.reading.stated import Stated, sort_of
from hamcore.asking.solving.working import Worked

# Options are rounded, and some rest on 3 dB being a factor of two.
_WITHIN, _WITHIN_DECIBELS = 0.06, 0.55
_CLEARLY_NEARER = 2.5


def are_comparable(options: list[tuple[Option, Stated | None]]) -> bool:
    return sum(1 for _, value in options if value and not value.text) >= 2


def matching_option(worked: Worked, options: list[tuple[Option, Stated | None]]) -> Option | None:
    """The one that is near, and much nearer than any other."""
    misses = sorted((_miss(worked, value), option) for option, value in options if value and not value.text)
    if not misses or misses[0][0] > 1:
        return None
    return misses[0][1] if len(misses) == 1 or misses[1][0] > _CLEARLY_NEARER * misses[0][0] else None


def _miss(worked: Worked, option: Stated) -> float:
    """As a share of what is allowed."""
    if not isinstance(worked.value, int | float) or isinstance(worked.value, bool):
        return math.inf
    kind = worked.variable.kind if worked.variable else option.kind
    if sort_of(kind) != option.sort and not (option.is_bare and not kind.unit):
        return math.inf
    unit = kind.by_symbol.get(option.unit.symbol)
    if kind.decibels or option.unit.scale == "level":
        mine = unit.from_base(worked.value) if unit else worked.value
        if unit and unit.scale == "linear-of-level":
            return abs(mine / option.number - 1) / _WITHIN if option.number else math.inf
        return abs(mine - option.number) / _WITHIN_DECIBELS
    return (
        abs(worked.value - option.value) / (_WITHIN * abs(worked.value)) if worked.value else abs(option.value) * 1e30
    )
