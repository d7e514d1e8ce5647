"""Circuit symbols for drawings that change with the input, as relative SVG paths from left to right."""

from hamcore.quantities.kinds import CAPACITANCE, INDUCTANCE, RESISTANCE

SYMBOL_LENGTH = 64
SYMBOLS = {
    RESISTANCE: "h16m0-6h32v12h-32zm32 6h16",
    CAPACITANCE: "h28m0-9v18m8-18v18m0-9h28",
    INDUCTANCE: "h12" + "a5 6 0 0 1 10 0" * 4 + "h12",
}
# A path with this transform has x and y exchanged, and so runs downwards.
UPRIGHT = "matrix(0 1 1 0 0 0)"
