"""The pages for looking things up: the two exam sheets, their differences, the symbols and the tables."""
