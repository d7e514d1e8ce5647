"""The antennas that a station sheet offers by name."""

from typing import NamedTuple

from hamcore.tables.antennas import GAIN_DBI


class Antenna(NamedTuple):
    """`source` says where the gain is from. One that `is_small` against the wavelength has no far-field figure."""

    gain_dbi: float | None
    source: str = ""
    is_small: bool = False
    polarisation: str = ""


# A directivity of 3: a short radiator above a conducting plane, without any loss.
_SMALL_ANTENNA = Antenna(4.77, "small", is_small=True)
USUAL_ANTENNAS = {
    "dipole": Antenna(GAIN_DBI["dipole"], "sheets"),
    "quarter-wave": Antenna(GAIN_DBI["quarter-wave"], "sheets", polarisation="vertical"),
    "quad-2": Antenna(6.0, "uska"),
    "yagi-3": Antenna(6.5, "uska"),
    # Their gain depends on their size in wavelengths, so it must be given.
    "wire": Antenna(None),
    "dish": Antenna(None),
    "magnetic-loop": _SMALL_ANTENNA,
    "shortened": _SMALL_ANTENNA,
}


def usual_gain(name: str) -> float | None:
    """In dBi, if the antenna has one."""
    return USUAL_ANTENNAS[name].gain_dbi if name in USUAL_ANTENNAS else None
