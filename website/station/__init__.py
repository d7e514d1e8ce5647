"""The page station/: a whole station on one sheet."""
