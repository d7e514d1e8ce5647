"""The tools: calculators with logic of their own instead of relations. Each module exports `TOOL`."""
