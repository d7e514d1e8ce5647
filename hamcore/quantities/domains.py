"""The values that a quantity can take."""

import math
from typing import NamedTuple

from hamcore.quantities.kinds import Kind
from hamcore.quantities.showing import show
from hamcore.words import listed, say


class Domain(NamedTuple):
    """An interval. Infinity belongs to it only where that end is closed."""

    low: float = -math.inf
    high: float = math.inf
    with_low: bool = False
    with_high: bool = False
    whole: bool = False

    def admits(self, value: float) -> bool:
        inside = self.low < value < self.high
        on_edge = (self.with_low and value == self.low) or (self.with_high and value == self.high)
        return (inside or on_edge) and (not self.whole or value % 1 == 0)

    def snapped(self, value: float) -> float:
        """A calculated value, moved onto a bound or whole number that it misses only by rounding noise."""
        marks = [self.low, self.high, *([round(value)] if self.whole and math.isfinite(value) else [])]
        return next((float(mark) for mark in marks if math.isclose(value, mark, rel_tol=1e-12)), value) + 0.0

    def describe(self, kind: Kind, lang: str) -> str:
        bounds = [say(lang, "core.domain.whole")] if self.whole else []
        if math.isfinite(self.low):
            path = "core.domain.at-least" if self.with_low else "core.domain.above"
            bounds.append(say(lang, path, bound=show(self.low, kind, lang)))
        if math.isfinite(self.high):
            path = "core.domain.at-most" if self.with_high else "core.domain.below"
            bounds.append(say(lang, path, bound=show(self.high, kind, lang)))
        return listed(lang, bounds) or say(lang, "core.domain.finite")


ANY = Domain()
POSITIVE = Domain(0)
NOT_NEGATIVE = Domain(0, with_low=True)
ZERO_TO_INFINITY = Domain(0, with_low=True, with_high=True)
AT_LEAST_ONE = Domain(1, with_low=True)
ONE_TO_INFINITY = Domain(1, with_low=True, with_high=True)
ZERO_TO_ONE = Domain(0, 1, with_low=True, with_high=True)
UP_TO_ONE = Domain(0, 1, with_high=True)
