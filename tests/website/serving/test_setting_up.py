"""What the commands say when the machine or the environment lacks something."""

import shutil
import subprocess
from types import SimpleNamespace

import pytest
from mkdocs.config import load_config

from tests.support.building import ROOT


def test_a_python_without_venv_stops_the_setup_with_one_clear_message(tmp_path):
    for name in ("scripts", "bin"):
        (tmp_path / name).mkdir()
    for name in ("scripts/build", "scripts/environment.sh", "requirements.lock"):
        shutil.copy(ROOT / name, tmp_path / name)
    for name in ("bash", "cmp", "dirname", "grep"):
        (tmp_path / "bin" / name).symlink_to(shutil.which(name))
    (tmp_path / "bin/python3").write_text("#!/bin/sh\necho 'No module named ensurepip'; exit 1")
    (tmp_path / "bin/python3").chmod(0o755)
    run = subprocess.run(tmp_path / "scripts/build", env={"PATH": tmp_path / "bin"}, capture_output=True, text=True)
    assert run.returncode == 1
    *_, cause, advice = run.stderr.splitlines()
    assert cause == "No module named ensurepip"
    assert "python3-venv" in advice


@pytest.mark.parametrize(("address", "listed"), [(None, []), ("https://example.org/", ["https://example.org/fr/"])])
def test_without_the_public_address_the_build_says_so_and_lists_no_page(monkeypatch, capsys, address, listed):
    monkeypatch.delenv("SITE_URL", raising=False)
    if address:
        monkeypatch.setenv("SITE_URL", address)
    config = load_config(str(ROOT / "mkdocs.yml"))
    (hook,) = config.hooks.values()
    hook.on_config(config)
    assert ("SITE_URL is not set" in capsys.readouterr().err) == (address is None)
    site = SimpleNamespace(url=config.site_url or "/", listed=["fr/"], not_found_frame=dict)
    monkeypatch.setattr(hook, "_site", site, raising=False)
    assert hook.on_template_context({}, config=config)["listed_urls"] == listed
