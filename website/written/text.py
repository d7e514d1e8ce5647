"""The running text of a rendered page: what is read from it, and what is put right in it."""

import re
from html import unescape
from textwrap import shorten

from website.guide.card import value
from website.guide.examples import EXAMPLES
from website.views.typography import with_units_attached
from website.words import entry, say

_CODE = re.compile(r"<code\b.*?</code>", re.DOTALL)
_NOT_PROSE = re.compile(r"(<code\b.*?</code>|<math\b.*?</math>|<[^>]*>)", re.DOTALL)
_VALUE = re.compile(r"\{\{([\w-]+)\.(\w+)}}")
# Markdown's extensions title a box by its type, in English.
_DEFAULT_TITLE = re.compile(r'(class="(?:admonition )?(\w+)"[^>]*>\s*<(?:p class="admonition-title"|summary)>)(\w+)<')
_FOOTNOTE_MARK = re.compile(r'<sup id="fnref.*?</sup>|<a class="footnote-backref".*?</a>')
_FORMULA = re.compile(r'<span class="(?:inline-math|equation)">.*?</span>')
_DESCRIPTION_LENGTH = 160


def without_code(html: str) -> str:
    return _CODE.sub("<code></code>", html)


def polished(html: str, lang: str) -> str:
    """With the examples' values, units kept beside their numbers, and the extensions' own words translated."""
    pieces = _NOT_PROSE.split(html)
    for place in range(0, len(pieces), 2):
        pieces[place] = with_units_attached(_VALUE.sub(lambda found: _value(found, lang), pieces[place]))
    titles = entry(lang, "site.written.boxes")

    def titled(box: re.Match[str]) -> str:
        return f"{box[1]}{titles.get(box[2], box[3]) if box[3] == box[2].title() else box[3]}<"

    html = _DEFAULT_TITLE.sub(titled, "".join(pieces))
    html = re.sub(r'title="Jump back to footnote[^"]*"', f'title="{say(lang, "site.written.back")}"', html)
    # It takes the focus, so that a keyboard can scroll it.
    scrolling = r'<div class="wide" tabindex="0"><table class="data">\1</table></div>'
    return re.sub(r"<table>(.*?)</table>", scrolling, html, flags=re.DOTALL)


def _value(quoted: re.Match[str], lang: str) -> str:
    name, key = quoted.groups()
    if name not in EXAMPLES:
        raise ValueError(f"{quoted[0]} names no example of website/guide/examples.py")
    try:
        return value(name, key, lang)
    except KeyError as error:
        raise ValueError(f"{quoted[0]} names no value of that example") from error


def plain(html: str) -> str:
    # Without its bars and roots a formula would say something else.
    html = _FORMULA.sub(
        lambda found: "…" if re.search("<m(frac|sqrt|root|sup|subsup|table)", found[0]) else found[0], html
    )
    html = re.sub(r"</(?:label|summary|p)>|<br\b", r" \g<0>", _FOOTNOTE_MARK.sub("", html))
    return " ".join(unescape(re.sub(r"<[^>]*>", "", html)).split())


def first_paragraph(html: str) -> str:
    paragraphs = (plain(found) for found in re.findall(r"<p>(.*?)</p>", html, re.DOTALL))
    return shorten(next(filter(None, paragraphs), ""), _DESCRIPTION_LENGTH, placeholder=" …")


def headings(html: str) -> str:
    return " ".join(map(plain, re.findall(r"<h[2-6]\b[^>]*>(.*?)</h[2-6]>", html)))


def distinct_words(html: str) -> str:
    return " ".join(dict.fromkeys(re.findall(r"[^\W_]+", plain(html))))
