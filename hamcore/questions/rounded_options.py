"""From a calculated value to the figure that a question offers for it: rounded, or with another prefix."""

from hamcore.questions.way import Way
from hamcore.stages.found import Found


def note_nearest(way: Way, found: Found, offers: tuple[str, ...]) -> Found:
    """Says in the sentence `nearest` which `{offer}` it is, if there are any. The answer stays the calculated value."""
    if offers:
        way.note("nearest", offer=_nearest(way, found, offers))
    return found


def conclude_nearest(way: Way, found: Found, offers: tuple[str, ...]) -> Found:
    """For a question whose answer is that figure. The words need the sentence `nearest` and a label for `found`."""
    return way.conclude(found.name, _nearest(way, found, offers), "nearest") if offers else found


def _nearest(way: Way, found: Found, offers: tuple[str, ...]) -> Found:
    assert found.variable, f"{found.name} is no quantity"
    values = [way.quantity(offer, found.variable.kind) for offer in offers]
    return min(values, key=lambda value: abs(value.number - found.number))


def note_unit(way: Way, found: Found, unit: str) -> Found:
    """In the unit of the options; the sentence `prefix` leads from `{stated}` to `{plain}` if that differs."""
    converted = found.shown_in(unit)
    if converted.shown != found.shown:
        way.note("prefix", stated=found, plain=converted)
    return converted
