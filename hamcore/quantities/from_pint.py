"""Pint quantities in and out. Pint is not imported here: a quantity brings its own registry."""

from typing import Any

from hamcore.messages import InputError
from hamcore.quantities.kinds import ANGULAR_FREQUENCY, FREQUENCY, Kind
from hamcore.quantities.unit_finding import find_unit


def is_pint_quantity(value: object) -> bool:
    return hasattr(value, "magnitude") and hasattr(value, "units")


def from_pint(quantity: Any, kind: Kind, lang: str, field: str) -> float:
    """The quantity's value in the kind's own unit."""
    symbol = f"{quantity.units:~C}"
    try:
        # Pint takes rad/s and Hz for the same unit, which would lose a factor of 2π.
        if (kind.name == FREQUENCY.name and "rad" in symbol) or (kind is ANGULAR_FREQUENCY and "Hz" in symbol):
            raise TypeError(symbol)
        # Pint's decibel arithmetic is unreliable, so levels go through our own units.
        if symbol.startswith("dB"):
            if (level := find_unit(symbol, kind)[0]) is None:
                raise TypeError(symbol)
            return level.to_base(float(quantity.magnitude))
        if kind.decibels and kind.prefixable:
            linear = kind.prefixable[0]
            return linear.to_base(float(quantity.to(linear.symbol).magnitude))
        return float(quantity.to(kind.pint).magnitude)
    except (TypeError, ValueError, OverflowError):
        raise InputError.of(lang, "core.errors.wrong-quantity", field, unit=symbol or "1") from None


def in_pint_units(value: float, kind: Kind) -> tuple[float, str] | None:
    """A value with the name that Pint has for its unit; None where it has none, as for dB/100 m."""
    if not kind.decibels:
        return value, kind.pint
    if kind.unit in ("dBm", "dBW"):
        return value, kind.unit
    # Pint knows no voltage levels, and its dBu is a power.
    if kind.prefixable:
        return kind.prefixable[0].from_base(value), kind.prefixable[0].symbol
    return None if "/" in kind.unit else (value, "dB")
