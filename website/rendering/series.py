"""Many pages in one frame. MkDocs builds the frame once, and the offline store holds one file in place of them all."""

import json
import re
from collections.abc import Callable
from html import escape
from pathlib import Path
from typing import NamedTuple

from website.rendering.page import Page, language_root

# The service worker fills the same slots, in website/offline/worker/series.js.
_SLOT = re.compile("SLOT-(name|title|description|body)")
DATA_FILE = "series.json"


class Series(NamedTuple):
    """Each of the `pages` lies directly below `folder`."""

    lang: str
    folder: str
    pages: list[Page]

    @property
    def frame_page(self) -> Page:
        return Page(self.lang, f"{self.folder}SLOT-name/", "SLOT-title", "SLOT-description", "SLOT-body")

    def write(self, site: Path, resolved_body: Callable[[Page], str]) -> None:
        """Replaces the built frame by the pages and by their data file."""
        built = site / self.frame_page.url / "index.html"
        frame = built.read_text("utf-8")
        built.unlink()
        built.parent.rmdir()
        parts = {
            Path(page.path).name: {
                "title": escape(page.title),
                "description": escape(page.description),
                "body": resolved_body(page),
            }
            for page in self.pages
        }
        folder = site / language_root(self.lang) / self.folder
        for name, own in parts.items():
            (folder / name).mkdir()
            (folder / name / "index.html").write_text(_filled(frame, {"name": name, **own}), "utf-8")
        data = json.dumps({"frame": frame, "pages": parts}, ensure_ascii=False, separators=(",", ":"))
        (folder / DATA_FILE).write_text(data, "utf-8")


def _filled(frame: str, slots: dict[str, str]) -> str:
    return _SLOT.sub(lambda slot: slots[slot[1]], frame)
