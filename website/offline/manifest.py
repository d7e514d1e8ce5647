"""The web app manifest of each language."""

import json

from hamcore.words import LANGUAGES
from website.offline.icons import BRAND_COLOUR, Icon
from website.rendering.page import language_root
from website.words import say


def app_files(icons: list[Icon]) -> dict[str, bytes]:
    manifests = {f"{language_root(lang)}manifest.webmanifest": _manifest(lang, icons) for lang in LANGUAGES}
    return manifests | {icon.path: icon.data for icon in icons}


def _manifest(lang: str, icons: list[Icon]) -> bytes:
    root = "../" * language_root(lang).count("/") or "./"
    # No `id`: it would be read against the origin, whereas its default, the start address, keeps the sub-path.
    manifest = {
        "name": f"hamcore – {say(lang, 'site.home.title')}",
        "short_name": "hamcore",
        "description": say(lang, "site.home.description"),
        "lang": lang,
        "start_url": "./",
        # The whole site, so that a change of language stays inside the app.
        "scope": root,
        "display": "standalone",
        "share_target": {
            "action": "find/",
            "method": "GET",
            "enctype": "application/x-www-form-urlencoded",
            "params": {"title": "title", "text": "text"},
        },
        "theme_color": BRAND_COLOUR,
        "background_color": BRAND_COLOUR,
        "icons": [
            {"src": root + icon.path, "sizes": f"{icon.size}x{icon.size}", "type": "image/png", "purpose": icon.purpose}
            for icon in icons
            if icon.purpose != "apple"
        ],
    }
    return json.dumps(manifest, ensure_ascii=False).encode()
