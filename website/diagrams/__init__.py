"""The diagram beside a formula's form, as inline SVG."""

from functools import cache
from importlib import import_module
from pathlib import Path

from hamcore.solver.formula import Formula
from website.diagrams.canvas import DRAWINGS, Canvas
from website.rendering.cache import cached, digest
from website.rendering.paths import ROOT
from website.views.markup import Html, tag
from website.words import entry

FAMILIES = (
    "networks",
    "arrays",
    "rectifiers",
    "supplies",
    "tuned",
    "amplifiers",
    "magnetics",
    "shapes",
    "waves",
    "spectra",
    "blocks",
    "lines",
)


def diagram(formula: Formula, lang: str) -> Html:
    inputs: list[bytes | str] = [_sources(), formula.id, formula.diagram, repr(formula.symbols), lang]
    return Html(cached("diagram", inputs, lambda: figure(formula, lang).encode()).decode())


def figure(formula: Formula, lang: str) -> Html:
    """Draws afresh. The families are imported only here, because schemdraw is slow to load."""
    for family in FAMILIES:
        import_module(f"website.diagrams.{family}")
    if formula.diagram not in DRAWINGS:
        raise ValueError(f"{formula.id} asks for the diagram {formula.diagram!r}, which does not exist")
    draw, height = DRAWINGS[formula.diagram]
    canvas = Canvas(formula, lang)
    draw(canvas)
    return tag("figure", canvas.svg(height, _alternative(formula, lang)), class_="diagram")


def _alternative(formula: Formula, lang: str) -> str:
    """Kept by formula, since pages that share a drawing label it differently. Its slots are the formula's keys."""
    text: str = entry(lang, f"site.diagrams.alt.{formula.id}")
    return text.format_map({key: symbol.replace("_", " ") for key, symbol in formula.symbols.items()})


@cache
def _sources() -> str:
    paths = [
        *sorted(Path(__file__).parent.glob("*.py")),
        *sorted(Path(__file__).parent.glob("words/*.toml")),
        ROOT / "website/sketching/board.py",
        *(ROOT / name for name in ("website/plots/lettering.py", "website/views/markup.py", "requirements.lock")),
    ]
    return digest(*(path.read_bytes() for path in paths))
