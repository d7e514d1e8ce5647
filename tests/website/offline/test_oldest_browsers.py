"""The manual, the bundler and the features in use agree on the oldest browsers."""

import re

from tests.support.building import ROOT
from website.assets.web import TARGETS

# Features that esbuild cannot rewrite for older browsers, with the first Chrome, Firefox and Safari that have them.
SINCE = {":has(": (105, 121, 15.4), "color-mix(": (111, 113, 16.2), "light-dark(": (123, 120, 17.5)}


def test_the_promised_browsers_have_what_the_site_uses(site_folder):
    manual = (ROOT / "docs/manual/browsers.md").read_text("utf-8")
    promised = re.findall(r"^\| (Chrome|Firefox|Safari) ([\d.]+) \|", manual, re.MULTILINE)
    assert TARGETS.split(",") == [name.lower() + version for name, version in promised]
    code = "".join(file.read_text("utf-8") for file in site_folder.glob("assets/site.*") if file.suffix != ".br")
    used = [feature for feature in SINCE if feature in code]
    assert used
    for feature in used:
        for (name, version), first in zip(promised, SINCE[feature], strict=True):
            assert float(version) >= first, f"{name} {version} lacks {feature}"
