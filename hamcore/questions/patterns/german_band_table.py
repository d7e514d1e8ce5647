"""Look-ups in AFuV Anlage 1: band edges, power, bandwidth and status."""

from hamcore.quantities import kinds
from hamcore.questions.pattern import Results, pattern
from hamcore.questions.rounded_options import note_unit
from hamcore.questions.way import Way
from hamcore.rules import germany
from hamcore.rules.bands import PRIMARY, Limit, Row, Span, joined, show_width
from hamcore.stages.found import Found

# As the aid sheet rounds it.
_EIRP_PER_ERP = "1.64"


def _span(way: Way, text: str) -> Span:
    """From `3.5–3.8 MHz` or `1300 MHz–250 GHz`."""
    low, high = text.split("–")
    edges = (low if " " in low else f"{low} {high.split()[1]}", high)
    return Span(*(round(way.quantity(edge, kinds.FREQUENCY).number) for edge in edges))


def _rows(way: Way, text: str) -> list[Row]:
    span = _span(way, text)
    return [row for row in germany.ROWS if row.span.meets(span)]


def _numbers(rows: list[Row]) -> str:
    return f"{rows[0].number}–{rows[-1].number}" if len(rows) > 1 else str(rows[0].number)


def _middle(way: Way, row: Row) -> Found:
    return way.quantity((row.span.low + row.span.high) / 2, kinds.FREQUENCY)


def _watts(way: Way, limit: Limit) -> Found:
    return way.quantity(limit.watts, kinds.POWER)._replace(shown=limit.show(way.lang))


def _verdict(way: Way, allowed: bool) -> Found:
    code = "yes" if allowed else "no"
    return way.conclude("allowed", code, code)._replace(value=allowed, is_text=False)


def _rows_of_band(way: Way, band: str) -> list[Row]:
    """The table has no band names, so the wavelength leads to the rows."""
    f = way.calculate("f = c/λ", kinds.FREQUENCY, "estimate", c="300000 km/s", **{"λ": band})
    note_unit(way, f, "MHz")
    nearest = min(joined(germany.ROWS), key=lambda each: each.span.distance(f.number))
    rows = [row for row in germany.ROWS if nearest.span.holds(row.span)]
    for row in rows:
        way.note("row", number=row.number, span=row.span.show(way.lang))
    return rows


@pattern("rules")
def band_edges(way: Way, band: str) -> Results:
    rows = _rows_of_band(way, band)
    found = way.look_up("band-check", "joined" if len(rows) > 1 else "middle", f=_middle(way, rows[0]), licence="A")
    return tuple(note_unit(way, found[key], "MHz") for key in ("f_low", "f_high"))


@pattern("rules")
def club_station_users(way: Way, band: str, club: str) -> Results:
    (row,) = _rows_of_band(way, band)
    return way.conclude("classes", ", ".join(row.limits), "filled")


@pattern("rules")
def ranges_of_class(way: Way, licence: str) -> Results:
    rows = [row for row in germany.ROWS if licence in row.limits]
    for row in rows:
        way.note("row", number=row.number, span=row.span.show(way.lang))
    return way.conclude("ranges", "; ".join(row.span.show("en") for row in rows), "only")


def _limit(way: Way, ranges: tuple[str, ...], licence: str, name: str = "max_power") -> Found:
    (limit,) = {row.limits[licence] for text in ranges for row in _rows(way, text)}
    assert limit
    column = 4 + germany.CLASSES.index(licence)
    return way.conclude(name, _watts(way, limit), "column", licence=licence, column=column)


def _find(way: Way, ranges: tuple[str, ...]) -> None:
    for text in ranges:
        way.note("find", span=text, numbers=_numbers(_rows(way, text)))


def _check(way: Way, ranges: tuple[str, ...], licence: str) -> None:
    way.look_up("band-check", "check", f=_middle(way, _rows(way, ranges[0])[0]), licence=licence)["max_power"]


