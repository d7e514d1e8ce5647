"""Python for the browser: the Pyodide runtime, a trimmed standard library and our packages, as bytecode."""

import ast
import io
import json
import os
import subprocess
import sys
import tempfile
import tomllib
import zipfile
from pathlib import Path
from typing import Any

from sitegen.cache import cached
from sitegen.paths import NODE_MODULES, ROOT, WORDS

_PYODIDE = NODE_MODULES / "pyodide"
_PROBE = Path(__file__).with_name("imported_modules.js")
_COMMAND_LINE_ONLY = {"cli.py", "__main__.py", "cli.toml"}
# Words that only the build reads: the files of a page's frame, and the prose of a calculator's page.
_BUILD_ONLY_FILES = ("site", "script")
_PROSE = {"use", "limits", "mistake", "sheets", "search", "example", "caution", "credit"}


def runtime_files() -> dict[str, bytes]:
    return {name: (_PYODIDE / name).read_bytes() for name in ("pyodide.asm.js", "pyodide.asm.wasm")}


def _sources() -> dict[str, bytes]:
    paths = [
        path
        for package in ("hamcore", "hamview")
        for path in sorted((ROOT / package).rglob("*"))
        if path.suffix in (".py", ".toml", ".jsonl", ".csv") and path.name not in _COMMAND_LINE_ONLY
    ]
    return {path.relative_to(ROOT).as_posix(): path.read_bytes() for path in paths}


def application_bundle() -> bytes:
    files = {}
    for name, data in _sources().items():
        if not (ROOT / name).is_relative_to(WORDS) or not name.endswith(".toml"):
            files[name] = data
        elif Path(name).stem.split("_")[0] not in _BUILD_ONLY_FILES:
            words = _without_prose(tomllib.loads(data.decode()))
            files[name.removesuffix("toml") + "json"] = json.dumps(words, ensure_ascii=False).encode()
    return _compiled("hamcore", files)


def _without_prose(words: dict[str, Any]) -> dict[str, Any]:
    return {
        name: {key: text for key, text in table.items() if key not in _PROSE}
        if isinstance(table, dict) and "purpose" in table
        else table
        for name, table in words.items()
    }


def standard_library() -> bytes:
    """The modules that Pyodide loads for itself, and those that our code imports anywhere."""
    stock = (_PYODIDE / "python_stdlib.zip").read_bytes()
    wanted = sorted(_standard_imports() - {"tomllib"})

    def probe() -> bytes:
        return subprocess.run(["node", str(_PROBE), *wanted], stdout=subprocess.PIPE, cwd=ROOT, check=True).stdout

    used = json.loads(cached("modules", [stock, _PROBE.read_bytes(), *wanted], probe))
    with zipfile.ZipFile(io.BytesIO(stock)) as archive:
        return _compiled("stdlib", {name: archive.read(name) for name in used})


def _standard_imports() -> set[str]:
    modules = set()
    for name, source in _sources().items():
        for node in ast.walk(ast.parse(source)) if name.endswith(".py") else ():
            if isinstance(node, ast.Import):
                modules |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and node.module:
                modules.add(node.module)
    return {module for module in modules if module.split(".")[0] in sys.stdlib_module_names}


def _zip(files: dict[str, bytes]) -> bytes:
    """Without dates, so that the same files give the same hash."""
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name in sorted(files):
            archive.writestr(zipfile.ZipInfo(name), files[name], zipfile.ZIP_DEFLATED, 9)
    return data.getvalue()


def _compiled(name: str, files: dict[str, bytes]) -> bytes:
    sources = _zip(files)

    def compile_sources() -> bytes:
        # Optimising drops the docstrings; the epoch keeps dates out of the bytecode.
        environment = os.environ | {"PYTHONOPTIMIZE": "2", "SOURCE_DATE_EPOCH": "315532800"}
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / f"{name}.zip"
            path.write_bytes(sources)
            pyodide = str(Path(sys.executable).with_name("pyodide"))
            subprocess.run([pyodide, "py-compile", "--silent", str(path)], env=environment, check=True)
            with zipfile.ZipFile(path) as archive:
                return _zip({entry: archive.read(entry) for entry in archive.namelist()})

    return cached(name, [sources, sys.version, Path(__file__).read_bytes()], compile_sources)
