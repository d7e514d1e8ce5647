"""What a written page must keep to: its place, its front matter and its translations."""

import re
from collections.abc import Sequence
from difflib import get_close_matches

from hamcore.words import LANGUAGES
from website.rendering.menu import SECTIONS
from website.written.document import Document
from website.written.extension import BLOCK_TAG

_FRONT_MATTER = {"title": str, "description": str, "search": str, "group": str, "order": int, "translated": bool}
_KINDS = {str: "text", int: "a whole number", bool: "true or false"}
_OUTLINE = re.compile(rf'<(h[2-6])\b|<{BLOCK_TAG} [^>]*?block="([^"]*)"')
_TASK = re.compile(rf'<{BLOCK_TAG} [^>]*?block="task [^>]*?options="([^"]*)"')


def check_document(document: Document) -> None:
    if document.lang not in LANGUAGES:
        raise document.error(f"a page belongs in one of {', '.join(f'docs/{lang}/' for lang in LANGUAGES)}")
    if not document.meta and re.match(r"---\s*\n\w+:", document.markdown):
        raise document.error("the front matter is not valid YAML; a text with a colon needs quotes")
    for key, value in document.meta.items():
        if key not in _FRONT_MATTER:
            # Keys of other MkDocs sites, such as `tags`, do no harm.
            if meant := get_close_matches(str(key), _FRONT_MATTER, 1, 0.8):
                raise document.error(f"the front matter has '{key}'; did you mean '{meant[0]}'?")
        elif not isinstance(value, _FRONT_MATTER[key]):
            raise document.error(f"'{key}' in the front matter must be {_KINDS[_FRONT_MATTER[key]]}")
    groups = [group for section in SECTIONS.values() for group in section]
    if document.meta.get("group", "") not in ("", *groups):
        raise document.error(f"the menu has no group '{document.meta['group']}'; it has {', '.join(groups)}")


def check_versions(versions: Sequence[Document]) -> None:
    """`versions` share one path. A file without front matter has nowhere to declare anything, so it may be alone."""
    first, present = versions[0], [version.lang for version in versions]
    if len(versions) == 1 and not (first.meta and first.meta.get("translated", True)):
        return
    for version in versions:
        if not version.meta.get("translated", True):
            raise version.error(f"it says 'translated: false', but exists in {', '.join(present)}")
    if lacking := [lang for lang in LANGUAGES if lang not in present]:
        raise first.error(
            f"its translation is missing in {', '.join(lacking)}. "
            "A page in one language only says 'translated: false' in its front matter."
        )
    for version in versions:
        if (first.meta or version.meta) and _outline(version) != _outline(first):
            raise version.error(f"it has a different group, order, headings or blocks than docs/{first.file}")


def _outline(document: Document) -> tuple[object, ...]:
    tasks = _TASK.findall(document.html)
    return document.meta.get("group"), document.meta.get("order"), *_OUTLINE.findall(document.html), *tasks
