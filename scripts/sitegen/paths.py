"""Where things are in the checkout."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CACHE = ROOT / ".cache" / "site"
DOCS = ROOT / "docs"
NODE_MODULES = ROOT / "node_modules"
TEMPLATES = Path(__file__).parent / "templates"
WORDS = ROOT / "hamcore" / "words"
