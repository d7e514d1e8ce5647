"""The same wide font for the browser of the tests and of the benchmark, whatever the machine has installed."""

import os
from pathlib import Path


def hide_installed_fonts() -> None:
    """Call it before Playwright starts. Only a browser on Linux asks Fontconfig."""
    os.environ["FONTCONFIG_FILE"] = str(Path(__file__).with_name("fonts.conf"))
