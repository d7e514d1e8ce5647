"""Scripts, styles, the font and Python for the browser, each named by its content."""

from collections.abc import Collection
from pathlib import PurePosixPath
from typing import NamedTuple

from website.assets.font import math_font_url
from website.assets.notices import notices
from website.assets.parts import python_for_the_browser
from website.assets.python import runtime_files
from website.assets.web import page_script, styles, worker_script
from website.rendering.cache import digest
from website.rendering.paths import LOGO


class Assets(NamedTuple):
    """`files` by their path from the site's root; `paths` finds a file's path by its plain name."""

    files: dict[str, bytes]
    paths: dict[str, str]

    @property
    def release(self) -> str:
        """Pages with the same release can share a running script and worker."""
        return digest(*sorted(self.files))

    def add(self, name: str, data: bytes) -> None:
        self.paths[name] = f"assets/{self.add_unlisted(name, data)}"

    def add_unlisted(self, name: str, data: bytes) -> str:
        """For a file that no page names. Returns its name in assets/."""
        plain = PurePosixPath(name)
        hashed = f"{plain.stem}.{digest(data)}{plain.suffix}"
        self.files[f"assets/{hashed}"] = data
        return hashed


def build_assets(classes: Collection[str] = (), signs: str = "") -> Assets:
    """The written pages use these `classes` of the theme, and these `signs` in their formulas."""
    assets = Assets({"NOTICE.txt": notices()}, {})
    assets.add("site.css", styles(math_font_url(signs), classes))
    assets.add("site.js", page_script())
    assets.add("logo.svg", LOGO.read_bytes())
    assets.add("worker.js", worker_script(_add_python(assets)))
    return assets


def _add_python(assets: Assets) -> dict[str, object]:
    """Returns what website/browser/python_files.js knows of it."""
    python, runtime = python_for_the_browser(), runtime_files()
    # Pyodide asks for these by their own names, so their folder carries the hash.
    folder = f"pyodide.{digest(*runtime.values())}/"
    assets.files.update({f"assets/{folder}{name}": data for name, data in runtime.items()})
    parts = {name: (assets.add_unlisted(f"hamcore.{name}.bin", data), len(data)) for name, data in python.parts.items()}
    stdlib = assets.add_unlisted("stdlib.bin", python.start)
    return {"runtime": folder, "stdlib": stdlib, "parts": parts, "needs": python.needs}
