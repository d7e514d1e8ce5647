"""The German bands: the table of AFuV Anlage 1, and the figures in its conditions."""

import math
from typing import NamedTuple

from hamcore.rules.bands import PRIMARY, SECONDARY, Limit, Row, Span, ghz, khz, mhz
from hamcore.rules.source import Source

SOURCE = Source("Bundesnetzagentur", "Amateurfunkverordnung (AFuV), Anlage 1", "2024-06")
CLASSES = ("A", "E", "N")
# BEMFV § 9: from this power, a fixed station is notified before it is used.
NOTIFY_FROM = Limit(10, "EIRP")


def _row(number: int, band: str, span: Span, status: str, notes: str, *limits: float | Limit) -> Row:
    """The limits of class A, E and N, as far as they have one. A bare number is watts PEP."""
    by_class = {
        licence: limit if isinstance(limit, Limit) else Limit(limit)
        for licence, limit in zip(CLASSES, limits, strict=False)
    }
    return Row(number, band, span, status, by_class, tuple(notes.split()))


ROWS = (
    _row(1, "2200 m", khz(135.7, 137.8), SECONDARY, "1 2 10", Limit(1, "ERP")),
    _row(2, "630 m", khz(472, 479), SECONDARY, "1", Limit(1, "ERP")),
    _row(3, "160 m", khz(1810, 1850), PRIMARY, "3", 750, 100),
    _row(4, "160 m", khz(1850, 1890), SECONDARY, "3 10 12 15", 75, 75),
    _row(5, "160 m", khz(1890, 2000), SECONDARY, "3 10 15", 10, 10),
    _row(6, "80 m", khz(3500, 3800), PRIMARY, "3", 750, 100),
    _row(7, "60 m", khz(5351.5, 5366.5), SECONDARY, "3", Limit(9.14, "ERP")),
    _row(8, "40 m", khz(7000, 7200), PRIMARY, "3 13", 750),
    _row(9, "30 m", khz(10100, 10150), SECONDARY, "1 10 12", 150),
    _row(10, "20 m", khz(14000, 14350), PRIMARY, "3 13", 750),
    _row(11, "17 m", khz(18068, 18168), PRIMARY, "3 13", 750),
    _row(12, "15 m", khz(21000, 21450), PRIMARY, "3 13", 750, 100),
    _row(13, "12 m", khz(24890, 24990), PRIMARY, "3 13", 750),
    _row(14, "10 m", mhz(28, 29.7), PRIMARY, "4 13", 750, 100, Limit(10, "ERP")),
    _row(15, "6 m", mhz(50, 50.4), SECONDARY, "5 16", 750),
    _row(16, "6 m", mhz(50.4, 52), SECONDARY, "5 16", 25),
    _row(17, "2 m", mhz(144, 146), PRIMARY, "6 13", 750, 75, Limit(6.1, "ERP")),
    _row(18, "70 cm", mhz(430, 440), PRIMARY, "7 13", 750, 75, Limit(6.1, "ERP")),
    _row(19, "23 cm", mhz(1240, 1250), SECONDARY, "8 11 17", 750, 75),
    _row(20, "23 cm", mhz(1250, 1260), SECONDARY, "8 11 17", 750, 75),
    _row(21, "23 cm", mhz(1260, 1300), SECONDARY, "8 11 13 17", 750, 75),
    _row(22, "13 cm", mhz(2320, 2400), SECONDARY, "9 17", 75, 5),
    _row(23, "13 cm", mhz(2400, 2450), SECONDARY, "9 13 17", 75, 5),
    _row(24, "9 cm", mhz(3400, 3475), SECONDARY, "9 17", 75, 5),
    _row(25, "6 cm", mhz(5650, 5670), SECONDARY, "9 13 17", 75, 5),
    _row(26, "6 cm", mhz(5670, 5725), SECONDARY, "9 17", 75, 5),
    _row(27, "6 cm", mhz(5725, 5755), SECONDARY, "9 17", 75, 5),
    _row(28, "6 cm", mhz(5755, 5830), SECONDARY, "9 17", 75, 5),
    _row(29, "6 cm", mhz(5830, 5850), SECONDARY, "9 17", 75, 5),
    _row(30, "3 cm", ghz(10, 10.4), SECONDARY, "9 17", 75, 5),
    _row(31, "3 cm", ghz(10.4, 10.45), SECONDARY, "9 17", 75, 5),
    _row(32, "3 cm", ghz(10.45, 10.5), SECONDARY, "9 13 17", 75, 5),
    _row(33, "1.2 cm", ghz(24, 24.05), PRIMARY, "13 17", 75, 5),
    _row(34, "1.2 cm", ghz(24.05, 24.25), SECONDARY, "9 17", 75, 5),
    _row(35, "6 mm", ghz(47, 47.2), PRIMARY, "13 17", 75, 5),
    _row(36, "4 mm", ghz(76, 77.5), SECONDARY, "9 13 17", 75, 5),
    _row(37, "4 mm", ghz(77.5, 78), SECONDARY, "9 13 17", 75, 5),
    _row(38, "4 mm", ghz(78, 79), SECONDARY, "9 13 17", 75, 5),
    _row(39, "4 mm", ghz(79, 81), SECONDARY, "9 13 17", 75, 5),
    _row(40, "2.5 mm", ghz(122.25, 123), SECONDARY, "9 17", 75, 5),
    _row(41, "2 mm", ghz(134, 136), PRIMARY, "9 13 17", 75, 5),
    _row(42, "2 mm", ghz(136, 141), SECONDARY, "9 13 17", 75, 5),
    _row(43, "1.2 mm", ghz(241, 248), SECONDARY, "13 17", 75, 5),
    _row(44, "1.2 mm", ghz(248, 250), PRIMARY, "13 17", 75, 5),
    Row(45, "sub-mm", Span(275e9, math.inf), None, {"A": None, "E": None}, ("14", "17")),
)

