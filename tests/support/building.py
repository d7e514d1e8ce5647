"""Real builds of the site."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
NEXT_RELEASE = "NEXT-RELEASE"


def build_site(folder, site_url="https://example.org/", checkout=ROOT):
    environment = os.environ | {"SITE_URL": site_url, "NO_MKDOCS_2_WARNING": "1", "PYTHONPATH": ""}
    command = [sys.executable, "-m", "mkdocs", "build", "--strict", "--quiet", "--site-dir", str(folder)]
    subprocess.run(command, cwd=checkout, env=environment, check=True)
    return Path(folder)


def copy_checkout(folder):
    """A checkout that a test may change. What is installed or cached is shared with the real one."""
    shared = (".venv", ".cache", "node_modules")
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(*shared, ".git", "site", "dist", "__pycache__"))
    for name in shared:
        (ROOT / name).mkdir(exist_ok=True)
        (folder / name).symlink_to(ROOT / name)
    return folder


def edit(file, old, new):
    text = file.read_text("utf-8")
    assert old in text, f"{file} no longer contains {old}"
    file.write_text(text.replace(old, new, 1), "utf-8")


def build_next_release(folder):
    """NEXT_RELEASE marks one German message in Python's bundle, and the prose of the German page on RC filters."""
    checkout = copy_checkout(folder / "checkout")
    words = checkout / "hamcore/words/de"
    edit(words / "core.toml", 'not-a-number = "', f'not-a-number = "{NEXT_RELEASE} ')
    edit(words / "resonance.toml", 'mistake = """\n', f'mistake = """\n{NEXT_RELEASE} ')
    return build_site(folder / "site", checkout=checkout)
