"""scripts/serve, on a copy of the checkout that an author edits."""

import os
import subprocess

import pytest
from playwright.sync_api import expect

from tests.support.building import copy_checkout, edit
from tests.support.storing import LINK, expect_offline, store

BUILD_PATIENCE_MS = 600_000
OTHER_INPUTS = """
if __import__("sys").platform == "emscripten":
    respond = lambda request, respond=respond: respond(request | {"entries": [["L", "1m"], ["C", "1n"]]})
"""


@pytest.fixture
def serve():
    started = []

    def start(checkout, port, site_url):
        command, environment = [checkout / "scripts/serve", "--port", str(port)], os.environ | {"SITE_URL": site_url}
        started.append(subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True))
        assert started[-1].stdout.readline().startswith("Building")
        return started[-1]

    yield start
    for process in started:
        process.terminate()
        process.communicate()


def test_an_author_never_keeps_a_stale_page(new_visitor, new_host, serve, site_folder, tmp_path):
    production = new_host(site_folder, "/club/ham/")
    visitor = store(new_visitor(production.url + "en/", service_workers="allow"), "offline/")
    production.stop()
    page = visitor.page
    page.set_default_timeout(BUILD_PATIENCE_MS)
    checkout = copy_checkout(tmp_path / "checkout")
    python = checkout / "website/calculator/view.py"
    source = python.read_text("utf-8")

    python.write_text(source + "\nraise ValueError('<b>a slip</b>')\n", "utf-8")
    server = serve(checkout, production.port, "https://example.org/club/ham/")
    page.reload()
    page.wait_for_selector("pre:has-text('ValueError: <b>a slip</b>')")

    python.write_text(source, "utf-8")
    expect(visitor.open(LINK).result("f0")).to_have_text("14.34 MHz")
    expect_offline(visitor, "ready")

    python.write_text(source + OTHER_INPUTS, "utf-8")
    edit(checkout / "website/offline/words/en.toml", "Install as an app", "New words")
    edit(checkout / "website/offline/status.html", "</div>", "<p>New template</p></div>")
    (checkout / "website/home/new.css").write_text(".footer { opacity: 0.5 }")
    (checkout / "website/home/script.js").write_text("document.body.dataset.script = 'new';")
    page.reload()
    expect(page.locator(".footer")).to_contain_text("New words New template")
    expect(page.locator(".footer")).to_have_css("opacity", "0.5")
    expect(page.locator("body")).to_have_attribute("data-script", "new")
    expect(visitor.result("f0")).to_have_text("159.2 kHz")
    page.wait_for_function("() => document.documentElement.dataset.offline === 'ready'")
    assert not (checkout / "site").exists()

    server.terminate()
    server.wait()
    visitor.context.new_cdp_session(page).send("Network.clearBrowserCache")
    visitor.open("formulas/resonance/")
    expect(page.locator(".footer")).to_contain_text("New words")
    expect(visitor.result("f0")).to_have_text("159.2 kHz")
    # The pages that stand in at any address find their styles below a sub-path too.
    for path, heading in (("a/b/c/d/", "Page not found"), ("../fr/", "Le français n’est pas encore enregistré")):
        expect(visitor.open(path).page.locator("h1:visible")).to_have_text(heading)
        expect(page.locator(".footer")).to_have_css("opacity", "0.5")
