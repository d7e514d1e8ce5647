"""Physical constants: as both exam sheets print them, and as CODATA 2022 gives them."""

import math
from typing import NamedTuple


class Constant(NamedTuple):
    sheet: float
    exact: float
    unit: str


CONSTANTS = {
    "c0": Constant(3e8, 299_792_458.0, "m/s"),
    "k_B": Constant(1.38e-23, 1.380649e-23, "J/K"),
    "mu0": Constant(4e-7 * math.pi, 1.25663706127e-6, "H/m"),
    "eps0": Constant(0.885e-11, 8.8541878188e-12, "F/m"),
}


def constant_values(option: str) -> dict[str, float]:
    return {key: constant.exact if option == "exact" else constant.sheet for key, constant in CONSTANTS.items()}
