import pytest
from playwright.sync_api import sync_playwright

from tests.support import frugal_browser
from tests.support.server import Host
from tests.support.visitor import PHONE, Visitor
from website.benchmark.chromium import launch_chromium
from website.benchmark.wide_font import hide_installed_fonts


@pytest.fixture(scope="session")
def browser():
    hide_installed_fonts()
    frugal_browser.ignore_service_workers_requests()
    with sync_playwright() as playwright:
        yield launch_chromium(playwright, *frugal_browser.ARGUMENTS)


@pytest.fixture
def host(site_folder):
    host = Host(site_folder)
    yield host
    host.stop()


@pytest.fixture
def new_visitor(browser, host):
    """Makes visitors with fresh profiles. Options go to Playwright's context; the service worker is off by default."""
    visitors = []

    def make(base_url=host.url, **options):
        context = browser.new_context(**{"viewport": PHONE, "service_workers": "block", **options})
        visitors.append(Visitor(context, base_url))
        return visitors[-1]

    yield make
    for visitor in visitors:
        visitor.context.close()
    assert [fault for visitor in visitors for fault in visitor.faults] == []


@pytest.fixture
def visitor(new_visitor):
    return new_visitor()
