"""The IARU Region 1 plans for HF (2020-10-16), and for 6 m and 23 cm (VHF Handbook 10.03, February 2026).

We have not seen the originals. These are the figures on which two independent transcriptions agree, those of the
projects OpenHamShack/ohs-nb-radio and mooxle/bandplan-dl. Where their edges differ, a segment is the range that both
give it. Most bandwidths are in only one of them, and so are left out.
"""

from hamcore.rules.bands import Span, khz
from hamcore.rules.plan_parts import Plan, Segment, Usage, segment, usage

_PURPOSES = {
    "cw": "narrow", "cw-dx": "narrow", "cw-contest": "narrow", "narrow": "narrow", "weak-signal": "narrow",
    "narrow-digimodes": "digital", "digimodes": "digital", "automatic": "digital", "beacons-only": "beacons",
    "all-beacons": "beacons", "fm-simplex": "simplex", "fm": "simplex", "satellite": "satellites",
    "inputs": "repeaters", "outputs": "repeaters", "guard": "guard",
    "all": "all-modes", "all-digimodes": "all-modes", "all-dx": "all-modes", "all-usb": "all-modes",
}  # fmt: skip


def _hf(low: float, high: float, modes: str, *usages: Usage, bandwidth: float | None = None) -> Segment:
    """In kHz."""
    return Segment(khz(low, high), bandwidth, _PURPOSES[modes], modes, usages)


def _at(name: str, low: float, high: float | None = None) -> Usage:
    return Usage(name, khz(low, high or low))


def _plan(band: str, source: str, notes: str, *segments: Segment) -> Plan:
    return Plan(band, Span(segments[0].span.low, segments[-1].span.high), segments, source, tuple(notes.split()))


