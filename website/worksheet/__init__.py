"""Worksheets with their solutions, for printing."""
