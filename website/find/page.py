"""The page that answers a pasted question, with an example already answered."""

from collections.abc import Iterator

from hamcore.quantities.units import plain_letters
from hamcore.study.finder import sought_kinds
from website.find.view import respond
from website.rendering.page import Page
from website.rendering.render import render
from website.words import entry, say

_COMMON_KINDS = 12


def pages(lang: str) -> Iterator[Page]:
    words = entry(lang, "site.find")
    kinds = [(kind, say(lang, f"core.kinds.{kind}")) for kind in sought_kinds()]
    groups = {"common": kinds[:_COMMON_KINDS], "rare": kinds[_COMMON_KINDS:]}
    body = render(
        "find/page.html",
        lang,
        words=words,
        kinds={words[name]: sorted(group, key=lambda kind: plain_letters(kind[1])) for name, group in groups.items()},
        worked=respond({"lang": lang, "text": words["question"]}),
    )
    yield Page(lang, "find/", words["title"], words["purpose"], body, "entrances", 0, keywords=words["search"])
