"""The files of the sites that are compared."""

import io
import sysconfig
import zipfile
from pathlib import Path

from website.rendering.paths import NODE_MODULES

_PINT_AND_ITS_NEEDS = ("pint", "flexcache", "flexparser", "platformdirs")
_STOCK_PYODIDE = ("pyodide.mjs", "pyodide.asm.js", "pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json")


def files_in(folder: Path) -> dict[str, bytes]:
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def with_stock_pyodide(folder: str) -> dict[str, bytes]:
    runtime = {name: (NODE_MODULES / "pyodide" / name).read_bytes() for name in _STOCK_PYODIDE}
    return files_in(Path(__file__).with_name(folder)) | runtime


def baseline_files() -> dict[str, bytes]:
    packages, pint = Path(sysconfig.get_path("purelib")), io.BytesIO()
    with zipfile.ZipFile(pint, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.write(packages / "typing_extensions.py", "typing_extensions.py")
        for package in _PINT_AND_ITS_NEEDS:
            for name, data in files_in(packages / package).items():
                if "__pycache__" not in name and "testsuite" not in name:
                    archive.writestr(f"{package}/{name}", data)
    return with_stock_pyodide("baseline") | {"pint.zip": pint.getvalue()}
