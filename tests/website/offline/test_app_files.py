"""The manifests, the icons and the service worker's inventory."""

import io
import json
import math
from urllib.parse import urljoin

import pytest
from PIL import Image

from website.offline.icons import icons
from website.offline.manifest import app_files
from website.offline.service_worker import inventory

TILE, RING, WAVE = (0x0B, 0x3C, 0x49), (255, 255, 255), (0xFF, 0xC8, 0x57)


def picture(purpose):
    data = [icon.data for icon in icons() if icon.purpose == purpose][-1]
    return Image.open(io.BytesIO(data)).convert("RGBA")


@pytest.mark.parametrize(("lang", "root"), [("de", ""), ("fr", "fr/"), ("en", "en/")])
def test_each_language_starts_at_its_own_home_page(lang, root):
    files, site = app_files(icons()), "https://example.org/club/"
    manifest = json.loads(files[f"{root}manifest.webmanifest"])
    assert manifest["lang"] == lang
    assert [urljoin(site + root, manifest[key]) for key in ("start_url", "scope")] == [site + root, site]
    kinds = {(icon["purpose"], icon["sizes"]) for icon in manifest["icons"]}
    assert kinds == {("any", "192x192"), ("any", "512x512"), ("maskable", "512x512")}
    for icon in manifest["icons"]:
        image = Image.open(io.BytesIO(files[urljoin(site + root, icon["src"]).removeprefix(site)]))
        assert f"{image.width}x{image.height}" == icon["sizes"]


def test_the_icon_is_the_logo():
    image = picture("any")
    # In the logo's 64 units; the wave's crest is 3/4 of its control points' 17 above the middle.
    expected = {(32, 8): RING, (32, 32): WAVE, (24, 19.25): WAVE, (40, 44.75): WAVE, (24, 44.75): TILE, (32, 2): TILE}
    assert {(x, y): image.getpixel((int(8 * x), int(8 * y)))[:3] for x, y in expected} == expected
    assert image.getpixel((0, 0))[3] == 0


def test_icons_that_a_phone_cuts_are_opaque_and_the_maskable_one_keeps_to_the_safe_zone():
    apple, maskable = picture("apple"), picture("maskable")
    assert apple.size == (180, 180)
    assert apple.getextrema()[3] == maskable.getextrema()[3] == (255, 255)
    outside = [(x, y) for x in range(0, 512, 3) for y in range(0, 512, 3) if math.hypot(x - 256, y - 256) > 0.4 * 512]
    # Smoothing the tile's edge against its own colour may round a channel by one.
    assert max(math.dist(maskable.getpixel(point)[:3], TILE) for point in outside) < 2


def test_every_file_of_a_build_is_shared_or_of_one_language(tmp_path):
    of_each = ["index.html", "new/page/index.html", "data.json", "offline/missing/index.html"]
    others = ["404.html", "assets/a.js", "table.csv", "fr/seul.json", "sitemap.xml.gz", "sw.js", ".nojekyll"]
    for name in [root + name for root in ("", "fr/", "en/") for name in of_each] + others:
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text("abc")
    listed = inventory(tmp_path)
    missing = {"offline/missing/", "fr/offline/missing/", "en/offline/missing/"}
    assert set(listed["shared"]) == {"404.html", "assets/a.js", "table.csv", *missing}
    assert set(listed["languages"]["de"]["files"]) == {"", "new/page/", "data.json"}
    assert set(listed["languages"]["fr"]["files"]) == {"fr/", "fr/new/page/", "fr/data.json", "fr/seul.json"}
    # The SHA-256 of "abc" from FIPS 180.
    assert listed["shared"]["404.html"] == ("ba7816bf8f01cfea", 3)


def test_the_published_worker_has_no_author_mode(site_folder):
    assert "authoring" not in (site_folder / "sw.js").read_text("utf-8")
