"""The pages that are written in Markdown."""
