"""Pyodide's standard library, cut down to the modules that start-up and our code import."""

import json
import subprocess
import sys
import tempfile
from collections.abc import Collection, Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

from website.assets.bytecode import compiled, unzipped, zipped
from website.assets.import_graph import Module, module_name
from website.assets.python import LOADER, PYODIDE
from website.rendering.cache import cached
from website.rendering.paths import ROOT

_PROBE = Path(__file__).with_name("imported_modules.js")
# Pyodide imports these as it starts, and with them half of the library, for an event loop and for installing
# packages. We use neither. What it asks of them may change with its version; the probe then fails the build.
_STAND_INS = {
    "asyncio/__init__.py": b"",
    "importlib/resources/__init__.py": b"",
    "importlib/resources/abc.py": b"__all__ = []",
    # A snapshot can be made only if Python holds these two JavaScript objects, as it does with the originals.
    "pyodide/__init__.py": b"from pyodide_js._api import scheduleCallback",
    "pyodide/_package_loader.py": b"""
from pyodide_js import loadedPackages

class Folder:
    def __str__(self):
        return "/lib"

SITE_PACKAGES = DSO_DIR = Folder()

def init_loaded_packages():
    pass
""",
}
# What these import in functions is for reading TOML, and the browser has its words as JSON.
_WORD_READERS = ("hamcore.words", "website.words")


class StandardLibrary(NamedTuple):
    """Bytecode by its path: what Pyodide and the loader start with, what the core adds, and what all else does."""

    start: dict[str, bytes]
    core: dict[str, bytes]
    rest: dict[str, bytes]


def standard_library(modules: Mapping[str, Module], core: Collection[str]) -> StandardLibrary:
    stock = (PYODIDE / "python_stdlib.zip").read_bytes()
    sources = unzipped(stock) | _STAND_INS | {LOADER.name: LOADER.read_bytes()}
    # Wherever they stand in our code, so that a late import cannot be missing in the browser.
    anywhere = {name for module in modules.values() for name in module.imports}
    anywhere |= {name for own, module in modules.items() if own not in _WORD_READERS for name in module.later}
    known = {module_name(path) for path in sources} | sys.stdlib_module_names

    def standard(names: Iterable[str]) -> str:
        return " ".join(sorted(name for name in names if name in known))

    stages = [LOADER.stem, standard(core), standard(anywhere)]
    inputs: list[bytes | str] = [stock, _PROBE.read_bytes(), repr(_STAND_INS), LOADER.read_bytes(), *stages]
    used: list[list[str]] = json.loads(cached("modules", inputs, lambda: _probe(sources, stages)))
    code = compiled("stdlib", {path: sources[path] for paths in used for path in paths})
    return StandardLibrary(*({f"{path}c": code[f"{path}c"] for path in paths} for paths in used))


def _probe(library: dict[str, bytes], stages: list[str]) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "stdlib.zip"
        path.write_bytes(zipped(library))
        command = ["node", str(_PROBE), str(path), *stages]
        return subprocess.run(command, stdout=subprocess.PIPE, cwd=ROOT, check=True).stdout