# fmt: off
TRANSCRIBED_PLANS = (
    _plan("160 m", "hf", "lsb-160",
          _hf(1810, 1838, "cw", _at("cw-qrp", 1836)),
          _hf(1838, 1840, "narrow"),
          _hf(1840, 1843, "digimodes"),
          _hf(1843, 2000, "all")),
    _plan("80 m", "hf", "lsb-80",
          _hf(3500, 3510, "cw-dx"),
          _hf(3510, 3560, "cw-contest", _at("cw-qrs", 3555)),
          _hf(3560, 3570, "cw", _at("cw-qrp", 3560)),
          _hf(3570, 3580, "narrow-digimodes", bandwidth=200),
          _hf(3580, 3590, "narrow-digimodes"),
          _hf(3590, 3600, "automatic"),
          _hf(3600, 3620, "all-digimodes"),
          _hf(3620, 3775, "all",
              _at("dv-centre", 3630), _at("ssb-qrp", 3690), _at("image-centre", 3735), _at("emergency", 3760)),
          _hf(3775, 3800, "all-dx")),
    _plan("60 m", "hf", "usb-60 no-contests",
          _hf(5351.5, 5354, "narrow"),
          _hf(5354, 5366, "all-usb"),
          _hf(5366, 5366.5, "weak-signal", bandwidth=20)),
    _plan("40 m", "hf", "lsb-40",
          _hf(7000, 7040, "cw", _at("cw-qrp", 7030)),
          _hf(7040, 7047, "narrow-digimodes"),
          _hf(7047, 7053, "automatic"),
          _hf(7053, 7060, "all-digimodes"),
          _hf(7060, 7175, "all",
              _at("dv-centre", 7070), _at("ssb-qrp", 7090), _at("emergency", 7110), _at("image-centre", 7165)),
          _hf(7175, 7200, "all-dx")),
    _plan("30 m", "hf", "no-contests",
          _hf(10100, 10130, "cw", _at("cw-qrp", 10116)),
          _hf(10130, 10150, "narrow-digimodes")),
    _plan("20 m", "hf", "usb",
          _hf(14000, 14060, "cw-contest", _at("cw-qrs", 14055)),
          _hf(14060, 14070, "cw", _at("cw-qrp", 14060)),
          _hf(14070, 14089, "narrow-digimodes"),
          _hf(14089, 14099, "automatic"),
          _hf(14099, 14101, "beacons-only", _at("ibp", 14100)),
          _hf(14101, 14112, "automatic"),
          _hf(14112, 14125, "all"),
          _hf(14125, 14300, "all", _at("dv-centre", 14130), _at("dxpeditions", 14190, 14200),
              _at("image-centre", 14230), _at("ssb-qrp", 14285)),
          _hf(14300, 14350, "all", _at("emergency", 14300))),
    _plan("17 m", "hf", "usb no-contests",
          _hf(18068, 18095, "cw", _at("cw-qrp", 18086)),
          _hf(18095, 18105, "narrow-digimodes"),
          _hf(18105, 18109, "automatic"),
          _hf(18109, 18111, "beacons-only", _at("ibp", 18110)),
          _hf(18111, 18120, "automatic"),
          _hf(18120, 18168, "all", _at("ssb-qrp", 18130), _at("dv-centre", 18150), _at("emergency", 18160))),
    _plan("15 m", "hf", "usb",
          _hf(21000, 21070, "cw", _at("cw-qrs", 21055), _at("cw-qrp", 21060)),
          _hf(21070, 21090, "narrow-digimodes"),
          _hf(21090, 21120, "automatic"),
          _hf(21120, 21149, "narrow"),
          _hf(21149, 21151, "beacons-only", _at("ibp", 21150)),
          _hf(21151, 21450, "all",
              _at("dv-centre", 21180), _at("ssb-qrp", 21285), _at("image-centre", 21340), _at("emergency", 21360))),
    _plan("12 m", "hf", "usb no-contests",
          _hf(24890, 24915, "cw", _at("cw-qrp", 24906)),
          _hf(24915, 24925, "narrow-digimodes"),
          _hf(24925, 24929, "automatic"),
          _hf(24929, 24931, "beacons-only", _at("ibp", 24930)),
          _hf(24931, 24940, "automatic"),
          _hf(24940, 24990, "all", _at("ssb-qrp", 24950), _at("dv-centre", 24960))),
    _plan("10 m", "hf", "usb fm-width",
          _hf(28000, 28070, "cw", _at("cw-qrs", 28055), _at("cw-qrp", 28060)),
          _hf(28070, 28120, "narrow-digimodes"),
          _hf(28120, 28150, "automatic"),
          _hf(28150, 28190, "narrow"),
          _hf(28190, 28225, "beacons-only", _at("ibp", 28200)),
          _hf(28225, 28300, "all-beacons"),
          _hf(28300, 28320, "automatic"),
          _hf(28320, 29000, "all", _at("dv-centre", 28330), _at("ssb-qrp", 28360), _at("image-centre", 28680)),
          _hf(29000, 29100, "all"),
          _hf(29100, 29200, "fm-simplex"),
          _hf(29200, 29300, "automatic"),
          _hf(29300, 29510, "satellite"),
          _hf(29510, 29520, "guard"),
          _hf(29520, 29590, "inputs"),
          _hf(29590, 29610, "fm", _at("fm-calling", 29600), _at("parrot", 29610)),
          _hf(29620, 29700, "outputs")),
    _plan("6 m", "handbook", "",
          segment(50, 50.03, None, "beacons", "beacons-only"),
          segment(50.03, 50.1, None, "narrow", "cw", usage("cw-centre", 50.05), usage("cw-dx", 50.09)),
          segment(50.1, 50.13, None, "narrow", "ssb-cw-dx", usage("dx-centre", 50.11)),
          segment(50.13, 50.2, None, "narrow", "ssb-cw", usage("ssb-centre", 50.15)),
          segment(50.2, 50.3, None, "narrow", "ssb-cw"),
          segment(50.3, 50.4, None, "narrow", "cw-mgm"),
          segment(50.4, 50.5, None, "beacons", "beacons-only"),
          segment(50.5, 50.7, None, "all-modes", "all", usage("dv-calling", 50.63)),
          segment(50.7, 50.9, None, "repeaters", "outputs"),
          segment(50.9, 51.2, None, "digital", "wideband"),
          segment(51.2, 51.4, None, "repeaters", "inputs"),
          segment(51.41, 51.59, None, "simplex", "voice", usage("fm-calling", 51.51)),
          segment(51.6, 51.8, None, "all-modes", "all"),
          segment(51.81, 51.99, None, "repeaters", "outputs"))._replace(span=khz(50_000, 52_000)),
    _plan("23 cm", "handbook", "",
          segment(1240, 1241, None, "digital", "reserved"),
          segment(1241, 1243.25, None, "repeaters", "outputs-digital", usage("output-28000", 1242.025, 1242.7)),
          segment(1243.25, 1260, None, "television", "atv"),
          segment(1260, 1270, None, "satellites", "satellite"),
          segment(1270, 1272, None, "repeaters", "inputs-digital", usage("input-28000", 1270.025, 1270.7)),
          segment(1272, 1290.994, None, "television", "atv"),
          segment(1290.994, 1291.481, 20e3, "repeaters", "inputs", usage("input-6000", 1291, 1291.475)),
          segment(1291.494, 1296, None, "all-modes", "all"),
          segment(1296, 1296.15, None, "narrow", "cw-mgm", usage("eme", 1296, 1296.025)),
          segment(1296.15, 1296.8, None, "narrow", "ssb",
                  usage("narrow-centre", 1296.2), usage("image-centre", 1296.5), usage("data-centre", 1296.6)),
          segment(1296.8, 1296.994, None, "beacons", "beacons-only"),
          segment(1296.994, 1297.481, 20e3, "repeaters", "outputs", usage("output-6000", 1297, 1297.475)),
          segment(1297.494, 1297.981, 20e3, "simplex", "voice",
                  usage("fm-centre", 1297.5), usage("dv-calling", 1297.725), usage("fm-gateway", 1297.9, 1297.975)),
          segment(1298, 1299, 20e3, "all-modes", "all"),
          segment(1299, 1299.75, 150e3, "digital", "fast-data"),
          segment(1299.75, 1300, 20e3, "simplex", "voice")),
)
# fmt: on
