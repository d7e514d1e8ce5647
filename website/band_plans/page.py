"""The page of the band plans."""

from collections.abc import Iterator

from hamcore.quantities.numerals import decimal_mark
from hamcore.rules import band_plans
from hamcore.rules.bands import Span, show_width, usual_unit
from hamcore.rules.changes import CHANGES
from website.band_plans.links import check_link
from website.band_plans.strip import band_strip, plan_anchor
from website.rendering.page import Page
from website.rendering.render import render
from website.words import entry


def _on_the_dial(span: Span, lang: str) -> str:
    """In the band's usual unit; megahertz with three decimals at least, as band plans and dials have them."""

    def figure(f: float) -> str:
        text = f"{f / 1e3:g}" if usual_unit(f) == "kHz" else f"{f / 1e6:.4f}".removesuffix("0")
        return text.replace(".", decimal_mark(lang))

    return "–".join(dict.fromkeys(map(figure, span)))


def pages(lang: str) -> Iterator[Page]:
    words = entry(lang, "site.rules.plans")
    body = render(
        "band_plans/page.html",
        lang,
        words=words,
        plans=band_plans.ALL_PLANS,
        changes=CHANGES,
        unit=lambda plan: usual_unit(plan.span.low),
        source=band_plans.SOURCE,
        strip=lambda plan: band_strip(plan, lang),
        anchor=plan_anchor,
        figures=lambda span: _on_the_dial(span, lang),
        width=lambda hertz: show_width(hertz, lang),
        check_link=lambda span: check_link(span, lang),
    )
    usages = " ".join(entry(lang, "band_plans.usages").values())
    yield Page(lang, "rules/band-plans/", words["title"], words["purpose"], body, "rules", 2, words["search"], usages)
