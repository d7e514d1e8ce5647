"""The preferred values of resistors and capacitors, as the BNetzA sheet lists them."""

from typing import NamedTuple


class Series(NamedTuple):
    tolerance: float
    values: tuple[float, ...]


_E24 = (
    1.0, 1.1, 1.2, 1.3, 1.5, 1.6, 1.8, 2.0, 2.2, 2.4, 2.7, 3.0,
    3.3, 3.6, 3.9, 4.3, 4.7, 5.1, 5.6, 6.2, 6.8, 7.5, 8.2, 9.1,
)  # fmt: skip
SERIES = {"E6": Series(0.2, _E24[::4]), "E12": Series(0.1, _E24[::2]), "E24": Series(0.05, _E24)}
