"""Makes the site's pages of what MkDocs has rendered from docs/. docs/manual/written-pages.md gives the format."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from html import escape, unescape
from typing import NamedTuple
from urllib.parse import unquote, urljoin, urlsplit

from website.rendering.page import Page
from website.rendering.render import render
from website.views.markup import Html
from website.written import text
from website.written.blocks import with_blocks
from website.written.checks import check_document, check_versions
from website.written.document import Document
from website.written.latex import with_maths

_DEFAULT_GROUP = "pages"
# Its pages are all chapters, and are read in order.
_COURSE = "first-steps"
_HEADING = re.compile(r'<h(\d)(?:[^>]*? id="([^"]*)")?[^>]*>(.*?)</h\1>', re.DOTALL)
# The text joins the template afterwards, because rendering would take the indentation out of its code.
_CONTENT = "<!-- content -->"


class Written(NamedTuple):
    """
    documents  the file of each page, by the page's address
    classes    those in the authors' markup; the theme's styles are kept for them
    signs      the characters in their formulas; the font is cut to have them
    pictures   by address, the languages whose pages show each
    """

    pages: list[Page]
    documents: dict[str, Document]
    classes: frozenset[str]
    signs: str
    pictures: dict[str, set[str]]

    def of(self, lang: str) -> list[Page]:
        return [page for page in self.pages if page.lang == lang]


class _Draft(NamedTuple):
    """The body of `page` is still the text alone, with its blocks only marked."""

    document: Document
    page: Page
    heading: Html
    anchor: str


def written(documents: Iterable[Document]) -> Written:
    versions: dict[str, list[Document]] = {}
    for document in sorted(documents, key=lambda document: document.file):
        check_document(document)
        versions.setdefault(document.path, []).append(document)
    drafts = []
    for same in versions.values():
        for document in same:
            with _naming(document):
                drafts.append(_draft(document, translated=len(same) > 1))
    drafts.sort(key=lambda draft: draft.page.order)
    pages = [_finished(draft, drafts) for draft in drafts]
    for same in versions.values():
        check_versions(same)
    markup = "".join(f"{draft.heading}{draft.page.body}" for draft in drafts)
    formulas = unescape(re.sub(r"<[^>]*>", "", "".join(re.findall(r"<math\b.*?</math>", markup))))
    return Written(
        pages,
        {draft.page.url: draft.document for draft in drafts},
        frozenset(" ".join(re.findall(r'class="([^"]*)"', markup)).split()),
        "".join(sorted(set(formulas))),
        _pictures(drafts),
    )


@contextmanager
def _naming(document: Document) -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        raise document.error(error) from error


def _draft(document: Document, *, translated: bool) -> _Draft:
    meta, html = document.meta, text.polished(with_maths(document.html), document.lang)
    heading, anchor = escape(document.title), ""
    first = _HEADING.search(html)
    if first and (first[1] == "1" or (first.start() == 0 and "title" not in meta)):
        heading, anchor, html = first[3], first[2] or "", html[: first.start()] + html[first.end() :]
    title = meta.get("title") or text.plain(heading)
    page = Page(
        document.lang,
        document.path,
        title,
        meta.get("description") or text.first_paragraph(html) or title,
        html,
        meta.get("group", _DEFAULT_GROUP),
        meta.get("order", 0),
        keywords=meta.get("search", ""),
        # A long chapter has nearly every word, and would push the calculators out of the results.
        text=text.headings(html) if "search" in meta else text.distinct_words(html),
        translated=translated,
    )
    return _Draft(document, page, Html(heading), anchor)


def _finished(draft: _Draft, drafts: list[_Draft]) -> Page:
    document, page = draft.document, draft.page
    group = [other.page for other in drafts if (other.page.lang, other.page.group) == (page.lang, page.group)]
    series = group if len(group) > 1 and page.group not in ("", _DEFAULT_GROUP) else []
    with _naming(document):
        content = with_blocks(page.body, page.lang, series[1:])
    around = render(
        "written/course.html" if page.group == _COURSE else "written/page.html",
        page.lang,
        source=page,
        series=group if page.group == _COURSE else series,
        heading=draft.heading,
        anchor=draft.anchor,
        lead=document.meta.get("description"),
        content=Html(_CONTENT),
    )
    return replace(page, body=str(around).replace(_CONTENT, content))


def _pictures(drafts: list[_Draft]) -> dict[str, set[str]]:
    pictures: dict[str, set[str]] = {}
    for document, page, *_ in drafts:
        for source in re.findall(r'<img\b[^>]*\bsrc="(?!data:)([^"]*)"', page.body):
            address = urlsplit(urljoin(f"/{page.url}", unescape(source)))
            if address.netloc:
                raise document.error(f"the site loads nothing from other hosts; put {source} beside the file")
            pictures.setdefault(unquote(address.path[1:]), set()).add(page.lang)
    return pictures
