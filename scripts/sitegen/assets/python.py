"""Python for the browser: the Pyodide runtime, and our packages as bytecode."""

import json
import tomllib
from pathlib import Path
from typing import Any

from sitegen.assets.bytecode import compiled
from sitegen.paths import NODE_MODULES, ROOT, WORDS

PYODIDE = NODE_MODULES / "pyodide"
_NOT_FOR_THE_BROWSER = {"cli.py", "__main__.py", "cli.toml", "questions.py"}
# Words that only the build reads: the files of a page's frame, and the prose of a calculator's page.
_BUILD_ONLY_FILES = ("site", "script")
_PROSE = {"use", "limits", "mistake", "sheets", "search", "example", "caution", "credit"}


def runtime_files() -> dict[str, bytes]:
    return {name: (PYODIDE / name).read_bytes() for name in ("pyodide.asm.js", "pyodide.asm.wasm")}


def bundled_sources() -> dict[str, bytes]:
    paths = [
        path
        for package in ("hamcore", "hamview")
        for path in sorted((ROOT / package).rglob("*"))
        if path.suffix in (".py", ".toml") and path.name not in _NOT_FOR_THE_BROWSER
    ]
    return {path.relative_to(ROOT).as_posix(): path.read_bytes() for path in paths}


def application_bundle() -> bytes:
    files = {}
    for name, data in bundled_sources().items():
        if not (ROOT / name).is_relative_to(WORDS) or not name.endswith(".toml"):
            files[name] = data
        elif Path(name).stem.split("_")[0] not in _BUILD_ONLY_FILES:
            words = _without_prose(tomllib.loads(data.decode()))
            files[name.removesuffix("toml") + "json"] = json.dumps(words, ensure_ascii=False).encode()
    return compiled("hamcore", files)


def _without_prose(words: dict[str, Any]) -> dict[str, Any]:
    return {
        name: {key: text for key, text in table.items() if key not in _PROSE}
        if isinstance(table, dict) and "purpose" in table
        else table
        for name, table in words.items()
    }
