"""The reference antennas of both sheets."""

from hamcore.quantities.kinds import DIPOLE_GAIN_DBI

GAIN_DBI = {"isotropic": 0.0, "dipole": DIPOLE_GAIN_DBI, "quarter-wave": 5.15}
