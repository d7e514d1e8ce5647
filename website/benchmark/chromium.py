"""Starts Chromium for the tests and the benchmark."""

import shutil

from playwright.sync_api import Browser, Playwright

_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


def installed_chromium() -> str | None:
    return shutil.which("chromium") or shutil.which("chromium-browser")


def launch_chromium(playwright: Playwright, *arguments: str) -> Browser:
    """The one on PATH if there is one, and otherwise Playwright's own."""
    return playwright.chromium.launch(executable_path=installed_chromium(), args=[*_QUIET, *arguments])
