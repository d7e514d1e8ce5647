"""Starts Chromium for the tests and the benchmark."""

import shutil
from pathlib import Path

from playwright.sync_api import Browser, BrowserContext, Playwright, ViewportSize

_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


def installed_chromium() -> str | None:
    return shutil.which("chromium") or shutil.which("chromium-browser")


def launch_chromium(playwright: Playwright, *arguments: str) -> Browser:
    """The one on PATH if there is one, and otherwise Playwright's own."""
    return playwright.chromium.launch(executable_path=installed_chromium(), args=[*_QUIET, *arguments])


def launch_with_profile(playwright: Playwright, profile: Path, viewport: ViewportSize) -> BrowserContext:
    """What it stores is on disk, and is there for the next process."""
    return playwright.chromium.launch_persistent_context(
        profile, executable_path=installed_chromium(), args=_QUIET, viewport=viewport
    )
