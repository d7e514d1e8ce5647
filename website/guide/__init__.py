"""What the decibel guide calculates: its worked examples, its table of shortcuts and its picture."""
