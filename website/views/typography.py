"""Where a line may not break."""

import re


def with_units_attached(text: str) -> str:
    """No line breaks between a number and its unit."""
    return re.sub(r"(?<=\d) (?=dB|%|[pnµmckMG]?(?:[VAWFHΩms]|Hz|[AW]h)\b(?![='’-]))", "\u00a0", text)
