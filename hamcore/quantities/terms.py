"""Values with a dimension, and what adding and multiplying them means."""

import math
from typing import NamedTuple

from hamcore.quantities import kinds
from hamcore.quantities.kinds import Kind
from hamcore.quantities.units import Unit

# Exponents of volt, ampere, second, metre, decibel, and of the field's own unit where it is none of these.
Dimension = tuple[float, ...]
PLAIN: Dimension = (0, 0, 0, 0, 0, 0)
DECIBELS: Dimension = (0, 0, 0, 0, 1, 0)
_OWN: Dimension = (0, 0, 0, 0, 0, 1)
# The kinds that may take part in a calculation in any field. Where two read the same letters, the first has them.
DIMENSIONS: dict[Kind, Dimension] = {
    kinds.NUMBER: PLAIN,
    kinds.DECIBEL: DECIBELS,
    kinds.LENGTH: (0, 0, 0, 1, 0, 0),
    kinds.RESISTANCE: (1, -1, 0, 0, 0, 0),
    kinds.VOLTAGE: (1, 0, 0, 0, 0, 0),
    kinds.CURRENT: (0, 1, 0, 0, 0, 0),
    kinds.POWER: (1, 1, 0, 0, 0, 0),
    kinds.TIME: (0, 0, 1, 0, 0, 0),
    kinds.FREQUENCY: (0, 0, -1, 0, 0, 0),
    kinds.INDUCTANCE: (1, -1, 1, 0, 0, 0),
    kinds.CAPACITANCE: (-1, 1, 1, 0, 0, 0),
    kinds.AREA: (0, 0, 0, 2, 0, 0),
    kinds.CHARGE: (0, 1, 1, 0, 0, 0),
    kinds.ENERGY: (1, 1, 1, 0, 0, 0),
    kinds.SPEED: (0, 0, -1, 1, 0, 0),
    kinds.ELECTRIC_FIELD: (1, 0, 0, -1, 0, 0),
    kinds.DECIBEL_PER_100_M: (0, 0, 0, -1, 1, 0),
}
_BY_NAME = {kind.name: dimension for kind, dimension in DIMENSIONS.items()}


class MismatchError(ValueError):
    """An operation that means nothing with these units."""


class Term(NamedTuple):
    """`value` is in the coherent unit. `written` is the unit that it was typed in, as long as there is just one.

    A term `is_absolute` if it counts from a reference (dBm, dBi, °C): a difference can be added to it, and no more.
    """

    value: float
    dimension: Dimension = PLAIN
    written: Unit | None = None
    is_absolute: bool = False

    @property
    def is_bare(self) -> bool:
        return self.dimension == PLAIN and self.written is None


def is_level(kind: Kind) -> bool:
    return kind.decibels and kind.name not in (kinds.DECIBEL.name, kinds.DECIBEL_PER_100_M.name)


def dimension_of(kind: Kind) -> Dimension:
    return DECIBELS if is_level(kind) else _BY_NAME.get(kind.name, _OWN if kind.unit else PLAIN)


def scale_of(kind: Kind) -> float:
    """The kind's own unit in the coherent one."""
    return 0.01 if kind is kinds.DECIBEL_PER_100_M else 1


def term_of(number: float, unit: Unit, kind: Kind) -> Term:
    absolute = is_level(kind) or unit.scale == "level" or bool(unit.offset)
    return Term(unit.to_base(number) * scale_of(kind), dimension_of(kind), unit, absolute)


def added(left: Term, right: Term, sign: int, kind: Kind) -> Term:
    if right.written and right.written.symbol == "%" and not left.is_absolute and left.dimension != PLAIN:
        return left._replace(value=left.value * (1 + sign * right.value))
    per_decade = next((unit.per_decade for unit in kind.others if unit.scale == "level"), 0)
    if right.dimension == DECIBELS and per_decade and left.dimension == dimension_of(kind):
        return left._replace(value=left.value * math.pow(10, sign * right.value / per_decade))
    if left.dimension != right.dimension:
        raise MismatchError
    value = left.value + sign * right.value
    if right.is_absolute or (left.written and left.written.scale == "level"):
        if kind.name == kinds.DECIBEL.name or sign < 0 or left.is_absolute or not is_level(kind):
            raise MismatchError
        return right._replace(value=value)
    return left._replace(value=value, written=left.written or right.written)


def multiplied(left: Term, right: Term, exponent: int) -> Term:
    """With the exponent -1, divided."""
    if left.is_absolute or right.is_absolute:
        raise MismatchError
    dimension = tuple(a + exponent * b for a, b in zip(left.dimension, right.dimension, strict=True))
    written = left.written if right.is_bare else right.written if left.is_bare and exponent > 0 else Unit("")
    return Term(left.value * right.value if exponent > 0 else left.value / right.value, dimension, written)


def raised(base: Term, exponent: Term) -> Term:
    if base.is_absolute or not exponent.is_bare:
        raise MismatchError
    dimension = tuple(each * exponent.value for each in base.dimension)
    return Term(math.pow(base.value, exponent.value), dimension, None if base.is_bare else Unit(""))
