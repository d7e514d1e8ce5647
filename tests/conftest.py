import pytest

from support.building import build_site


@pytest.fixture(scope="session")
def site_folder(tmp_path_factory):
    return build_site(tmp_path_factory.mktemp("site"))
