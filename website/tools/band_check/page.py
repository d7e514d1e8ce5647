"""What the page of this tool shows besides its form."""

from collections.abc import Iterable
from itertools import groupby

from hamcore.rules import germany, switzerland
from hamcore.rules.bands import PRIMARY, SECONDARY, Row, Span, show_band
from hamcore.words import listed
from website.band_plans.links import check_link
from website.tools.band_check.view import FOLDS
from website.words import entry


def context(lang: str) -> dict[str, object]:
    return {
        "folds": FOLDS,
        "countries": {"germany": germany, "switzerland": switzerland},
        "by_band": lambda rows: [(show_band(band, lang), list(part)) for band, part in groupby(rows, _band_of)],
        "check_link": lambda span: check_link(span, lang),
        "conditions": _conditions(lang),
        "paragraphs": entry(lang, "site.rules.paragraphs"),
        "footnotes": entry(lang, "site.rules.footnotes"),
    }


def _band_of(row: Row) -> str:
    return row.band


def _conditions(lang: str) -> dict[str, str]:
    def spans(chosen: Iterable[Span]) -> str:
        return listed(lang, [span.show(lang).replace(" ", "\u00a0") for span in chosen])

    ranges = germany.SATELLITE_RANGES
    slots = {
        **{status: spans(each.span for each in ranges if each.status == status) for status in (PRIMARY, SECONDARY)},
        **{only: spans(each.span for each in ranges if each.only == only) for only in ("uplink", "downlink")},
        "yielding": spans(each.span for each in ranges if each.yields),
        "above": spans(germany.ABOVE_275_GHZ),
    }
    return {number: text.format(**slots) for number, text in entry(lang, "site.rules.conditions").items()}
