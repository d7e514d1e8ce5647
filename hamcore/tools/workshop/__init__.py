"""Tools for building and measuring."""