# Condition 14: of the last row only these ranges may be used.
ABOVE_275_GHZ = (ghz(444, 453), ghz(510, 546), ghz(711, 730), ghz(909, 926), ghz(945, 951), Span(956e9, math.inf))
USABLE_ROWS = (*ROWS[:-1], *(ROWS[-1]._replace(span=span) for span in ABOVE_275_GHZ))

# The occupied bandwidth in Hz by condition, and the wider ones that television gets.
BANDWIDTHS = {"1": 800, "3": 2700, "4": 7e3, "6": 40e3, "7": 2e6, "8": 2e6, "9": 10e6, "16": 12e3}
TELEVISION_BANDWIDTHS = {
    "7": {"am-tv": 7e6},
    "8": {"am-tv": 7e6, "digital-tv": 7e6, "fm-tv": 18e6},
    "9": {"am-tv": 20e6, "digital-tv": 20e6, "fm-tv": 20e6},
}
# Condition 4.
TEN_METRE_SPLIT, BANDWIDTH_ABOVE_SPLIT = 29e6, 40e3
# Condition 11.
PROTECTED_RANGE, PROTECTED_LIMIT = mhz(1247, 1263), Limit(3.05, "ERP")
# Paragraph 1 above this frequency, and condition 12 below it.
UNATTENDED_LIMIT, UNATTENDED_ABOVE = Limit(50, "ERP"), 30e6
# Condition 15.
WEEKEND_LIMITS = {"A": Limit(750), "E": Limit(100)}
# Condition 17.
LINK_LIMIT = Limit(1000, "ERP")


class SatelliteRange(NamedTuple):
    """With `yields`, even the other secondary services come first."""

    span: Span
    status: str
    only: str = ""
    yields: bool = False


# Condition 13. It names 5830 to 5850 MHz although row 29 does not refer to it.
SATELLITE_RANGES = (
    SatelliteRange(khz(7000, 7100), PRIMARY),
    SatelliteRange(khz(14000, 14250), PRIMARY),
    SatelliteRange(khz(18068, 18168), PRIMARY),
    SatelliteRange(khz(21000, 21450), PRIMARY),
    SatelliteRange(khz(24890, 24990), PRIMARY),
    SatelliteRange(mhz(28, 29.7), PRIMARY),
    SatelliteRange(mhz(144, 146), PRIMARY),
    SatelliteRange(mhz(435, 438), SECONDARY, yields=True),
    SatelliteRange(mhz(1260, 1270), SECONDARY, "uplink", yields=True),
    SatelliteRange(mhz(2400, 2450), SECONDARY, yields=True),
    SatelliteRange(mhz(5650, 5670), SECONDARY, "uplink", yields=True),
    SatelliteRange(mhz(5830, 5850), SECONDARY, "downlink"),
    SatelliteRange(ghz(10.45, 10.5), SECONDARY),
    SatelliteRange(ghz(24, 24.05), PRIMARY),
    SatelliteRange(ghz(47, 47.2), PRIMARY),
    SatelliteRange(ghz(76, 81), SECONDARY),
    SatelliteRange(ghz(134, 136), PRIMARY),
    SatelliteRange(ghz(136, 141), SECONDARY),
    SatelliteRange(ghz(241, 248), SECONDARY),
    SatelliteRange(ghz(248, 250), PRIMARY),
)
