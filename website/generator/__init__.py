"""Puts the pages and assets together, behind one MkDocs hook."""
