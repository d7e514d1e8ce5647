"""Material's styles without the rules for parts that our pages never have.

They are three quarters of it, and the browser would try each against every element that changes.
"""

import re
from collections.abc import Collection

_USED = re.compile(
    r"md-(typeset|container|main|main__inner|grid|content|content__inner|header|header__inner|overlay|toggle"
    r"|sidebar|sidebar--primary|nav__link|dialog)"
)
# A rule without braces inside, so never an @media block; a quoted string may hold any sign.
_RULE = re.compile(r'(?<=[{}])([^{}@]+)\{((?:"[^"]*"|[^{}"])*)}')
_ICON = re.compile(r"(--md-[\w-]*icon[\w-]*):url\((?:\"[^\"]*\"|'[^']*')\);?")


def _is_used(selector: str, classes: Collection[str]) -> bool:
    required = re.sub(r":not\([^)]*\)", "", selector)
    if "[dir=rtl]" in required or re.search("data-md-color-(primary|accent)", required):
        return False
    return all(name in classes or _USED.fullmatch(name) for name in re.findall(r"\.([a-zA-Z][\w-]*)", required))


def used_rules(minified: str, classes: Collection[str] = ()) -> str:
    """`classes` are those of the written pages, so an admonition costs nothing until a page has one."""

    def pruned(rule: re.Match[str]) -> str:
        selectors = [selector for selector in re.split(r",(?![^(]*\))", rule[1]) if _is_used(selector, classes)]
        return f"{','.join(selectors)}{{{rule[2]}}}" if selectors else ""

    rules = _RULE.sub(pruned, minified)
    return _ICON.sub(lambda icon: icon[0] if f"var({icon[1]})" in rules else "", rules)