@pattern("rules")
def power_limit(way: Way, licence: str, ranges: tuple[str, ...] = (), band: str = "") -> Results:
    if band:
        way.figures["ranges"] = way.say(way.words["steps"]["band"])
        ranges = tuple(row.span.show("en") for row in _rows_of_band(way, band))
    else:
        _find(way, ranges)
    limit = _limit(way, ranges, licence)
    _check(way, ranges, licence)
    return limit


@pattern("rules")
def power_limits_of_two_classes(way: Way, ranges: tuple[str, ...]) -> Results:
    _find(way, ranges)
    limits = tuple(_limit(way, ranges, licence, f"max_power_{licence}") for licence in "AE")
    _check(way, ranges, "E")
    return limits


def _as_eirp(way: Way, erp: Found) -> Found:
    return way.calculate(f"P_EIRP = P_ERP*{_EIRP_PER_ERP}", kinds.POWER, "eirp", P_ERP=erp)


@pattern("rules")
def isotropic_limit(way: Way, ranges: tuple[str, ...], licence: str) -> Results:
    _find(way, ranges)
    limit = _limit(way, ranges, licence)
    return _as_eirp(way, limit).named("max_eirp"), limit


@pattern("rules")
def power_with_protected_range(way: Way, ranges: tuple[str, ...], licence: str) -> Results:
    _find(way, ranges)
    limit = _limit(way, ranges, licence)
    span = way.conclude("protected", germany.PROTECTED_RANGE.show("en"), "protected")
    erp = way.conclude("P_ERP", _watts(way, germany.PROTECTED_LIMIT), "there")
    return limit, span, _as_eirp(way, erp).named("max_eirp", way.words["keys"]["max_eirp"]), erp


@pattern("rules")
def antenna_within_limit(way: Way, ranges: tuple[str, ...], licence: str, P: str, G: str, g: str) -> Results:
    _find(way, ranges)
    limit = _as_eirp(way, _limit(way, ranges, licence))
    radiated = way.calculate("P_a = P_S*G_i", kinds.POWER, "own", P_S=P, G_i=G)
    return _verdict(way, radiated.number <= limit.number), radiated.named("P_eirp")


@pattern("rules")
def repeater_power(way: Way, above: str) -> Results:
    assert way.quantity(above, kinds.FREQUENCY).number >= germany.UNATTENDED_ABOVE
    return way.conclude("max_power", _watts(way, germany.UNATTENDED_LIMIT), "paragraph")


def _widths(way: Way, text: str) -> list[float]:
    """Condition 4 has two, on either side of its split."""
    rows = _rows(way, text)
    (condition,) = {note for row in rows for note in row.notes if note in germany.BANDWIDTHS}
    widths = [germany.BANDWIDTHS[condition]]
    if condition == "4" and _span(way, text).high > germany.TEN_METRE_SPLIT:
        widths.append(germany.BANDWIDTH_ABOVE_SPLIT)
    shown = " / ".join(show_width(width, way.lang) for width in widths)
    way.note("width", span=text, numbers=_numbers(rows), condition=condition, widths=shown)
    if television := germany.TELEVISION_BANDWIDTHS.get(condition):
        way.note("television", condition=condition, widths=show_width(television["am-tv"], way.lang))
    return widths


@pattern("rules")
def range_for_bandwidth(way: Way, width: str, offers: tuple[str, ...]) -> Results:
    wanted = way.quantity(width, kinds.FREQUENCY).number
    widths = {offer: {each for text in offer.split("; ") for each in _widths(way, text)} for offer in offers}
    (fitting,) = (offer for offer in offers if widths[offer] == {wanted})
    ranges = way.conclude("ranges", fitting, "fits")
    f = _middle(way, _rows(way, fitting.split("; ")[0])[0])
    return ranges, way.look_up("band-check", "check", f=f, licence="A")["max_bandwidth"]


@pattern("rules")
def primary_range(way: Way, offers: tuple[str, ...]) -> Results:
    rows = {offer: _rows(way, offer)[0] for offer in offers}
    for offer, row in rows.items():
        way.note("status", span=offer, number=row.number, status=row.status)
    (fitting,) = (offer for offer, row in rows.items() if row.status == PRIMARY)
    return way.conclude("ranges", fitting, "fits")


