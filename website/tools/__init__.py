"""The tools' pages. A plain tool needs no folder here."""
