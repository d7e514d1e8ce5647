"""What the page of differences lists. The texts are under `site.sheets.differences`, by the same keys."""

from hamcore import catalog
from hamcore.calculator import Calculator
from hamcore.solver.formula import Formula
from hamcore.solver.sources import SHEETS

# Each item with the calculator that it concerns; its text may use that one's keys.
_ITEMS = {
    "corrected": {"dish": "dish-gain", "swr": "swr", "tin": "wire-resistance"},
    "compared": {
        "resistivity": "wire-resistance",
        "one-decibel": "decibel",
        "intermediate": "intermediate-frequency",
        "beta": "transistor-ac",
        "levels": "power-level",
        "snr": "snr",
        "solenoid": "solenoid-inductance",
        "bandwidth": "series-resonant-circuit",
        "reflection": "swr",
        "mismatch": "swr",
        "cables": "cable-loss",
    },
    "traps": {
        "band-pass": "sampling-theorem",
        "class-n": "erp-eirp",
        "exposure": "safety-distance",
        "s-nine": "s-meter",
        "seventy": "band-check",
        "band-table": "band-check",
    },
}


def differences() -> dict[str, dict[str, Calculator]]:
    return {group: {key: catalog.get(page) for key, page in items.items()} for group, items in _ITEMS.items()}


def only_on(sheet: str) -> list[Formula]:
    """The formulas that one sheet has and the other lacks."""
    return [formula for formula in catalog.formulas() if set(formula.sources) & set(SHEETS) == {sheet}]
