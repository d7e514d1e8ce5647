"""The formulas' pages."""
