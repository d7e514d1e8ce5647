"""The tables of this tool's page."""

from hamcore.quantities.kinds import SHARE
from hamcore.quantities.showing import show, show_in
from hamcore.tools.workshop.capacitor_code import PICOFARAD_TOLERANCES, TOLERANCES, VOLTAGE_LETTERS
from hamcore.tools.workshop.preferred import scaled


def _tolerance(below: float, above: float, lang: str) -> str:
    less, more = show(below, SHARE, lang), show(above, SHARE, lang)
    return f"±{less}" if below == above else f"−{less} / +{more}"


def context(lang: str) -> dict[str, object]:
    lists = {
        "tolerances": {letter: _tolerance(*shares, lang) for letter, shares in TOLERANCES.items()},
        "small-tolerances": {letter: f"±{show_in(pf, 'pF', lang)}" for letter, pf in PICOFARAD_TOLERANCES.items()},
        "voltages": {
            f"{power}{letter}": show_in(scaled(digits, power), "V", lang)
            for power in (1, 2)
            for letter, digits in VOLTAGE_LETTERS.items()
        },
    }
    return {"lists": lists}
