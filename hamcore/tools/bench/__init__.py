"""Tools for the workbench."""

IDS: tuple[str, ...] = ()
