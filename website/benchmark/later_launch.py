"""The stored app, opened again in a new browser process while its host is gone."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from playwright.sync_api import Page, Playwright

from website.benchmark.chromium import launch_with_profile
from website.benchmark.link import Host
from website.benchmark.measures import LOOPBACK, PHONE, Files, open_probed

# A visitor stays a moment, in which the page makes its snapshot.
_STAY_MS = 10_000
# A browser has much of its own to do in its first moments.
_SETTLING_MS = 1000


class StoredApp(NamedTuple):
    profile: Path
    url: str


@contextmanager
def _opened(playwright: Playwright, app: StoredApp) -> Iterator[Page]:
    with launch_with_profile(playwright, app.profile, PHONE) as context:
        context.pages[0].wait_for_timeout(_SETTLING_MS)
        yield open_probed(context.pages[0], app.url)


def store_app(playwright: Playwright, files: Files, path: str, profile: Path) -> StoredApp:
    with Host(files, LOOPBACK) as host, _opened(playwright, app := StoredApp(profile, host.url + path)) as page:
        page.wait_for_selector("html[data-offline=ready]", state="attached")
        page.wait_for_timeout(_STAY_MS)
    return app


def launch_seconds(playwright: Playwright, app: StoredApp) -> float:
    with _opened(playwright, app) as page:
        return float(page.evaluate("probe.firstAnswer")) / 1000
