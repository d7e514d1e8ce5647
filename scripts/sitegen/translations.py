"""Fails the build unless every language has the same words, with the same slots."""

import re
import tomllib
from collections.abc import Iterator
from pathlib import Path

from hamcore.words import LANGUAGES


def _texts(entry: object, path: str) -> Iterator[tuple[str, str]]:
    if isinstance(entry, dict):
        for key, inner in entry.items():
            yield from _texts(inner, f"{path}.{key}")
    else:
        yield path, str(entry)


def check_translations(folder: Path) -> None:
    slots = {
        lang: {
            path: set(re.findall(r"\{(\w+)}", text))
            for file in (folder / lang).glob("*.toml")
            for path, text in _texts(tomllib.loads(file.read_text("utf-8")), file.stem)
            if text.strip()
        }
        for lang in LANGUAGES
    }
    faults = []
    for path in sorted(set().union(*slots.values())):
        if lacking := [lang for lang in LANGUAGES if path not in slots[lang]]:
            faults.append(f"{path} is missing in {', '.join(lacking)}")
        elif any(slots[lang][path] != slots["en"][path] for lang in LANGUAGES):
            faults.append(f"{path} has different slots in different languages")
    if faults:
        raise ValueError("incomplete translations:\n" + "\n".join(faults))
