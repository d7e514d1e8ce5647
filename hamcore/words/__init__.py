"""The library's words: one folder a language, one TOML file a subject."""

import json
import pkgutil
from functools import cache, lru_cache
from typing import Any

LANGUAGES = ("de", "fr", "en")


@cache
def _load(lang: str, subject: str) -> dict[str, Any]:
    words: dict[str, Any]
    try:
        # The browser's bundle holds JSON instead, which spares it a TOML parser.
        words = json.loads(pkgutil.get_data(__name__, f"{lang}/{subject}.json") or b"")
    except OSError:
        import tomllib

        words = tomllib.loads((pkgutil.get_data(__name__, f"{lang}/{subject}.toml") or b"").decode())
    return words


@lru_cache(maxsize=256)
def entry(lang: str, path: str) -> Any:
    """The text, list or table at a dotted path whose first part is the file: `core.errors.too-long`."""
    subject, *keys = path.split(".")
    return follow(_load(lang, subject), keys, f"{path} in {lang}")


def follow(table: dict[str, Any], keys: list[str], wanted: str) -> Any:
    found: Any = table
    for key in keys:
        if key not in found:
            raise KeyError(f"no words for {wanted}")
        found = found[key]
    return found


def say(lang: str, path: str, /, **slots: object) -> str:
    """The text at `path` with its `{slots}` filled."""
    text: str = entry(lang, path)
    return text.format(**slots) if slots else text


def listed(lang: str, items: list[str], joiner: str = "and") -> str:
    """`a, b and c`; with the joiner "or", `a, b or c`."""
    if len(items) < 2:
        return "".join(items)
    return f"{', '.join(items[:-1])} {say(lang, f'core.{joiner}')} {items[-1]}"
