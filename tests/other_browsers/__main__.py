import argparse
import sys
import tempfile
import traceback
from pathlib import Path

from tests.other_browsers.firefox import firefox
from tests.other_browsers.trial import try_site
from tests.other_browsers.webkit import webkit
from tests.support.building import ROOT, build_next_release, build_site

BROWSERS = {"webkit": webkit, "firefox": firefox}


def works(name, releases):
    pictures = ROOT / ".cache/other-browsers" / name
    pictures.mkdir(parents=True, exist_ok=True)
    try:
        with BROWSERS[name]() as driver:
            print(name, driver.capabilities["browserVersion"], flush=True)
            try:
                for step in try_site(driver, releases, pictures):
                    print("  ok:", step, flush=True)
            finally:
                (pictures / "last.png").write_bytes(driver.get_screenshot_as_png())
    except Exception:
        print(f"{name} FAILED; pictures are in {pictures}\n{traceback.format_exc()}", flush=True)
        return False
    return True


parser = argparse.ArgumentParser("scripts/other-browsers", description="Tries the site in WebKit and Firefox.")
parser.add_argument("browser", nargs="?", choices=BROWSERS, help="default: both")
chosen = parser.parse_args().browser
with tempfile.TemporaryDirectory() as folder:
    releases = build_site(Path(folder, "first")), build_next_release(Path(folder))
    failed = [name for name in ([chosen] if chosen else BROWSERS) if not works(name, releases)]
sys.exit(bool(failed))
