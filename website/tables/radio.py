"""Tables of constants, antennas, fields and cables."""

import math

from hamcore.algebra.typeset import default_symbol
from hamcore.quantities.kinds import DIPOLE_GAIN_DBI, TEMPERATURE
from hamcore.quantities.showing import show_in
from hamcore.tables.antennas import GAIN_DBI
from hamcore.tables.cables import CABLES
from hamcore.tables.constants import CONSTANTS
from hamcore.tables.exposure import RANGES, Limit
from website.tables.grid import NOTHING, Edition, Grid, Row, with_detail
from website.views.markup import join
from website.views.maths import symbol
from website.words import entry

_CABLE_MEGAHERTZ = (3.6, 14, 28, 145, 435, 1296)


def constants(edition: Edition) -> Grid:
    names = entry(edition.lang, "site.constants") | edition.words["names"]

    def row(key: str, printed: str, exact: str, unit: str = "") -> Row:
        cells = [join(printed, " ", unit), join(exact, " ", unit)]
        return Row(cells, above=join(symbol(default_symbol(key)), " ", names[key]))

    def physical(key: str, exponent: int | None = None) -> Row:
        printed, exact, unit = CONSTANTS[key]
        return row(key, edition.scaled(printed, 5, exponent), edition.scaled(exact, 12), unit)

    impedance = CONSTANTS["mu0"].exact * CONSTANTS["c0"].exact
    absolute_zero = show_in(TEMPERATURE.by_symbol["°C"].from_base(0), "°C", edition.lang, 5)
    rows = [
        physical("c0"),
        physical("k_B"),
        physical("mu0"),
        physical("eps0", exponent=-11),
        row("Z_F0", f"120π Ω ≈ {edition.number(120 * math.pi, 3)}", edition.number(impedance, 12), "Ω"),
        row("e", edition.number(math.e), edition.number(math.e, 12) + "…"),
        row("T_0", f"0 K = {absolute_zero}", absolute_zero),
    ]
    return Grid("ll", edition.heads("printed", "exact"), rows)


def antenna_gains(edition: Edition) -> Grid:
    def row(name: str, gain: float) -> Row:
        # The sheets double the dipole's rounded 1,64 for the vertical; 5,15 dBi itself would be 3,27.
        factor = 2 * round(10 ** (DIPOLE_GAIN_DBI / 10), 2) if name == "quarter-wave" else 10 ** (gain / 10)
        figures = (edition.number(value, 3) for value in (gain, gain - DIPOLE_GAIN_DBI, factor))
        return Row([edition.option("antenna", name), *figures])

    antenna, factor = edition.heads("antenna", "factor")
    head = [antenna, "dBi", "dBd", join(factor, " ", symbol("G_i"))]
    return Grid("lrrr", head, [row(name, gain) for name, gain in GAIN_DBI.items()])


def exposure_limits(edition: Edition) -> Grid:
    def rule(limit: Limit) -> str:
        return edition.number(limit.factor) + {0: "", -1: "/f", -0.5: "/√f", 0.5: "·√f"}[limit.exponent]

    rows = [
        Row([" … ".join(edition.number(edge / 1e6) for edge in (low, high)), rule(electric), rule(magnetic)])
        for low, high, electric, magnetic in RANGES
    ]
    return Grid("lrr", edition.heads("frequency", "electric", "magnetic"), rows)


def cables(edition: Edition) -> Grid:
    def row(name: str) -> Row:
        cable, lang = CABLES[name], edition.lang
        dielectric, diameter = edition.option("dielectric", cable.dielectric), show_in(cable.diameter_mm, "mm", lang)
        # The chart names the foam cables only by their diameter.
        title = dielectric if cable.dielectric == "foam-pe" else entry(lang, "core.options.cable")[name]
        losses = [cable.loss_at(megahertz * 1e6) for megahertz in _CABLE_MEGAHERTZ]
        return Row([with_detail(title, diameter), *(edition.number(loss, 2) if loss else NOTHING for loss in losses)])

    head = [*edition.heads("cable"), *(with_detail(edition.number(each), "MHz") for each in _CABLE_MEGAHERTZ)]
    return Grid("l" + "r" * len(_CABLE_MEGAHERTZ), head, [*map(row, CABLES)])
