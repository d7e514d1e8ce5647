"""From a calculated value to the figure that a question offers for it: rounded, or with another prefix."""

from hamcore.questions.found import Found
from hamcore.questions.way import Way


def note_nearest(way: Way, found: Found, offers: tuple[str, ...]) -> Found:
    """Says in the sentence `nearest` which `{offer}` it is, if there are any. The answer stays the calculated value."""
    if offers:
        assert found.variable, f"{found.name} is no quantity"
        kind = found.variable.kind
        way.note("nearest", offer=min(offers, key=lambda offer: abs(way.quantity(offer, kind).number - found.number)))
    return found


def note_unit(way: Way, found: Found, unit: str) -> Found:
    """In the unit of the options; the sentence `prefix` leads from `{stated}` to `{plain}` if that differs."""
    converted = found.shown_in(unit)
    if converted.shown != found.shown:
        way.note("prefix", stated=found, plain=converted)
    return converted
