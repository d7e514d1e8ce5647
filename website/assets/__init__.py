"""Scripts, styles, the font and Python for the browser, each named by its content."""

from collections.abc import Collection
from pathlib import PurePosixPath
from typing import NamedTuple

from website.assets.font import math_font_url
from website.assets.notices import notices
from website.assets.python import application_bundle, runtime_files
from website.assets.standard_library import standard_library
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

    def add(self, name: str, data: bytes) -> str:
        plain = PurePosixPath(name)
        self.paths[name] = f"assets/{plain.stem}.{digest(data)}{plain.suffix}"
        self.files[self.paths[name]] = data
        return self.paths[name]


def build_assets(classes: Collection[str] = (), signs: str = "") -> Assets:
    """The written pages use these `classes` of the theme, and these `signs` in their formulas."""
    assets = Assets({"NOTICE.txt": notices()}, {})
    assets.add("site.css", styles(math_font_url(signs), classes))
    assets.add("site.js", page_script())
    assets.add("worker.js", worker_script())
    assets.add("logo.svg", LOGO.read_bytes())
    assets.add("stdlib.zip", standard_library())
    assets.add("hamcore.zip", application_bundle())
    # Pyodide asks for these by their own names, so their folder carries the hash.
    runtime = runtime_files()
    assets.paths["pyodide"] = f"assets/pyodide.{digest(*runtime.values())}/"
    assets.files.update({assets.paths["pyodide"] + name: data for name, data in runtime.items()})
    return assets
