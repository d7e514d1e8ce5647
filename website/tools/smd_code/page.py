"""What the page of this tool shows besides its form."""

from hamcore.quantities.showing import show_number
from hamcore.tools.workshop.preferred import E96, scaled
from hamcore.tools.workshop.smd_code import EIA_96_LETTERS


def context(lang: str) -> dict[str, object]:
    return {
        "e96": E96,
        "letters": {letter: show_number(scaled(1, power), lang) for letter, power in EIA_96_LETTERS.items()},
    }
