"""The author's server, with a small script in place of the site's build."""

import threading
from functools import partial
from http.client import HTTPConnection
from http.server import ThreadingHTTPServer

import pytest

from website.serving.builds import Builds
from website.serving.handler import Handler

BUILD = """#!/bin/sh
cd "$(dirname "$0")/.." && echo run >> .runs && cp -r docs/. "$2"
"""


@pytest.fixture
def checkout(tmp_path):
    files = {"scripts/build": BUILD, "docs/a/index.html": "one", "docs/404.html": "lost", ".cache/outside": "no"}
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    (tmp_path / "scripts/build").chmod(0o755)
    return tmp_path


@pytest.fixture
def get(checkout):
    builds = Builds(checkout, "http://localhost/ham/", checkout / ".cache")
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Handler, builds, "/ham/")) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()

        def ask(path):
            connection = HTTPConnection(*server.server_address)
            connection.request("GET", path)
            with connection.getresponse() as response:
                return response.status, response.getheader("Location") or response.read().decode()

        yield ask
        server.shutdown()


def test_it_builds_after_each_kind_of_change_and_only_then(checkout, get):
    assert get("/ham/a/") == (200, "one")
    (checkout / "docs/.index.html.swp").write_text("an editor's")
    assert get("/ham/a/") == (200, "one")
    assert (checkout / ".runs").read_text() == "run\n"
    (checkout / "docs/a/index.html").write_text("two")
    assert get("/ham/a/") == (200, "two")
    (checkout / "docs/a").rename(checkout / "docs/site")
    assert [get("/ham/a/"), get("/ham/site/")] == [(404, "lost"), (200, "two")]
    (checkout / "docs/site/index.html").unlink()
    assert get("/ham/site/") == (404, "lost")


def test_a_failed_build_shows_its_error_until_it_is_mended(checkout, get):
    get("/ham/a/")
    (checkout / "scripts/build").write_text("#!/bin/sh\necho '<slip>' >&2; exit 1")
    status, page = get("/ham/a/")
    assert status == 500
    assert "&lt;slip&gt;" in page
    (checkout / "scripts/build").write_text(BUILD)
    assert get("/ham/a/") == (200, "one")


def test_addresses(get):
    assert get("/") == get("/ham") == (302, "/ham/")
    assert get("/ham/a?R=4k7") == (302, "/ham/a/?R=4k7")
    assert get("/ham/a/index.html") == (200, "one")
    assert get("/ham/../outside") == get("/ham/%00") == (404, "lost")
    assert get("/a/")[0] == 404
