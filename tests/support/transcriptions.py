"""The rule tables in their publishers' own notation, read without any of hamcore's code."""

from decimal import Decimal
from pathlib import Path

_FOLDER = Path(__file__).parents[1] / "hamcore" / "rules" / "transcribed"
_HERTZ = {"Hz": 1, "kHz": 10**3, "MHz": 10**6, "GHz": 10**9}


def table(name):
    lines = (_FOLDER / f"{name}.txt").read_text("utf-8").splitlines()[1:]
    return [[cell.strip() for cell in line.split("|")] for line in lines]


def hertz(text):
    """`1 810 – 1 850 kHz` as two whole numbers, and `500 Hz` as one."""
    figures, unit = text.rsplit(" ", 1)
    return [int(Decimal(figure.replace(" ", "").replace(",", ".")) * _HERTZ[unit]) for figure in figures.split("–")]


def power(text):
    """`6,1 W ERP` as watts and kind."""
    watts, _, *kind = text.split()
    return float(watts.replace(",", ".")), kind[0] if kind else "PEP"
