"""Fields and look-ups that several topics use."""

from hamcore.calculator import Choice, Variable
from hamcore.quantities import kinds
from hamcore.quantities.domains import AT_LEAST_ONE
from hamcore.solver.declaration import Lookup
from hamcore.tables.antennas import GAIN_DBI
from hamcore.tables.materials import PERMITTIVITY

DIELECTRIC = Choice(tuple(PERMITTIVITY), labels="core.options.dielectric")
PERMITTIVITY_OF_DIELECTRIC = Lookup(
    "eps_r", ("dielectric",), lambda known: PERMITTIVITY[known.choices["dielectric"]], "from-table"
)
RELATIVE_PERMITTIVITY = Variable(kinds.NUMBER, "ε_r", AT_LEAST_ONE, default=1)
ANTENNA_GAIN = Variable(
    kinds.DBI,
    presets=tuple((f"core.options.antenna.{name}", f"{GAIN_DBI[name]} dBi") for name in ("dipole", "quarter-wave")),
)
