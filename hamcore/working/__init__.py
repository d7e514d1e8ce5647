"""How a step is written down: its units, its figures, the keys to press, and all of it as plain text."""
