"""The Swiss bands: the two tables of VVNF Anhang 4. Each HB3 row is an HB9 row with less power, so they share one."""

from hamcore.rules.bands import PRIMARY, SECONDARY, Limit, Row, ghz, khz, mhz
from hamcore.rules.source import Source

SOURCE = Source("BAKOM", "VVNF (SR 784.102.11), Anhang 4", "2026-01-01")
CLASSES = ("HB9", "HB3")
# USKA, Wegleitung: above this power an exposure calculation is due with a building application or on request.
CALCULATE_ABOVE = Limit(6, "ERP")

# Band, range, status, status of satellite links, footnotes, and the limits of HB9 and HB3.
# Footnotes a, b, e and f only define PEP, "secondary", ERP and EIRP.
_TABLE = (
    ("2200 m", khz(135.7, 137.8), SECONDARY, None, "be", Limit(1, "ERP"), None),
    ("630 m", khz(472, 479), SECONDARY, None, "bf", Limit(5, "EIRP"), None),
    ("160 m", khz(1810, 1850), PRIMARY, None, "", Limit(1000), Limit(100)),
    ("160 m", khz(1850, 2000), SECONDARY, None, "b", Limit(1000), Limit(100)),
    ("80 m", khz(3500, 3800), SECONDARY, None, "b", Limit(1000), Limit(100)),
    ("60 m", khz(5351.5, 5366.5), SECONDARY, None, "bf", Limit(15, "EIRP"), None),
    ("40 m", khz(7000, 7200), PRIMARY, PRIMARY, "", Limit(1000), None),
    ("30 m", khz(10100, 10150), SECONDARY, None, "b", Limit(1000), None),
    ("20 m", khz(14000, 14250), PRIMARY, PRIMARY, "", Limit(1000), None),
    ("20 m", khz(14250, 14350), PRIMARY, None, "", Limit(1000), None),
    ("17 m", khz(18068, 18168), PRIMARY, PRIMARY, "", Limit(1000), None),
    ("15 m", khz(21000, 21450), PRIMARY, PRIMARY, "", Limit(1000), Limit(100)),
    ("12 m", khz(24890, 24990), PRIMARY, PRIMARY, "", Limit(1000), None),
    ("10 m", mhz(28, 29.7), PRIMARY, PRIMARY, "", Limit(1000), Limit(100)),
    ("6 m", mhz(50, 52), SECONDARY, None, "b", Limit(100), None),
    ("4 m", mhz(70, 70.0375), SECONDARY, None, "be", Limit(25, "ERP"), None),
    ("4 m", mhz(70.1125, 70.5), SECONDARY, None, "be", Limit(25, "ERP"), None),
    ("2 m", mhz(144, 146), PRIMARY, PRIMARY, "", Limit(1000), Limit(50)),
    ("70 cm", mhz(430, 435), SECONDARY, None, "b", Limit(1000), Limit(50)),
    ("70 cm", mhz(435, 438), PRIMARY, SECONDARY, "b", Limit(1000), Limit(50)),
    ("70 cm", mhz(438, 440), SECONDARY, None, "b", Limit(1000), Limit(50)),
    ("23 cm", mhz(1240, 1260), SECONDARY, None, "bc", Limit(1000), None),
    ("23 cm", mhz(1260, 1270), SECONDARY, SECONDARY, "bd", Limit(1000), None),
    ("23 cm", mhz(1270, 1300), SECONDARY, None, "b", Limit(1000), None),
    ("13 cm", mhz(2300, 2400), SECONDARY, None, "bg", Limit(100), None),
    ("13 cm", mhz(2400, 2450), SECONDARY, SECONDARY, "bg", Limit(100), None),
    ("6 cm", mhz(5650, 5670), SECONDARY, SECONDARY, "bd", Limit(100), None),
    ("6 cm", mhz(5670, 5850), SECONDARY, None, "b", Limit(100), None),
    ("3 cm", ghz(10, 10.45), SECONDARY, None, "b", Limit(100), None),
    ("3 cm", ghz(10.45, 10.5), SECONDARY, SECONDARY, "b", Limit(100), None),
    ("1.2 cm", ghz(24, 24.05), PRIMARY, PRIMARY, "", Limit(10), None),
    ("1.2 cm", ghz(24.05, 24.25), SECONDARY, None, "b", Limit(10), None),
    ("6 mm", ghz(47, 47.2), PRIMARY, PRIMARY, "", Limit(10), None),
    ("4 mm", ghz(76, 77.5), SECONDARY, SECONDARY, "b", Limit(10), None),
    ("4 mm", ghz(77.5, 78), PRIMARY, PRIMARY, "", Limit(10), None),
    ("4 mm", ghz(78, 81.5), SECONDARY, SECONDARY, "b", Limit(10), None),
    ("2.5 mm", ghz(122.25, 123), SECONDARY, None, "b", Limit(10), None),
    ("2 mm", ghz(134, 136), PRIMARY, PRIMARY, "", Limit(10), None),
    ("2 mm", ghz(136, 141), SECONDARY, SECONDARY, "b", Limit(10), None),
    ("1.2 mm", ghz(241, 248), SECONDARY, SECONDARY, "b", Limit(10), None),
    ("1.2 mm", ghz(248, 250), PRIMARY, PRIMARY, "", Limit(10), None),
)
ROWS = tuple(
    Row(number, band, span, status, {"HB9": hb9, "HB3": hb3} if hb3 else {"HB9": hb9}, tuple(notes), satellite)
    for number, (band, span, status, satellite, notes, hb9, hb3) in enumerate(_TABLE, 1)
)

# Footnote g.
LIMIT_WITHOUT_NOTICE = Limit(20)
