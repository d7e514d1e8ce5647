"""Python for the browser: the Pyodide runtime, and our packages as bytecode."""

import ast
import json
import tomllib
from pathlib import Path
from typing import Any

from hamcore.words import LANGUAGES
from website.assets.bytecode import compiled
from website.rendering.paths import LIBRARY_WORDS, NODE_MODULES, ROOT, WEBSITE
from website.words import entry

PYODIDE = NODE_MODULES / "pyodide"
_NOT_FOR_THE_BROWSER = {"cli.py", "__main__.py", "cli.toml", "questions.py", "kind_table.py"}
# The prose of a calculator's page, which only the build reads.
_PROSE = {"use", "limits", "mistake", "sheets", "search", "example", "caution", "credit"}


def runtime_files() -> dict[str, bytes]:
    return {name: (PYODIDE / name).read_bytes() for name in ("pyodide.asm.js", "pyodide.asm.wasm")}


def bundled_sources() -> dict[str, bytes]:
    library = [path for path in (ROOT / "hamcore").rglob("*.py") if path.name not in _NOT_FOR_THE_BROWSER]
    return {path.relative_to(ROOT).as_posix(): path.read_bytes() for path in sorted([*library, *_views()])}


def _views() -> set[Path]:
    """Every view.py, the packages that views load by name, and all that these import from the site."""
    waiting = [*WEBSITE.rglob("view.py"), *WEBSITE.glob("views/*.py"), *WEBSITE.glob("plots/*.py")]
    found: set[Path] = set()
    while waiting:
        if (path := waiting.pop()) not in found:
            found.add(path)
            waiting += [folder / "__init__.py" for folder in path.parents if folder.is_relative_to(WEBSITE)]
            waiting += _imported_from_the_site(path)
    return found


def _imported_from_the_site(path: Path) -> list[Path]:
    imports = [node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.ImportFrom)]
    names = [name for node in imports for alias in node.names for name in (node.module, f"{node.module}.{alias.name}")]
    files = [ROOT / f"{name.replace('.', '/')}.py" for name in names if name and name.startswith("website.")]
    return [file for file in files if file.exists()]


def application_bundle() -> bytes:
    words = {f"website/{lang}.json": {"view": entry(lang, "view")} for lang in LANGUAGES}
    for path in sorted(LIBRARY_WORDS.rglob("*.toml")):
        if path.name not in _NOT_FOR_THE_BROWSER:
            name = path.with_suffix(".json").relative_to(ROOT).as_posix()
            words[name] = _without_prose(tomllib.loads(path.read_text("utf-8")))
    as_json = {name: json.dumps(table, ensure_ascii=False).encode() for name, table in words.items()}
    return compiled("hamcore", bundled_sources() | as_json)


def _without_prose(words: dict[str, Any]) -> dict[str, Any]:
    return {
        name: {key: text for key, text in table.items() if key not in _PROSE}
        if isinstance(table, dict) and "purpose" in table
        else table
        for name, table in words.items()
    }
