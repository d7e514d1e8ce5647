"""Counts answers that were given elsewhere than on the practice page."""
