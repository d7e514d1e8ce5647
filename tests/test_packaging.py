"""The package, installed outside the checkout and without the site's dependencies."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.building import ROOT

UV = Path(sys.executable).with_name("uv")


def run(*command, cwd):
    environment = {key: value for key, value in os.environ.items() if key not in ("PYTHONPATH", "VIRTUAL_ENV")}
    done = subprocess.run(command, cwd=cwd, env=environment, check=False, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return done.stdout


def wheel(folder):
    run(sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", folder, cwd=ROOT)
    return next(folder.glob("*.whl"))


def git_url(folder):
    """Of a repository that holds the working files, committed or not."""
    shutil.copytree(ROOT / "hamcore", folder / "hamcore", ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE", "NOTICE.md", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    run("git", "init", cwd=folder)
    run("git", "add", ".", cwd=folder)
    run("git", "-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "-m", "All", cwd=folder)
    return f"git+{folder.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_url])
def test_installs_and_answers_on_the_oldest_python(tmp_path, source):
    package = source(tmp_path / "source")
    (tmp_path / ".python-version").write_text("3.11")
    run(UV, "venv", "env", cwd=tmp_path)
    run(UV, "pip", "install", "--python", "env", package, cwd=tmp_path)
    assert len(json.loads(run(UV, "pip", "list", "--python", "env", "--format", "json", cwd=tmp_path))) == 1
    hamcore = tmp_path / "env/bin/hamcore"
    assert run(hamcore, "ohms-law", "U=12V", "R=4k7", "--lang", "fr", cwd=tmp_path).startswith("I = 2,553 mA")
    assert len(run(hamcore, "list", cwd=tmp_path).splitlines()) >= 110
    import_all = (
        "import hamcore, importlib, pkgutil, sys\n"
        "for module in pkgutil.walk_packages(hamcore.__path__, 'hamcore.'):\n"
        "    module.name.endswith('__main__') or importlib.import_module(module.name)\n"
        "print(*sys.version_info[:2])"
    )
    assert run(tmp_path / "env/bin/python", "-c", import_all, cwd=tmp_path) == "3 11\n"
