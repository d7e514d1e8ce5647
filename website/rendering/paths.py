"""Where things are in the checkout."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CACHE = ROOT / ".cache" / "build"
NODE_MODULES = ROOT / "node_modules"
WEBSITE = ROOT / "website"
LIBRARY_WORDS = ROOT / "hamcore" / "words"
LOGO = WEBSITE / "frame" / "logo.svg"
