"""JavaScript and CSS, bundled by esbuild."""

import json
import re
import subprocess
from collections.abc import Collection, Mapping
from pathlib import Path
from urllib.parse import quote

import material

from website.assets.theme_styles import used_rules
from website.rendering.paths import NODE_MODULES, WEBSITE

THEME = Path(material.__file__).parent / "templates"
# docs/manual/browsers.md says what sets each.
TARGETS = "chrome112,firefox121,safari16.4"
# In this order, so that a page's own styles can override them.
_SHARED_STYLES = ("frame/theme.css", "frame/frame.css", "calculator/page.css", "calculator/form.css", "tools/style.css")


def esbuild(source: str, *options: str) -> bytes:
    """Bundles `source`, whose imports start from website/."""
    command = [
        str(NODE_MODULES / ".bin/esbuild"),
        "--bundle",
        "--minify",
        "--log-level=warning",
        f"--target={TARGETS}",
        *options,
    ]
    return subprocess.run(command, input=source.encode(), stdout=subprocess.PIPE, cwd=WEBSITE, check=True).stdout


def _in_order(pattern: str, first: tuple[str, ...] = (), last: tuple[str, ...] = ()) -> list[str]:
    found = sorted(path.relative_to(WEBSITE).as_posix() for path in WEBSITE.rglob(pattern))
    return [*first, *(name for name in found if name not in first + last), *last]


def page_script() -> bytes:
    """Each folder's script.js registers its widgets. The calculator's is last, so that the others hear its events."""
    modules = _in_order("script.js", last=("calculator/script.js", "browser/main.js"))
    return esbuild("".join(f'import "./{name}";' for name in modules), "--format=esm")


def worker_script(python_files: Mapping[str, object]) -> bytes:
    script = esbuild('import "./browser/worker.js";', "--format=esm", "--external:node:*", "--external:ws")
    return f"self.pythonFiles={json.dumps(python_files, separators=(',', ':'))};".encode() + script


def styles(font_url: str, classes: Collection[str] = ()) -> bytes:
    theme = sorted((THEME / "assets/stylesheets").glob("*.min.css"))
    sheets = [used_rules(path.read_text("utf-8"), classes) for path in theme]
    own = _in_order("*.css", first=_SHARED_STYLES, last=("frame/print.css", "frame/tight.css"))
    sheets += [(WEBSITE / name).read_text("utf-8") for name in own]
    source = "\n".join(sheets).replace("math.woff2", font_url) + _icon_rules()
    return esbuild(source, "--loader=css")


def _icon_rules() -> str:
    """A class `icon-<name>` for each Material Design icon that a template, view or script names."""
    sources = [path for path in WEBSITE.rglob("*") if path.suffix in (".html", ".py", ".js")]
    used = {name for path in sources for name in re.findall(r"\bicon icon-([a-z0-9-]+)", path.read_text("utf-8"))}
    drawings = {name: (THEME / f".icons/material/{name}.svg").read_text("utf-8") for name in sorted(used)}
    return "".join(
        f'.icon-{name}{{--icon:url("data:image/svg+xml,{quote(svg, safe=" /=:.,")}")}}'
        for name, svg in drawings.items()
    )
