"""NOTICE.txt: our notices, followed by the licence texts that must travel with what the site ships."""

import sysconfig
from importlib.metadata import distribution
from pathlib import Path

from website.assets.web import THEME
from website.rendering.paths import NODE_MODULES, ROOT


def notices() -> bytes:
    files = {
        "hamcore": ROOT / "LICENSE",
        "Material Design Icons": THEME / ".icons/material/LICENSE",
        "STIX Two Math": NODE_MODULES / "@fontsource/stix-two-math/LICENSE",
    }
    texts = {name: path.read_text("utf-8") for name, path in files.items()}
    texts["Material for MkDocs"] = distribution("mkdocs-material").read_text("licenses/LICENSE") or ""
    # Not every distribution of Python installs its licence; the notices name it in any case.
    python_licence = Path(sysconfig.get_path("stdlib")) / "LICENSE.txt"
    if python_licence.exists():
        texts["Python"] = python_licence.read_text("utf-8")
    sections = [(ROOT / "NOTICE.md").read_text("utf-8"), *(f"# {name}\n\n{text}" for name, text in texts.items())]
    # The byte-order mark tells a browser the encoding where the host does not.
    return "\n\n".join(sections).encode("utf-8-sig")
