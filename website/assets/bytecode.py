"""Zip files of bytecode, compiled by pyodide-build."""

import io
import os
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from website.rendering.cache import cached


def zipped(files: dict[str, bytes]) -> bytes:
    """Without dates, so that the same files give the same hash."""
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name in sorted(files):
            archive.writestr(zipfile.ZipInfo(name), files[name], zipfile.ZIP_DEFLATED, 9)
    return data.getvalue()


def compiled(name: str, files: dict[str, bytes]) -> bytes:
    sources = zipped(files)

    def compile_sources() -> bytes:
        # Optimising drops the docstrings; the epoch keeps dates out of the bytecode.
        environment = os.environ | {"PYTHONOPTIMIZE": "2", "SOURCE_DATE_EPOCH": "315532800"}
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / f"{name}.zip"
            path.write_bytes(sources)
            pyodide = str(Path(sys.executable).with_name("pyodide"))
            subprocess.run([pyodide, "py-compile", "--silent", str(path)], env=environment, check=True)
            with zipfile.ZipFile(path) as archive:
                return zipped({entry: archive.read(entry) for entry in archive.namelist()})

    return cached(name, [sources, sys.version, Path(__file__).read_bytes()], compile_sources)
