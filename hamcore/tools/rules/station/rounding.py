"""Figures that people will rely on are rounded to their safe side, so that the figure shown keeps the limit too."""

import math

from hamcore.quantities import kinds
from hamcore.quantities.showing import show

_DIGITS = 3
# For each key its kind, and 1 to round it up or -1 to round it down.
SAFE_SIDE = {
    **dict.fromkeys(("d", "d_keep", "d_near"), (kinds.LENGTH, 1)),
    **dict.fromkeys(("P_tx_max", "P_licence", "P_exposure"), (kinds.POWER, -1)),
    "load": (kinds.SHARE, 1),
}


def shown_safely(key: str, value: float, lang: str) -> str:
    kind, side = SAFE_SIDE[key]
    last_place = 10.0 ** (math.floor(math.log10(value)) + 1 - _DIGITS)
    return show(side * math.ceil(side * round(value / last_place, 8)) * last_place, kind, lang)
