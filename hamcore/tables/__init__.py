"""Figures from the publications, as data."""
