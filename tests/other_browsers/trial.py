"""What is tried in each browser."""

from tests.other_browsers.waiting import wait_for
from tests.support.building import NEXT_RELEASE
from tests.support.server import Host
from tests.support.storing import RESTORED, SNAPSHOT_STATE
from website.rendering.policy import CONTENT_SECURITY_POLICY

# Between them: roots, fractions, logarithms, tall brackets, powers, indices and a plot.
PICTURED = ["resonance", "swr", "rc-filter"]


def try_site(driver, releases, pictures):
    """Yields the name of each step that has worked. `pictures` is a folder for screenshots."""

    def see(selector, text=""):
        script = "return document.querySelector(arguments[0])?.textContent.replace(/\\s/g, ' ').includes(arguments[1])"
        wait_for(lambda: driver.execute_script(script, selector, text), f"{selector} {text}")

    def click(selector):
        see(selector)
        driver.execute_script("document.querySelector(arguments[0]).click()", selector)

    def see_snapshot(state):
        script = f"({SNAPSHOT_STATE})().then(state => document.body.dataset.snapshot = state);"
        script += "return document.body.dataset.snapshot"
        wait_for(lambda: driver.execute_script(script) == state, f"the snapshot to be {state}")

    def expect_restored(expected):
        if driver.execute_script(f"return {RESTORED}") != expected:
            raise AssertionError(f"Python was {'not ' * expected}restored from a snapshot")

    def serve(folder, port=0):
        started = Host(folder, port=port)
        # Without an HTTP cache, only the service worker can answer once the host has stopped.
        started.headers = {"Cache-Control": "no-store", "Content-Security-Policy": CONTENT_SECURITY_POLICY}
        return started

    host = serve(releases[0])
    try:
        driver.set_window_size(500, 1700)
        driver.get(host.url + "formulas/resonance/")
        see("[data-state=ready]")
        driver.type("[name=L]", "2,2u")
        driver.type("[name=C]", "56p")
        see("[data-state=ready] [data-result=f0]", "14,34 MHz")
        yield "a typed calculation"

        see("html[data-offline=ready]")
        see_snapshot("saved")
        host.stop()
        driver.refresh()
        see("[data-state=ready] [data-result=f0]", "14,34 MHz")
        expect_restored(True)
        yield "a reload from the snapshot, with the server stopped"

        driver.get(host.url + "formulas/rc-filter?R=1k&C=1u")
        see("[data-state=ready] [data-result=f_c]", "159,2 Hz")
        click("[data-search-button]")
        driver.type(".search-dialog input", "SWR")
        click(".search-dialog a[href$='formulas/swr/']")
        see("[data-calculator=swr][data-state=ready]")
        click(".menu a[href$='tools/colour-code/']")
        see("[data-calculator=colour-code][data-state=ready]")
        see_snapshot("saved")
        yield "an unvisited page, search and a tool, offline"

        for name in PICTURED:
            click(f".menu a[href$='formulas/{name}/']")
            see(f"[data-calculator={name}][data-state=ready]")
            (pictures / f"{name}.png").write_bytes(driver.get_screenshot_as_png())
            if driver.execute_script("return document.documentElement.scrollWidth > innerWidth"):
                raise AssertionError(f"{name} scrolls sideways")
        yield f"equations, offline: look at {pictures}"

        driver.get(host.url + "fr/formulas/swr/")
        see("h1", "pas encore enregistré")
        driver.get(host.url + "no/such/page/")
        see("[data-not-found]")
        yield "a missing language and a wrong address, offline"

        host = serve(releases[1], host.port)
        driver.get(host.url + "formulas/rc-filter/")
        see("[data-update]")
        host.stop()
        driver.type("[name=R]", "2k")
        driver.type("[name=C]", "1u")
        click("[data-update]")
        see("main", NEXT_RELEASE)
        see("[data-offline=ready] [data-state=ready] [data-result=f_c]", "79,58 Hz")
        expect_restored(False)
        yield "an update that keeps what was typed"
    finally:
        host.stop()
