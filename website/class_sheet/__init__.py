"""The formulas of a licence class, for printing."""
