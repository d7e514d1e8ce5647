import os
from pathlib import Path

import pytest

from tests.support.building import build_site


@pytest.fixture(scope="session")
def site_folder(tmp_path_factory):
    """scripts/test builds once for all workers, and names the folder."""
    built = os.environ.get("TEST_SITE")
    return Path(built).resolve() if built else build_site(tmp_path_factory.mktemp("site"))
