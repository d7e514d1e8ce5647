"""Our Python in parts that the worker loads by need. website/views/loader.py reads them.

No part is compressed, because a host that compresses it as one stream does much better than a zip file.
"""

import marshal
from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from hamcore.words import LANGUAGES
from website.assets.bytecode import compiled, zipped
from website.assets.division import CORE, Division
from website.assets.import_graph import module_name
from website.assets.python import bundled_data, bundled_modules, bundled_words
from website.assets.standard_library import standard_library

_STANDARD = "standard"
# Fewer bytes of words in one language are not worth a download of their own, and travel with their code.
_WORTH_A_PART = 12_000
# Later versions write references, which depend on the state of the process that writes them.
_MARSHAL_VERSION = 2


class Python(NamedTuple):
    """
    start  the standard modules that Pyodide starts with, and the loader, as a zip file
    parts  by name: `tools`, and `tools.fr` for its words in one language
    needs  the parts to fetch for `view <name>`, `id <tool>` and `part <name>`; `.*` stands for the request's language
    """

    start: bytes
    parts: dict[str, bytes]
    needs: dict[str, list[str]]


def _place_words(
    words: Mapping[tuple[str, str], tuple[str, bytes]], division: Division, parts: defaultdict[str, dict[str, bytes]]
) -> None:
    placed: defaultdict[str, dict[str, dict[str, bytes]]] = defaultdict(lambda: {lang: {} for lang in LANGUAGES})
    for (lang, subject), (path, data) in words.items():
        placed[division.part_of_words(subject)][lang][path] = data
    for part, languages in placed.items():
        apart = any(sum(map(len, files.values())) > _WORTH_A_PART for files in languages.values())
        for lang, files in languages.items():
            parts[f"{part}.{lang}" if apart else part] |= files


def python_for_the_browser() -> Python:
    modules, words = bundled_modules(), bundled_words()
    division = Division(modules, {subject for _, subject in words})
    library = standard_library(modules, division.core)
    parts: defaultdict[str, dict[str, bytes]] = defaultdict(dict, {CORE: library.core, _STANDARD: library.rest})
    for path, code in compiled("hamcore", {module.path: module.source for module in modules.values()}).items():
        parts[division.part_of_module(module_name(path))][path] = code
    for path, data in bundled_data().items():
        parts[division.part_of_data(path)][path] = data
    _place_words(words, division, parts)
    index = {path: part for part in sorted(parts) for path in sorted(parts[part])}
    parts[CORE]["index"] = marshal.dumps(index, _MARSHAL_VERSION)

    def needs(names: Iterable[str]) -> list[str]:
        wanted, every_language = division.needs(names)
        if division.imported_by(names) & set(map(module_name, library.rest)):
            wanted.add(_STANDARD)
        endings = LANGUAGES if every_language else ("*",)
        in_words = [f"{part}.{ending}" for part in wanted if f"{part}.{LANGUAGES[0]}" in parts for ending in endings]
        return sorted([*(wanted & parts.keys()), *in_words])

    entrances = division.entrances()
    for name in modules.keys() - division.core:
        entrances.setdefault(f"part {division.part_of_module(name)}", set()).add(name)
    return Python(
        zipped(library.start),
        {name: marshal.dumps(dict(sorted(parts[name].items())), _MARSHAL_VERSION) for name in sorted(parts)},
        {entrance: needs(entrances[entrance]) for entrance in sorted(entrances)},
    )
