"""Tables of components and their materials."""

from hamcore.tables.colours import COLOURS, RARE, TOLERANCE_WITHOUT_BAND
from hamcore.tables.e_series import SERIES
from hamcore.tables.materials import PERMITTIVITY, RESISTIVITY
from hamcore.tables.quality import TYPICAL_Q
from website.tables.grid import NOTHING, Edition, Grid, Row, power, with_detail
from website.views.markup import Html, join, tag


def _swatch(paint: str) -> Html:
    # A drawing, because a printer leaves backgrounds out.
    patch = tag("rect", x=0.5, y=0.5, width=19, height=13, rx=3, fill=paint)
    return tag("svg", patch, class_="reference-table__swatch", viewBox="0 0 20 14", aria_hidden="true")


def colour_code(edition: Edition) -> Grid:
    left_out = RARE if edition.sheet else dict.fromkeys(RARE, ())
    rows = [
        Row(
            [
                join(_swatch(colour.paint), edition.option("colour", name)),
                NOTHING if colour.digit is None else str(colour.digit),
                power(10, colour.exponent),
                edition.tolerance(colour.tolerance)
                if colour.tolerance and name not in left_out["tolerance"]
                else NOTHING,
            ]
        )
        for name, colour in COLOURS.items()
        if name not in left_out["multiplier"]
    ]
    bare = [join(_swatch("none"), edition.words["none"]), NOTHING, NOTHING, edition.tolerance(TOLERANCE_WITHOUT_BAND)]
    return Grid("lrrr", edition.heads("colour", "digit", "multiplier", "tolerance"), [*rows, Row(bare)])


def e_series(edition: Edition) -> Grid:
    rows = [
        Row(
            [
                with_detail(name, edition.tolerance(series.tolerance)),
                tag("span", ([tag("span", edition.number(each)), " "] for each in series.values), class_="value-list"),
            ]
        )
        for name, series in SERIES.items()
    ]
    return Grid("ll", edition.heads("series", "values"), rows)


def resistivity(edition: Edition) -> Grid:
    sheets = [edition.sheet] if edition.sheet else list(RESISTIVITY)

    def row(material: str) -> Row:
        values = [RESISTIVITY[sheet].get(material) for sheet in sheets]
        figures = [edition.number(value * 1e6) if value else NOTHING for value in values]
        return Row([edition.option("material", material), *figures])

    head = [*edition.heads("material"), *(edition.option("sheet", sheet) for sheet in sheets)]
    return Grid("l" + "r" * len(sheets), head, [*map(row, RESISTIVITY[sheets[0]])])


def permittivity(edition: Edition) -> Grid:
    """The velocity factor is our addition."""
    columns = 2 if edition.sheet else 3
    rows = [
        Row([edition.words["names"][name], edition.number(value, 6), edition.number(value**-0.5, 2)][:columns])
        for name, value in PERMITTIVITY.items()
    ]
    return Grid("lrr"[:columns], edition.heads("material", "value", "velocity")[:columns], rows)


def typical_q(edition: Edition) -> Grid:
    rows = [Row([edition.words["names"][name], edition.scaled(q)]) for name, q in TYPICAL_Q.items()]
    return Grid("lr", edition.heads("resonator", "quality"), rows)
