"""Resolves the `~/` and `~root/` links of a page, and fails on one that leads nowhere."""

import re
from collections.abc import Container

from website.rendering.page import language_root

_LINK = re.compile(r'((?:href|src|action)=")~(root)?/([^"?#]*)')


def resolve_links(html: str, lang: str, root: str, targets: Container[str]) -> str:
    """`root` leads from the page to the site's root, and `targets` are the addresses that exist below it."""

    def resolved(link: re.Match[str]) -> str:
        target = link[3] if link[2] else language_root(lang) + link[3]
        if target not in targets:
            raise ValueError(f"a page links to {target}, which does not exist")
        return link[1] + (root + target or "./")

    return _LINK.sub(resolved, html)
