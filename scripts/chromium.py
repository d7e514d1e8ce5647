"""Starts Chromium for the tests and the benchmark."""

import shutil

from playwright.sync_api import Browser, Playwright

_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


def launch_chromium(playwright: Playwright, *arguments: str) -> Browser:
    """The one on PATH if there is one, and otherwise Playwright's own."""
    installed = shutil.which("chromium") or shutil.which("chromium-browser")
    return playwright.chromium.launch(executable_path=installed, args=[*_QUIET, *arguments])
