"""The S-meter's HF and VHF tables, calculated."""

from hamcore.quantities.kinds import DBM, VOLTAGE
from hamcore.quantities.showing import show, show_number
from hamcore.tools.workshop.s_meter import TOOL, voltage
from hamcore.tools.workshop.s_readings import MARKS, S9_DBM, show_s
from website.views.markup import Html, join, tag
from website.words import say


def _row(over_s9: float, band: str, lang: str) -> Html:
    dbm = S9_DBM[band] + over_s9
    volts = voltage(dbm)
    cells = (
        show_number(dbm, lang),
        show_number(round(VOLTAGE.by_symbol["dBµV"].from_base(volts)), lang),
        show(volts, VOLTAGE, lang, 3, "µV" if volts < 1e-3 else "mV"),
    )
    head = tag("th", show_s(over_s9, lang), scope="row")
    return tag("tr", head, (tag("td", cell) for cell in cells), class_=None if over_s9 else "is-marked")


def _table(band: str, lang: str) -> Html:
    name, level = TOOL.option_labels("band", lang)[band], show(S9_DBM[band], DBM, lang)
    heads = (say(lang, "site.s-meter.reading"), "dBm", "dBµV", say(lang, "site.s-meter.voltage"))
    return tag(
        "table",
        tag("caption", say(lang, "site.s-meter.caption", band=name, level=level)),
        tag("thead", tag("tr", (tag("th", head, scope="col") for head in heads))),
        tag("tbody", (_row(mark, band, lang) for mark in reversed(MARKS))),
        class_="data tool-table",
    )


def s_meter_table(lang: str) -> Html:
    return join(
        tag("div", (_table(band, lang) for band in S9_DBM), class_="tool-tables"),
        tag("p", say(lang, "site.s-meter.boundary"), class_="tool-note"),
    )
