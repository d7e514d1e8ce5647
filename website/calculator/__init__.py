"""The form and answer that formulas and tools share."""
