"""Fails the build unless every language has the same words, with the same slots."""

import re
import tomllib
from collections.abc import Iterator
from pathlib import Path

from hamcore.words import LANGUAGES
from website.rendering.paths import LIBRARY_WORDS
from website.words import all_words


def _texts(entry: object, path: str) -> Iterator[tuple[str, str]]:
    if isinstance(entry, dict):
        for key, inner in entry.items():
            yield from _texts(inner, f"{path}.{key}")
    else:
        yield path, str(entry)


def _words(lang: str, library: Path) -> dict[str, object]:
    files = {file.relative_to(library / lang).with_suffix(""): file for file in (library / lang).rglob("*.toml")}
    subjects = {name.as_posix(): tomllib.loads(file.read_text("utf-8")) for name, file in files.items()}
    return subjects | all_words(lang)


def _check_files(library: Path) -> None:
    names = {file.relative_to(library / lang) for lang in LANGUAGES for file in (library / lang).rglob("*.toml")}
    wanted = [Path(lang, name) for name in sorted(names) for lang in LANGUAGES]
    if absent := [f"{library.name}/{path.as_posix()}" for path in wanted if not (library / path).exists()]:
        raise ValueError(f"every language needs its words; write {', '.join(absent)}")


def check_translations(library: Path = LIBRARY_WORDS) -> None:
    _check_files(library)
    slots = {
        lang: {
            path: set(re.findall(r"\{(\w+)}", text))
            for subject, words in _words(lang, library).items()
            for path, text in _texts(words, subject)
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
