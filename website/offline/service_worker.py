"""The service worker, with the inventory of the finished site inside it."""

import hashlib
import json
from collections.abc import Container, Mapping
from pathlib import Path
from typing import Any

from hamcore.words import LANGUAGES
from website.assets import Assets
from website.assets.web import esbuild
from website.frame import previews
from website.offline.page import MISSING_LANGUAGE_PATH
from website.rendering.page import DEFAULT_LANGUAGE, language_root
from website.rendering.series import DATA_FILE
from website.words import say

# Installed workers look for their successor at this address, so it can never change.
SERVICE_WORKER = "sw.js"
_SHARED = "shared"
_HASH_DIGITS = 16


def write_service_worker(folder: Path, assets: Assets, pictures: Mapping[str, set[str]], *, for_author: bool) -> None:
    listing = inventory(folder, pictures) | {"release": assets.release, "paths": assets.paths}
    entry = "for_authors" if for_author else "for_visitors"
    script = esbuild(f'import "./offline/worker/{entry}.js";', "--format=iife")
    (folder / SERVICE_WORKER).write_bytes(
        f"self.inventory={json.dumps(listing, separators=(',', ':'))};".encode() + script
    )


def inventory(folder: Path, pictures: Mapping[str, set[str]] | None = None) -> dict[str, Any]:
    """Each file's hash and size by its address, in the shared part or in that of its language.

    `pictures` names the languages whose pages show a picture, whichever folder it is in.
    """
    contents = {
        path.relative_to(folder).as_posix().removesuffix("index.html"): path.read_bytes()
        for path in sorted(folder.rglob("*"))
        # Hosts hide dot files, and may unpack a .gz on the way.
        if path.is_file() and path.name != SERVICE_WORKER and path.suffix != ".gz" and not path.name.startswith(".")
        # The pages of a series are in its data file.
        if not (path.parent.parent / DATA_FILE).exists() and path.parent != folder / previews.FOLDER
    }
    parts: dict[str, dict[str, tuple[str, int]]] = {part: {} for part in (_SHARED, *LANGUAGES)}
    for address, data in contents.items():
        shown_in = (pictures or {}).get(address) or {_part(address, contents)}
        parts[min(shown_in) if len(shown_in) == 1 else _SHARED][address] = (
            hashlib.sha256(data).hexdigest()[:_HASH_DIGITS],
            len(data),
        )
    sizes = {part: sum(size for _, size in files.values()) for part, files in parts.items()}
    languages = {
        lang: {
            "root": language_root(lang),
            "missingPage": language_root(lang) + MISSING_LANGUAGE_PATH,
            "size": say(lang, "site.offline.size", megabytes=round((sizes[_SHARED] + sizes[lang]) / 1e6)),
            "files": parts[lang],
        }
        for lang in LANGUAGES
    }
    return {"shared": parts[_SHARED], "languages": languages}


def _part(address: str, addresses: Container[str]) -> str:
    if address.endswith(MISSING_LANGUAGE_PATH):
        return _SHARED
    others = [lang for lang in LANGUAGES if lang != DEFAULT_LANGUAGE]
    for lang in others:
        if address.startswith(language_root(lang)):
            return lang
    # The default language lives at the root; its files are the pages there, and those that the others have too.
    if address.endswith("/"):
        return DEFAULT_LANGUAGE
    return DEFAULT_LANGUAGE if all(language_root(lang) + address in addresses for lang in others) else _SHARED
