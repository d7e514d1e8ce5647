"""Pyodide's standard library, cut down to the modules that start-up and our code import."""

import ast
import io
import json
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from website.assets.bytecode import compiled, zipped
from website.assets.python import PYODIDE, bundled_sources
from website.rendering.cache import cached
from website.rendering.paths import ROOT

_PROBE = Path(__file__).with_name("imported_modules.js")
# Pyodide imports these as it starts, and with them half of the library, for an event loop and for installing
# packages. We use neither. What it asks of them may change with its version; the probe then fails the build.
_STAND_INS = {
    "asyncio/__init__.py": b"",
    "importlib/resources/__init__.py": b"",
    "pyodide/__init__.py": b"",
    "pyodide/_package_loader.py": b"""
class Folder:
    def __str__(self):
        return "/lib"

SITE_PACKAGES = DSO_DIR = Folder()

def init_loaded_packages():
    pass
""",
}


def standard_library() -> bytes:
    stock = (PYODIDE / "python_stdlib.zip").read_bytes()
    with zipfile.ZipFile(io.BytesIO(stock)) as archive:
        # The bundle holds its words as JSON.
        wanted = sorted(_standard_imports() - {"tomllib"})

        def read(names: list[str]) -> dict[str, bytes]:
            return {name: _STAND_INS[name] if name in _STAND_INS else archive.read(name) for name in names}

        inputs: list[bytes | str] = [stock, _PROBE.read_bytes(), repr(_STAND_INS), *wanted]
        used = json.loads(cached("modules", inputs, lambda: _probe(read(archive.namelist()), wanted)))
        return compiled("stdlib", read(used))


def _probe(library: dict[str, bytes], wanted: list[str]) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "stdlib.zip"
        path.write_bytes(zipped(library))
        command = ["node", str(_PROBE), str(path), *wanted]
        return subprocess.run(command, stdout=subprocess.PIPE, cwd=ROOT, check=True).stdout


def _standard_imports() -> set[str]:
    """Wherever they stand in our code, so that a late import cannot be missing in the browser."""
    modules = set()
    for name, source in bundled_sources().items():
        for node in ast.walk(ast.parse(source)) if name.endswith(".py") else ():
            if isinstance(node, ast.Import):
                modules |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and node.module:
                modules.add(node.module)
    return {module for module in modules if module.split(".")[0] in sys.stdlib_module_names}
