"""The site's own words, on top of the library's.

Any folder may have `words/<lang>.toml`. Its tables say who reads them: `site` the build, `view` the build and the
worker, `script` the page's JavaScript. Every other path is the library's.
"""

import json
import pkgutil
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any

from hamcore import words as library

_OWN_TABLES = ("site", "view", "script")


@cache
def all_words(lang: str) -> dict[str, Any]:
    import tomllib
    from pathlib import Path

    words: dict[str, Any] = {}
    for file in sorted(Path(__file__).parent.glob(f"**/words/{lang}.toml")):
        _merge(words, tomllib.loads(file.read_text("utf-8")), f"{file}: ")
    return words


@cache
def _view_table(lang: str, name: str) -> dict[str, Any]:
    """The browser has each table of `view` as JSON, which spares it a TOML parser and the words of other pages."""
    try:
        return {"view": {name: json.loads(pkgutil.get_data(__package__, f"{lang}/{name}.json") or b"")}}
    except OSError:
        return all_words(lang)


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
    keys = path.split(".")
    if keys[0] not in _OWN_TABLES:
        return library.entry(lang, path)
    words = _view_table(lang, keys[1]) if path.startswith("view.") else all_words(lang)
    return library.follow(words, keys, f"{path} in {lang}")


def say(lang: str, path: str, /, **slots: object) -> str:
    text: str = entry(lang, path)
    return text.format(**slots) if slots else text
