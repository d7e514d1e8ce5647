"""A `.br` file beside each file that compresses, for a host that can send it in its place."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import brotli

from website.rendering.cache import cached

_COMPRESSIBLE = {".bin", ".css", ".html", ".js", ".json", ".svg", ".txt", ".wasm", ".webmanifest", ".xml"}
# Each page names the assets, so all change with any of them. The top level would take minutes in every build.
_HIGHEST_FOR_PAGES = 5


def write_brotli_copies(site: Path, level: int) -> None:
    """`level` is Brotli's, up to 11; 0 writes none."""

    def write(file: Path) -> None:
        data = file.read_bytes()
        if level > _HIGHEST_FOR_PAGES and file.is_relative_to(site / "assets"):
            inputs: list[bytes | str] = [data, str(level), brotli.__version__]
            packed = cached("brotli", inputs, lambda: brotli.compress(data, quality=level, lgwin=24))
        else:
            packed = brotli.compress(data, quality=min(level, _HIGHEST_FOR_PAGES))
        file.with_name(f"{file.name}.br").write_bytes(packed)

    files = [file for file in site.rglob("*") if file.suffix in _COMPRESSIBLE and file.is_file()] if level else []
    with ThreadPoolExecutor() as threads:
        list(threads.map(write, files))
