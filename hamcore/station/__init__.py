"""A whole station: its file and its link, and the sheet with one row for each band of each antenna."""
