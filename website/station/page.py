"""The page `station/`. Its form is filled by the script, and its sheet comes from website.station.view."""

from collections.abc import Iterator

from hamcore.quantities.readings import MAX_CHARACTERS
from hamcore.rules.bands import show_band
from hamcore.station import record
from hamcore.tables.cables import CABLES, NAMED_CABLES
from hamcore.tools.rules.station import TOOL
from hamcore.tools.rules.station.case import CLASSES
from hamcore.tools.rules.station.feed import MAKERS_FIGURE_FOR
from website.rendering.page import Page
from website.rendering.render import render
from website.words import entry

# Any other band, and an exact frequency, is typed.
_USUAL_BANDS = (
    "160 m", "80 m", "60 m", "40 m", "30 m", "20 m", "17 m", "15 m", "12 m", "10 m", "6 m", "4 m", "2 m", "70 cm",
    "23 cm", "13 cm", "9 cm", "6 cm", "3 cm", "1.2 cm",
)  # fmt: skip


def pages(lang: str) -> Iterator[Page]:
    words = entry(lang, "site.station")
    body = render(
        "station/page.html",
        lang,
        words=words,
        labels=TOOL.words(lang)["keys"],
        options={key: TOOL.option_labels(key, lang) for key in record.CHOICES},
        cables={"beyond": NAMED_CABLES, "exam": [cable for cable in CABLES if cable not in MAKERS_FIGURE_FOR]},
        classes=CLASSES,
        bands={band: show_band(band, lang) for band in _USUAL_BANDS},
        record=record,
        # One character too many, so that a field refuses a long text instead of calculating with its beginning.
        longest=MAX_CHARACTERS + 1,
    )
    yield Page(lang, "station/", words["title"], words["purpose"], body, "entrances", 2, keywords=words["search"])
