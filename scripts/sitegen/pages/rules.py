"""The pages of the operating rules: the band check, the band plans and the call signs."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from hamcore import catalog
from hamcore.quantities.kinds import FREQUENCY
from hamcore.quantities.numerals import decimal_mark
from hamcore.quantities.showing import portable_value
from hamcore.rules import band_plans, call_signs, germany, switzerland
from hamcore.rules.bands import PRIMARY, SECONDARY, Row, Span, show_band, show_width
from hamcore.words import entry, listed
from hamview.markup import address
from hamview.tools.band_check import FOLDS
from hamview.tools.band_strip import band_strip, plan_anchor
from sitegen.calculator_page import calculator_page
from sitegen.page import Page
from sitegen.render import render

_GROUP = "rules"
_SAMPLE_CALLS = ("DN9ABC", "DB0ABC", "DA0A", "DL100FUNK", "DL/HB9ABC", "MO5")


def pages(lang: str) -> Iterator[Page]:
    yield calculator_page(
        catalog.get("band-check"),
        lang,
        "rules/band_check.html",
        _GROUP,
        0,
        folds=FOLDS,
        countries={"germany": germany, "switzerland": switzerland},
        by_band=lambda rows: [(show_band(band, lang), list(part)) for band, part in groupby(rows, _band_of)],
        check_link=lambda span: _check_link(span, lang),
        conditions=_conditions(lang),
        paragraphs=entry(lang, "site_rules.paragraphs"),
        footnotes=entry(lang, "site_rules.footnotes"),
    )
    yield _band_plans_page(lang)
    yield calculator_page(
        catalog.get("callsign"),
        lang,
        "rules/callsign.html",
        _GROUP,
        2,
        plan=call_signs,
        samples=_SAMPLE_CALLS,
        special_cases=_special_cases(lang),
    )


def _band_of(row: Row) -> str:
    return row.band


def _check_link(span: Span, lang: str) -> str:
    """The band check in the middle of a range."""
    usable = germany.ABOVE_275_GHZ[0] if span == germany.ROWS[-1].span else span
    return address("tools/band-check/", [("f", portable_value(sum(usable) / 2, FREQUENCY, lang))])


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
    return {number: text.format(**slots) for number, text in entry(lang, "site_rules.conditions").items()}


def _special_cases(lang: str) -> list[str]:
    groups = [group for group in call_signs.FORBIDDEN_GROUPS if group.isalpha()]
    slots = {"foxes": listed(lang, list(call_signs.FOX_HUNT_IDENTIFIERS), "or"), "groups": ", ".join(groups)}
    return [text.format(**slots) for text in entry(lang, "site_rules.special").values()]


def _in_megahertz(span: Span, lang: str) -> str:
    """With three decimals at least, as band plans and dials have them."""

    def figure(f: float) -> str:
        return f"{f / 1e6:.4f}".removesuffix("0").replace(".", decimal_mark(lang))

    return "–".join(dict.fromkeys(map(figure, span)))


def _band_plans_page(lang: str) -> Page:
    words = entry(lang, "site_rules.plans")
    body = render(
        "rules/band_plans.html",
        lang,
        words=words,
        plans=band_plans.PLANS,
        source=band_plans.SOURCE,
        strip=lambda plan: band_strip(plan, lang),
        anchor=plan_anchor,
        megahertz=lambda span: _in_megahertz(span, lang),
        width=lambda hertz: show_width(hertz, lang),
        check_link=lambda span: _check_link(span, lang),
    )
    usages = " ".join(entry(lang, "band_plans.usages").values())
    return Page(lang, "rules/band-plans/", words["title"], words["purpose"], body, _GROUP, 1, words["search"], usages)
