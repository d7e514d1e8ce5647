"""Tools for the workbench."""

IDS: tuple[str, ...] = (
    "colour-code",
    "smd-code",
    "e-series",
    "prefixes",
    "number-bases",
    "network",
    "signal-chain",
    "s-meter",
)
