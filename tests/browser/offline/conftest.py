import json

import pytest

from tests.support.frugal_browser import ARGUMENTS
from tests.support.server import Host
from tests.support.visitor import PHONE, Visitor
from website.benchmark.chromium import installed_chromium


@pytest.fixture
def visitor(new_visitor):
    return new_visitor(service_workers="allow")


@pytest.fixture
def new_host():
    hosts = []

    def make(*arguments, **options):
        hosts.append(Host(*arguments, **options))
        return hosts[-1]

    yield make
    for host in hosts:
        host.stop()


@pytest.fixture
def profile_visitor(browser, host, tmp_path):
    """Makes visitors with a profile on disk, which has a real HTTP cache and settings, and outlasts the browser."""
    contexts = []

    def make(preferences=None):
        if preferences:
            (tmp_path / "Default").mkdir()
            (tmp_path / "Default/Preferences").write_text(json.dumps(preferences))
        launch = browser.browser_type.launch_persistent_context
        contexts.append(launch(tmp_path, executable_path=installed_chromium(), args=ARGUMENTS, viewport=PHONE))
        return Visitor(contexts[-1], host.url)

    yield make
    for context in contexts:
        context.close()
