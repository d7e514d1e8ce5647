"""Soft hyphens in long words. CSS's `hyphens` needs a dictionary, which many browsers lack."""

import json
import re
import subprocess
from collections.abc import Iterable
from dataclasses import replace

from website.rendering.page import Page
from website.rendering.paths import ROOT

_PATTERNS = {"de": "de", "fr": "fr", "en": "en-gb"}
_HYPHENATE = """
const [patterns, words] = JSON.parse(require("fs").readFileSync(0, "utf8"));
console.log(JSON.stringify(words.map((word) => require(`hyphen/${patterns}`).hyphenateSync(word))));
"""
_SOFT_HYPHEN = "\u00ad"
_LEAST_LETTERS_ON_A_LINE = 4
# A shorter word fits the line of a small phone even at twice the size. One with a soft hyphen is left as it is.
_LONG_IN_A_TITLE = re.compile(r"(?<![\w&\u00ad])[^\W\d_]{11,}(?![\w\u00ad])")
_LONG_ELSEWHERE = re.compile(r"(?<![\w&\u00ad])[^\W\d_]{16,}(?![\w\u00ad])")
_TITLE = re.compile(r"(<h1>)([^<]+)")
# Smaller headings, the lead, the title of a link's card, and the meaning of a symbol in the legend or the form.
_ELSEWHERE = re.compile(r'(<h[23]\b[^>]*>|<p class="lead">|"><strong>|</math></td><td>|</math> <span>)([^<]+)')
# With the signs that must stay on its line.
_HYPHENATED_WORD = re.compile(r"[^\s-]*\u00ad[^\s-]*-?")


def hyphenated(words: Iterable[str], lang: str) -> dict[str, str]:
    unique = sorted(set(words))
    request = json.dumps([_PATTERNS[lang], unique]).encode()
    answer = subprocess.run(["node", "--eval", _HYPHENATE], input=request, stdout=subprocess.PIPE, cwd=ROOT, check=True)
    return dict(zip(unique, map(_without_short_ends, json.loads(answer.stdout)), strict=True))


def _without_short_ends(word: str) -> str:
    first, *rest = word.split(_SOFT_HYPHEN)
    marked, before, after = first, len(first), len("".join(rest))
    for syllable in rest:
        marked += (_SOFT_HYPHEN if min(before, after) >= _LEAST_LETTERS_ON_A_LINE else "") + syllable
        before, after = before + len(syllable), after - len(syllable)
    return marked


def with_hyphens(pages: list[Page]) -> list[Page]:
    """The pages, all of one language, with soft hyphens in their titles."""
    texts = [text for page in pages for place in (_TITLE, _ELSEWHERE) for _, text in place.findall(page.body)]
    marked = hyphenated(_LONG_IN_A_TITLE.findall(" ".join(texts)), pages[0].lang)

    def in_title(found: re.Match[str]) -> str:
        text = _LONG_IN_A_TITLE.sub(lambda word: marked[word[0]], found[2])
        return found[1] + _HYPHENATED_WORD.sub(r'<span class="long-word">\g<0></span>', text)

    def elsewhere(found: re.Match[str]) -> str:
        return found[1] + _LONG_ELSEWHERE.sub(lambda word: marked[word[0]], found[2])

    return [replace(page, body=_ELSEWHERE.sub(elsewhere, _TITLE.sub(in_title, page.body))) for page in pages]
