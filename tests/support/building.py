"""Real builds of the site."""

import io
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
NEXT_RELEASE = "NEXT-RELEASE"
# What visitors hold. Its updates must reach them, whatever has changed since.
RELEASED_COMMIT = "42b386059ea3db2920b27ee7568552e39292779d"


def build_site(folder, site_url="https://example.org/", checkout=ROOT):
    environment = os.environ | {"SITE_URL": site_url, "NO_MKDOCS_2_WARNING": "1", "HAMCORE_BROTLI": "0"}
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


def released_site():
    """Built once, outside this checkout, by the release's own script and with the packages of its own lock files."""
    site = ROOT / ".cache/released" / RELEASED_COMMIT
    if site.exists():
        return site
    archive = subprocess.run(["git", "archive", RELEASED_COMMIT], cwd=ROOT, capture_output=True)
    assert archive.returncode == 0, f"This needs the whole history (git fetch --unshallow): {archive.stderr.decode()}"
    site.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as outside, tempfile.TemporaryDirectory(dir=site.parent) as unfinished:
        checkout, tools = Path(outside, "checkout"), Path(outside, "tools")
        with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as tree:
            tree.extractall(checkout, filter="data")
        tools.mkdir()
        (tools / "uv").symlink_to(Path(sys.executable).with_name("uv"))
        path = [folder for folder in os.get_exec_path() if not Path(folder).is_relative_to(ROOT)]
        environment = {name: value for name, value in os.environ.items() if name not in ("PYTHONPATH", "VIRTUAL_ENV")}
        environment |= {"PATH": os.pathsep.join([str(tools), *path]), "SITE_URL": "https://example.org/"}
        built = Path(unfinished, "site")
        subprocess.run([checkout / "scripts/build", "--quiet", "--site-dir", built], env=environment, check=True)
        built.rename(site)
    return site
