"""Tools for the operating rules."""

IDS: tuple[str, ...] = ("band-check", "callsign")
