"""The link from a range of frequencies to the band check."""

from hamcore.quantities.kinds import FREQUENCY
from hamcore.quantities.showing import portable_value
from hamcore.rules import germany
from hamcore.rules.bands import Span
from website.views.markup import address


def check_link(span: Span, lang: str) -> str:
    """The band check in the middle of a range."""
    usable = germany.ABOVE_275_GHZ[0] if span == germany.ROWS[-1].span else span
    return address("tools/band-check/", [("f", portable_value(sum(usable) / 2, FREQUENCY, lang))])
