"""Tables of powers and ratios."""

from hamcore.quantities.numerals import decimal_mark
from hamcore.quantities.showing import show_in
from website.tables.grid import NOTHING, Edition, Grid, Row, power, with_detail

_PREFIXES = {
    -12: "p", -9: "n", -6: "µ", -3: "m", -2: "c", -1: "d", 0: "", 1: "da", 2: "h", 3: "k", 6: "M", 9: "G", 12: "T",
}  # fmt: skip
_BAKOM_EXPONENTS = range(-12, 10, 3)
_SHEET_STEPS = (-20, -10, -6, -3, -1, 0, 1, 3, 6, 10, 20)
_BAKOM_POWER_RATIOS = {-1: 0.8}
_PRIMER_STEPS = (
    *(0, 0.001, 0.01, 0.02, 0.05),
    *(tenths / 10 for tenths in range(1, 11)),
    *(1.2, 1.5, 2, 2.15, 2.5),
    *range(3, 13),
    *range(15, 71, 5),
)
_WORTH_REMEMBERING = (3, 6, 10, 20)


def _written_out(exponent: int, lang: str) -> str:
    if exponent >= 0:
        return f"{10**exponent:,}".replace(",", "\u202f")
    decimals = "1".zfill(-exponent)
    return f"0{decimal_mark(lang)}" + "\u202f".join(decimals[at : at + 3] for at in range(0, len(decimals), 3))


def prefixes(edition: Edition) -> Grid:
    def row(exponent: int) -> Row:
        sign = _PREFIXES[exponent]
        name = edition.words["names"][sign] if sign else NOTHING
        return Row([power(10, exponent), sign or NOTHING, name, _written_out(exponent, edition.lang)])

    exponents = _BAKOM_EXPONENTS if edition.sheet == "bakom" else _PREFIXES
    return Grid("lllr", edition.heads("power", "symbol", "name", "factor"), [*map(row, exponents)])


def powers_of_two(edition: Edition) -> Grid:
    rows = [Row([power(2, bits), edition.number(2**bits), str(bits)]) for bits in range(13)]
    return Grid("lrr", edition.heads("power", "value", "bits"), rows)


def decibels_short(edition: Edition) -> Grid:
    def row(level: int) -> Row:
        # The sheets round to two decimals, and take 6 dB as exactly four times the power.
        power_ratio = 4 if level == 6 else round(10 ** (level / 10), 2)
        if edition.sheet == "bakom":
            power_ratio = _BAKOM_POWER_RATIOS.get(level, power_ratio)
        ratios = map(edition.number, (power_ratio, round(10 ** (level / 20), 2)))
        return Row([show_in(level, "dB", edition.lang), *ratios], level in _WORTH_REMEMBERING and not edition.sheet)

    return Grid("rrr", edition.heads("level", "power", "voltage"), [*map(row, _SHEET_STEPS)])


def decibels_long(edition: Edition) -> Grid:
    def ratio(value: float) -> str:
        # Close to one, the digits that matter come late.
        digits = (5 if abs(value - 1) < 0.005 else 3) + (1 < value < 1.25)
        return edition.number(value, digits) if 1e-3 <= value < 1e5 else edition.scaled(value, 3)

    def row(level: float) -> Row:
        ratios = [ratio(10 ** (sign * level / per_decade)) for per_decade in (10, 20) for sign in (1, -1)]
        return Row([edition.number(level), *ratios], level in _WORTH_REMEMBERING)

    head = [with_detail(what, f"{sign}dB") for what in edition.heads("power", "voltage") for sign in "+−"]
    return Grid("rrrrr", ["dB", *head], [*map(row, _PRIMER_STEPS)])
