"""The ITU's names for the decades of the radio spectrum."""

from hamcore.rules.bands import Span

RANGES = {
    name: Span(3 * 10.0**power, 30 * 10.0**power)
    for power, name in enumerate(("VLF", "LF", "MF", "HF", "VHF", "UHF", "SHF", "EHF"), 3)
}


def range_holding(span: Span) -> str | None:
    """A frequency on a border belongs to the range below it."""
    return next((name for name, each in RANGES.items() if each.holds(span) and span.high > each.low), None)
