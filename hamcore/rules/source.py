"""Where a rule comes from."""

from typing import NamedTuple


class Source(NamedTuple):
    """`date` is the state of the text, as YYYY-MM or YYYY-MM-DD."""

    publisher: str
    title: str
    date: str
