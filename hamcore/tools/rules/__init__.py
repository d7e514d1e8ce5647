"""Tools for the operating rules."""
