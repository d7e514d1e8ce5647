"""Expression trees: parsing, evaluating, rearranging and typesetting them."""
