"""A build that always matches the checkout."""

import os
import shutil
import subprocess
import tempfile
import threading
from contextlib import suppress
from importlib.util import cache_from_source
from pathlib import Path

_NOT_SOURCES = {"node_modules", "site", "dist"}


class BuildError(Exception):
    """Its text is what the build printed."""


def fingerprint(checkout: Path) -> set[tuple[Path, int, int]]:
    """Differs after any source is changed, added, removed or renamed."""
    found = set()
    for folder, folders, files in checkout.walk():
        skipped = {"__pycache__", *(_NOT_SOURCES if folder == checkout else ())}
        folders[:] = [name for name in folders if name not in skipped and not name.startswith(".")]
        for name in files:
            # Editors keep hidden files beside the open one, and replace a file to save it.
            if name not in skipped and not name.startswith("."):
                with suppress(FileNotFoundError):
                    status = (folder / name).stat()
                    found.add((folder / name, status.st_mtime_ns, status.st_size))
    return found


class Builds:
    def __init__(self, checkout: Path, site_url: str, workspace: Path) -> None:
        self._checkout, self._site_url, self._workspace = checkout, site_url, workspace
        self._lock = threading.Lock()
        self._sources: set[tuple[Path, int, int]] = set()
        self._folders: list[Path] = []
        self._failure = ""

    def current(self) -> Path:
        """The folder of the built site; builds first if anything has changed, also during a build."""
        with self._lock:
            while (sources := fingerprint(self._checkout)) != self._sources:
                if self._sources:
                    _forget_bytecode({path for path, _, _ in sources - self._sources})
                self._sources = sources
                self._build()
            if self._failure:
                raise BuildError(self._failure)
            return self._folders[-1]

    def _build(self) -> None:
        print("Building …", flush=True)
        folder = Path(tempfile.mkdtemp(dir=self._workspace))
        # A process of its own, because this one would keep the modules and words that it has once read.
        build = subprocess.run(
            [self._checkout / "scripts/build", "--site-dir", folder],
            env=os.environ | {"SITE_URL": self._site_url, "HAMCORE_FOR_AUTHOR": "true", "NO_COLOR": "1"},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            errors="replace",
        )
        self._failure = f"The build failed.\n\n{build.stdout}" if build.returncode else ""
        print(self._failure or f"Serving {self._site_url}", flush=True)
        self._folders.append(folder)
        # The one before may still be answering a request.
        if len(self._folders) > 2:
            shutil.rmtree(self._folders.pop(0), ignore_errors=True)


def _forget_bytecode(changed: set[Path]) -> None:
    """Python would miss a second edit within one second that keeps the file's length."""
    for path in changed:
        if path.suffix == ".py":
            Path(cache_from_source(path)).unlink(missing_ok=True)