@pattern("rules")
def citizens_band(way: Way, span: str) -> Results:
    wanted = _span(way, span)
    below = [row for row in germany.ROWS if row.span.high <= wanted.low][-1]
    above = next(row for row in germany.ROWS if row.span.low >= wanted.high)
    way.note("between", below=below.span.show(way.lang), above=above.span.show(way.lang))
    return _verdict(way, bool(_rows(way, span)))


_2_M, _70_CM, _80_M, _MICROWAVES = "144–146 MHz", "430–440 MHz", "3500–3800 kHz", "1300 MHz–250 GHz"
_2200_M, _40_M, _30_M, _15_M = "135.7–137.8 kHz", "7000–7200 kHz", "10100–10150 kHz", "21000–21450 kHz"
_20_M, _17_M, _12_M, _10_M = "14000–14350 kHz", "18068–18168 kHz", "24890–24990 kHz", "28–29.7 MHz"

QUESTIONS = [
    club_station_users("VD407", band="40 m", club="A"),
    repeater_power("VD503", above="30 MHz"),
    citizens_band("VD703", span="26.565–27.405 MHz"),
    primary_range("VD706", offers=(_2200_M, "1850–1890 kHz", _40_M, _30_M)),
    band_edges("VD709", band="160 m"),
    band_edges("VD710", band="80 m"),
    band_edges("VD711", band="40 m"),
    band_edges("VD712", band="30 m"),
    band_edges("VD713", band="20 m"),
    band_edges("VD714", band="17 m"),
    band_edges("VD715", band="15 m"),
    band_edges("VD716", band="12 m"),
    band_edges("VD717", band="10 m"),
    band_edges("VD718", band="6 m"),
    band_edges("VD719", band="2 m"),
    band_edges("VD720", band="70 cm"),
    band_edges("VD721", band="23 cm"),
    band_edges("VD722", band="13 cm"),
    ranges_of_class("VD723", licence="N"),
    isotropic_limit("VD724", ranges=(_2_M, _70_CM), licence="N"),
    antenna_within_limit("VD725", ranges=(_2_M,), licence="N", P="5 W", G="2.5", g="4.0 dBi"),
    antenna_within_limit("VD726", ranges=(_2_M,), licence="N", P="5 W", G="1.8", g="2.6 dBi"),
    power_limit("VD727", ranges=("1810–1850 kHz",), licence="E"),
    power_limit("VD728", ranges=(_80_M,), licence="A"),
    power_limit("VD730", ranges=(_30_M,), licence="A"),
    power_limit("VD731", ranges=(_20_M, _17_M), licence="A"),
    power_limit("VD732", ranges=(_15_M, _12_M), licence="A"),
    power_limit("VD736", ranges=(_MICROWAVES,), licence="A"),
    power_limit("VD737", ranges=(_MICROWAVES,), licence="E"),
    power_limit("VD743", band="10 m", licence="N"),
    power_limits_of_two_classes("VD729", ranges=(_80_M,)),
    power_limits_of_two_classes("VD733", ranges=(_15_M, _10_M)),
    power_limits_of_two_classes("VD734", ranges=(_2_M, _70_CM)),
    power_with_protected_range("VD735", ranges=("1240–1300 MHz",), licence="A"),
    range_for_bandwidth(
        "VD738",
        width="800 Hz",
        offers=(
            f"{_2200_M}; 472–479 kHz; {_30_M}",
            f"1810–2000 kHz; {_80_M}; {_40_M}",
            f"7000–7100 kHz; {_20_M}",
            f"{_17_M}; {_12_M}",
        ),
    ),
    range_for_bandwidth("VD739", width="2.7 kHz", offers=(_2200_M, _80_M, _30_M, _10_M)),
    range_for_bandwidth("VD740", width="7 kHz", offers=(_30_M, _20_M, _15_M, "28–29 MHz")),
    range_for_bandwidth("VD741", width="40 kHz", offers=(_40_M, _2_M, _70_CM, "1240–1300 MHz")),
    range_for_bandwidth("VD742", width="2 MHz", offers=(_70_CM, "2320–2450 MHz", "3400–3475 MHz", "10–10.5 GHz")),
]
