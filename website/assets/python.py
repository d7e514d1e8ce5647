"""What of Python goes to the browser: the Pyodide runtime, and our modules, data and words."""

import json
import tomllib
from pathlib import Path
from typing import Any

from hamcore.words import LANGUAGES
from website.assets.import_graph import Module, module_name, read_module
from website.rendering.paths import LIBRARY_WORDS, NODE_MODULES, ROOT, WEBSITE
from website.words import entry

PYODIDE = NODE_MODULES / "pyodide"
LOADER = WEBSITE / "views/loader.py"
_NOT_FOR_THE_BROWSER = {"cli.py", "reports.py", "__main__.py", "cli.toml", "kind_table.py", "py.typed"}
# The prose of a calculator's page, which only the build reads.
_PROSE = {"use", "limits", "mistake", "sheets", "search", "example", "caution", "credit"}


def runtime_files() -> dict[str, bytes]:
    return {name: (PYODIDE / name).read_bytes() for name in ("pyodide.asm.js", "pyodide.asm.wasm")}


def _relative(path: Path) -> str:
    return path.relative_to(ROOT).as_posix()


def _library_files() -> list[Path]:
    files = (path for path in sorted((ROOT / "hamcore").rglob("*")) if path.is_file() and path.suffix != ".pyc")
    return [path for path in files if path.name not in _NOT_FOR_THE_BROWSER and not path.name.startswith(".")]


def bundled_modules() -> dict[str, Module]:
    """The library, every view.py, the packages that views load by name, and all that these import from the site."""
    of_the_site = {module_name(_relative(path)): path for path in WEBSITE.rglob("*.py")}
    waiting = [path for path in _library_files() if path.suffix == ".py"]
    waiting += [*WEBSITE.rglob("view.py"), *WEBSITE.glob("views/*.py"), *WEBSITE.glob("plots/*.py")]
    found: dict[str, Module] = {}
    while waiting:
        path = waiting.pop()
        if (name := module_name(_relative(path))) not in found and path != LOADER:
            module = found[name] = read_module(ROOT, _relative(path))
            waiting += [of_the_site[other] for other in module.imports | module.later if other in of_the_site]
    return dict(sorted(found.items()))


def _is_words(path: Path) -> bool:
    return path.suffix == ".toml" and path.is_relative_to(LIBRARY_WORDS)


def bundled_data() -> dict[str, bytes]:
    data = (path for path in _library_files() if path.suffix != ".py" and not _is_words(path))
    return {_relative(path): path.read_bytes() for path in data}


def bundled_words() -> dict[tuple[str, str], tuple[str, bytes]]:
    """Each file's path and JSON, by its language and by how the paths to its words begin: `core`, `view.form`."""
    tables = {
        (lang, f"view.{name}"): (f"website/{lang}/{name}.json", table)
        for lang in LANGUAGES
        for name, table in entry(lang, "view").items()
    }
    for path in filter(_is_words, _library_files()):
        lang, _, subject = path.relative_to(LIBRARY_WORDS).with_suffix("").as_posix().partition("/")
        words = _without_prose(tomllib.loads(path.read_text("utf-8")))
        tables[lang, subject] = (_relative(path.with_suffix(".json")), words)
    return {
        key: (path, json.dumps(table, ensure_ascii=False, separators=(",", ":")).encode())
        for key, (path, table) in tables.items()
    }


def _without_prose(words: dict[str, Any]) -> dict[str, Any]:
    return {
        name: {key: text for key, text in table.items() if key not in _PROSE}
        if isinstance(table, dict) and "purpose" in table
        else table
        for name, table in words.items()
    }
