"""The site generator: a plain library that turns hamcore into pages and assets. `hook.py` ties it to MkDocs."""
