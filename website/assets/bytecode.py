"""Bytecode, compiled by pyodide-build."""

import io
import os
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from website.rendering.cache import cached


def zipped(files: dict[str, bytes]) -> bytes:
    """Without dates, so that the same files give the same hash, and left for the host to compress as one stream."""
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name in sorted(files):
            archive.writestr(zipfile.ZipInfo(name), files[name])
    return data.getvalue()


def unzipped(data: bytes) -> dict[str, bytes]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def compiled(name: str, files: dict[str, bytes]) -> dict[str, bytes]:
    """A .pyc for each .py."""
    sources = zipped(files)

    def compile_sources() -> bytes:
        # Without docstrings, the columns that a traceback would underline, and dates.
        environment = os.environ | {"PYTHONOPTIMIZE": "2", "PYTHONNODEBUGRANGES": "1", "SOURCE_DATE_EPOCH": "315532800"}
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / f"{name}.zip"
            path.write_bytes(sources)
            pyodide = str(Path(sys.executable).with_name("pyodide"))
            subprocess.run([pyodide, "py-compile", "--silent", str(path)], env=environment, check=True)
            return path.read_bytes()

    return unzipped(cached(name, [sources, sys.version, Path(__file__).read_bytes()], compile_sources))
