"""The site's own words, on top of the library's.

Any folder may have `words/<lang>.toml`. Its tables say who reads them: `site` the build, `view` the build and the
worker, `script` the page's JavaScript. Every other path is the library's.
"""

import json
import pkgutil
from collections.abc import Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from hamcore import words as library

_OWN_TABLES = ("site", "view", "script")


def files(lang: str) -> list[Path]:
    return sorted(Path(__file__).parent.glob(f"**/words/{lang}.toml"))


@cache
def all_words(lang: str) -> dict[str, Any]:
    words: dict[str, Any] = {}
    try:
        # The browser's bundle holds JSON instead, which spares it a TOML parser.
        words = json.loads(pkgutil.get_data(__package__, f"{lang}.json") or b"")
    except OSError:
        import tomllib

        for file in files(lang):
            _merge(words, tomllib.loads(file.read_text("utf-8")), f"{file}: ")
    return words


def _merge(words: dict[str, Any], more: Mapping[str, Any], where: str) -> None:
    for key, value in more.items():
        if key not in words:
            words[key] = value
        elif isinstance(value, dict) and isinstance(words[key], dict):
            _merge(words[key], value, f"{where}{key}.")
        else:
            raise ValueError(f"{where}{key} is also in another file")


@lru_cache(maxsize=256)
def entry(lang: str, path: str) -> Any:
    """The text, list or table at a dotted path: `site.form.share`, `core.colon`."""
    if path.partition(".")[0] not in _OWN_TABLES:
        return library.entry(lang, path)
    return library.follow(all_words(lang), path.split("."), f"{path} in {lang}")


def say(lang: str, path: str, /, **slots: object) -> str:
    text: str = entry(lang, path)
    return text.format(**slots) if slots else text
