"""From what a question states to the ways that answer it."""
