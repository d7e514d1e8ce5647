"""The diagram beside a formula's legend, as inline SVG."""

from functools import cache
from importlib import import_module
from pathlib import Path

from hamcore.solver.formula import Formula
from hamcore.words import entry
from hamview.markup import Html, tag
from sitegen.cache import cached, digest
from sitegen.diagrams.canvas import DRAWINGS, Canvas
from sitegen.paths import ROOT, WORDS

FAMILIES = ("networks", "supplies", "tuned", "amplifiers", "magnetics", "shapes", "waves", "spectra", "blocks", "lines")


def diagram(formula: Formula, lang: str) -> Html:
    inputs: list[bytes | str] = [_sources(), formula.id, formula.diagram, repr(formula.symbols), lang]
    return Html(cached("diagram", inputs, lambda: figure(formula, lang).encode()).decode())


def figure(formula: Formula, lang: str) -> Html:
    """Draws afresh. The families are imported only here, because schemdraw is slow to load."""
    for family in FAMILIES:
        import_module(f"sitegen.diagrams.{family}")
    if formula.diagram not in DRAWINGS:
        raise ValueError(f"{formula.id} asks for the diagram {formula.diagram!r}, which does not exist")
    draw, height = DRAWINGS[formula.diagram]
    canvas = Canvas(formula, lang)
    draw(canvas)
    return tag("figure", canvas.svg(height, _alternative(formula, lang)), class_="diagram")


def _alternative(formula: Formula, lang: str) -> str:
    """Kept by formula, since pages that share a drawing label it differently. Its slots are the formula's keys."""
    text: str = entry(lang, f"site_diagrams.alt.{formula.id}")
    return text.format_map({key: symbol.replace("_", " ") for key, symbol in formula.symbols.items()})


@cache
def _sources() -> str:
    paths = [
        *sorted(Path(__file__).parent.glob("*.py")),
        *sorted(WORDS.glob("*/site_diagrams.toml")),
        *(ROOT / name for name in ("hamview/plots/lettering.py", "hamview/markup.py", "requirements.lock")),
    ]
    return digest(*(path.read_bytes() for path in paths))
