"""The page of the trial test. Its tasks come from website.trial.view, in the browser."""

from collections.abc import Iterator

from website.rendering.page import Page
from website.rendering.render import render
from website.trial.view import COUNT
from website.words import entry

# The German exam allows this for a technical part. For the Swiss classes it is our own choice.
MINUTES = {"N": 45, "E": 45, "A": 60, "HB3": 60, "HB9": 60}
# The pages that hold what each exam's aid sheets print.
AIDS = {
    "bnetza": {
        "formulas": "sheets/bnetza/",
        "bands": "tools/band-check/",
        "plans": "rules/band-plans/",
        "calls": "tools/callsign/",
    },
    "bakom": {"formulas": "sheets/bakom/"},
}


def pages(lang: str) -> Iterator[Page]:
    words = entry(lang, "site.trial")
    body = render("trial/page.html", lang, words=words, count=COUNT, minutes=MINUTES, aids=AIDS)
    yield Page(lang, "trial/", words["title"], words["purpose"], body, keywords=words["search"])
