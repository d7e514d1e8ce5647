"""The IARU band plans."""
