"""Decibels split into values known by heart, beside the exact factor."""

import math

from hamcore import solve
from hamcore.quantities.showing import show_number
from website.rendering.render import render
from website.views.markup import Html

_SPLITS = ((10, 3), (10, 6), (10, -3), (20, 6), (20, -3), (10, -6), (10, -6, -3), (-10, -3))


def shortcuts(lang: str) -> Html:
    return render("guide/shortcuts.html", lang, rows=[_row(split, lang) for split in _SPLITS])


def _factor(decibels: int) -> float:
    return solve("decibel", g=decibels).numbers["power_ratio"]


def _row(split: tuple[int, ...], lang: str) -> tuple[str, str, str, str]:
    """The decibels, their split, the factors with their product, and the exact factor."""
    by_heart = [(part > 0, round(_factor(abs(part)))) for part in split]
    terms = " ".join(f"{'+' if part > 0 else '−'} {abs(part)}" for part in split)
    factors = " ".join(f"{'·' if gains else '/'} {factor}" for gains, factor in by_heart)
    product = math.prod(factor if gains else 1 / factor for gains, factor in by_heart)
    return (
        show_number(sum(split), lang),
        terms[2:] if split[0] > 0 else f"−{terms[2:]}",
        f"1 {factors} = {show_number(product, lang)}".removeprefix("1 · "),
        show_number(_factor(sum(split)), lang, 3),
    )
