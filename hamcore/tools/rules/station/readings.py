"""Of the ways in which an entry can be read, the one that radiates most and leaves least room."""

from hamcore.entries import Entries
from hamcore.quantities.readings import Reading

MORE_IS_WORSE = ("P_tx", "g_i", "g_d", "share")


def possible_values(entries: Entries, key: str) -> list[float]:
    """The value taken, its rivals, and both ends of a tolerance as far as the key admits them."""
    reading, bounds = entries.readings[key], entries.calculator.variables[key].bounds
    values = [each.value + side * reading.spread for each in (reading, *reading.rivals) for side in (0, -1, 1)]
    # The least value above zero stands in for a bound that the key itself does not admit.
    return [value if bounds.admits(value) else min(max(value, bounds.low + 1e-9), bounds.high) for value in values]


def unfavourable_readings(entries: Entries) -> dict[str, Reading]:
    """Those that differ from the reading taken. A frequency has no worse side, and is assessed as a range."""
    worse = {}
    for key, reading in entries.readings.items():
        value = (max if key in MORE_IS_WORSE else min)(possible_values(entries, key))
        if key != "f" and value != reading.value:
            worse[key] = Reading.of(value, entries.calculator.variables[key].kind, entries.lang)
    return worse
