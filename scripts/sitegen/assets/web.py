"""JavaScript and CSS, bundled by esbuild."""

import re
import subprocess
from pathlib import Path
from urllib.parse import quote

import material

from sitegen.assets.theme_styles import used_rules
from sitegen.paths import DOCS, NODE_MODULES, ROOT, TEMPLATES

THEME = Path(material.__file__).parent / "templates"
# docs/manual/browsers.md says what sets each.
TARGETS = "chrome112,firefox121,safari16.4"


def esbuild(source: str, *options: str) -> bytes:
    """Bundles `source`, whose imports start from docs/js."""
    command = [
        str(NODE_MODULES / ".bin/esbuild"),
        "--bundle",
        "--minify",
        "--log-level=warning",
        f"--target={TARGETS}",
        *options,
    ]
    return subprocess.run(command, input=source.encode(), stdout=subprocess.PIPE, cwd=DOCS / "js", check=True).stdout


def page_script() -> bytes:
    """Every module of docs/js/widgets registers itself; main.js then starts them."""
    modules = [*sorted((DOCS / "js/widgets").glob("*.js")), DOCS / "js/main.js"]
    return esbuild(
        "".join(f'import "./{path.relative_to(DOCS / "js").as_posix()}";' for path in modules), "--format=esm"
    )


def worker_script() -> bytes:
    return esbuild('import "./worker.js";', "--format=esm", "--external:node:*", "--external:ws")


def styles(font_url: str) -> bytes:
    theme = sorted((THEME / "assets/stylesheets").glob("*.min.css"))
    sheets = [used_rules(path.read_text("utf-8")) for path in theme]
    sheets += [path.read_text("utf-8") for path in sorted((DOCS / "css").glob("*.css"))]
    source = "\n".join(sheets).replace("math.woff2", font_url) + _icon_rules()
    return esbuild(source, "--loader=css")


def _icon_rules() -> str:
    """A class `icon-<name>` for each Material Design icon that a template, view or script names."""
    sources = [*TEMPLATES.rglob("*.html"), *(ROOT / "hamview").rglob("*.py"), *(DOCS / "js").rglob("*.js")]
    used = {name for path in sources for name in re.findall(r"\bicon icon-([a-z0-9-]+)", path.read_text("utf-8"))}
    drawings = {name: (THEME / f".icons/material/{name}.svg").read_text("utf-8") for name in sorted(used)}
    return "".join(
        f'.icon-{name}{{--icon:url("data:image/svg+xml,{quote(svg, safe=" /=:.,")}")}}'
        for name, svg in drawings.items()
    )
