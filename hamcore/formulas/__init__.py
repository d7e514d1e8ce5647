"""The formulas, one module a topic. Each exports `FORMULAS`; docs/manual/adding-a-formula.md shows how."""
