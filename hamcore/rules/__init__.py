"""The operating rules as data. Each module names its source and the date of that source."""
